import { Buffer } from 'node:buffer'
import type { BufferPool } from '../pool/buffer-pool.js'
import type { GrowableBuffer } from '../pool/growable-buffer.js'

/** A chain this long has used up the default pool, and each further link would be garbage. */
const HUGE_BYTES = 4 * 2 ** 20
/** A huge result is guessed to be a little larger than the last. */
const HEADROOM = 1.03
/** A guess that leaves more of its memory unused is copied from, not returned. */
const LEAST_FILL = 0.9

let lastHugeSize = 0

/**
 * The finished part of a result that outgrew one buffer. Chaining buffers and joining them once
 * saves the copies of doubling, and keeps them poolable.
 */
export class Chain {
  size = 0
  readonly #links: GrowableBuffer[] = []
  /** For a huge result: memory of its own, into which full buffers are emptied while they fit. */
  #guess: Buffer | undefined = undefined
  #guessUsed = 0

  constructor(private readonly pool: BufferPool) {}

  /** Takes over a full buffer. */
  add(buffer: GrowableBuffer): void {
    this.#links.push(buffer)
    this.size += buffer.length
    if (this.size < HUGE_BYTES) return
    if (this.#guess === undefined && lastHugeSize > this.size) {
      this.#guess = Buffer.allocUnsafeSlow(Math.ceil(lastHugeSize * HEADROOM))
    }
    if (this.#guess === undefined || this.size > this.#guess.length) return
    this.#guessUsed = this.#copyLinks(this.#guess, this.#guessUsed)
    this.release()
  }

  /** Returns a Buffer of `total` bytes that starts with the chain's. The caller fills the rest. */
  join(total: number): Buffer {
    if (total >= HUGE_BYTES) lastHugeSize = total
    const guess = this.#guess
    if (guess !== undefined && total <= guess.length && total >= guess.length * LEAST_FILL) {
      return guess.fill(0, total).subarray(0, total)
    }
    const result = Buffer.allocUnsafe(total)
    this.copyTo(result, 0)
    return result
  }

  copyTo(target: Uint8Array, offset: number): void {
    this.#guess?.copy(target, offset, 0, this.#guessUsed)
    this.#copyLinks(target, offset + this.#guessUsed)
  }

  #copyLinks(target: Uint8Array, offset: number): number {
    let at = offset
    for (const { bytes, length } of this.#links) at += bytes.copy(target, at, 0, length)
    return at
  }

  /** The first buffer goes back last, so that it is again the first to be lent. */
  release(): void {
    while (this.#links.length > 0) this.pool.release(this.#links.pop()!)
  }
}
