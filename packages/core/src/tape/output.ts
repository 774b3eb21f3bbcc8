import { Buffer, constants } from 'node:buffer'
import { type BufferPool, DEFAULT_MAX_BUFFER_SIZE } from '../pool/buffer-pool.js'
import type { GrowableBuffer } from '../pool/growable-buffer.js'
import { Chain } from './chain.js'

export const CHUNK_SIZE: number = DEFAULT_MAX_BUFFER_SIZE
export const DEFAULT_MAX_BYTES: number = constants.MAX_STRING_LENGTH
/** Sizes stay small integers, however far the cap is raised. */
const LARGEST_BUFFER = 2 ** 29

/** Where the kernel's bytes land: a pooled buffer that grows to the pool's cap, then a chain. */
export class Output {
  /** How many bytes wait to be taken. */
  size = 0
  #buffer: GrowableBuffer | undefined = undefined
  readonly #chain: Chain
  readonly #bufferSize: number

  constructor(
    private readonly pool: BufferPool,
    isStream: boolean,
  ) {
    const cap = Math.min(Math.max(pool.maxBufferSize, CHUNK_SIZE), LARGEST_BUFFER)
    this.#chain = new Chain(pool)
    this.#bufferSize = isStream ? CHUNK_SIZE : cap
  }

  append(source: ArrayBufferLike, start: number, end: number): void {
    this.#buffer ??= this.pool.acquire()
    let buffer = this.#buffer
    let from = start
    while (end - from > buffer.size - buffer.length) {
      if (buffer.size < this.#bufferSize) {
        buffer.reserve(Math.min(powerOfTwoFor(buffer.length + end - from), this.#bufferSize))
        continue
      }
      from += fill(buffer, source, from, buffer.size - buffer.length)
      const full = buffer
      buffer = this.#buffer = this.pool.acquire()
      this.#chain.add(full)
      buffer.reserve(CHUNK_SIZE)
    }
    fill(buffer, source, from, end - from)
    this.size += end - start
  }

  /** Copies out all that was written. The caller owns the copy. */
  toBuffer(): Buffer {
    const chained = this.#chain.size
    const result = chained === 0 ? Buffer.allocUnsafe(this.size) : this.#chain.join(this.size)
    this.#copyLast(result, chained)
    return result
  }

  copyTo(target: Uint8Array, offset: number): void {
    this.#chain.copyTo(target, offset)
    this.#copyLast(target, offset + this.#chain.size)
  }

  /** Gives every buffer back. Safe to call when none is held. */
  release(): void {
    const buffer = this.#buffer
    this.#buffer = undefined
    this.size = 0
    if (buffer !== undefined) this.pool.release(buffer)
    if (this.#chain.size > 0) this.#chain.clear()
  }

  #copyLast(target: Uint8Array, offset: number): void {
    const buffer = this.#buffer
    if (buffer === undefined) return
    target.set(new Uint8Array(buffer.memory, 0, buffer.length), offset)
  }
}

function powerOfTwoFor(size: number): number {
  return 2 ** Math.ceil(Math.log2(size))
}

function fill(
  buffer: GrowableBuffer,
  source: ArrayBufferLike,
  from: number,
  count: number,
): number {
  // `Buffer.copy` does the same, after checks and a slow read of `buffer` that can be spared.
  buffer.bytes.set(new Uint8Array(source, from, count), buffer.length)
  buffer.length += count
  return count
}
