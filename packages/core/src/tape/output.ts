import { Buffer, constants } from 'node:buffer'
import { type BufferPool, DEFAULT_MAX_BUFFER_SIZE } from '../pool/buffer-pool.js'
import type { GrowableBuffer } from '../pool/growable-buffer.js'
import { Chain } from './chain.js'
import { OUTPUT_AT } from './format.js'
import { AREA } from './kernel.js'

export const CHUNK_SIZE: number = DEFAULT_MAX_BUFFER_SIZE
export const DEFAULT_MAX_BYTES: number = constants.MAX_STRING_LENGTH
/** Sizes stay small integers, however far the cap is raised. */
const LARGEST_BUFFER = 2 ** 29
const LONGEST_CHARACTER = 4

/** Where a result's bytes land: a pooled buffer that grows to the pool's cap, then a chain. */
export class Output {
  /** How many bytes wait to be taken. */
  size = 0
  private buffer: GrowableBuffer | undefined = undefined
  private chain: Chain | undefined = undefined

  constructor(
    private readonly pool: BufferPool,
    private readonly isStream: boolean,
  ) {}

  /** Takes the first `count` bytes of the kernel's output area. */
  append(count: number): void {
    this.buffer ??= this.pool.acquire()
    const { buffer } = this
    if (count <= buffer.size - buffer.length) fill(buffer, OUTPUT_AT, count)
    else this.overflow(buffer, OUTPUT_AT + count)
    this.size += count
  }

  /**
   * Takes a whole result, unless its bytes turn out to be over the pool's cap. As a rule, that saves
   * the pass that measures them.
   */
  writeText(text: string): boolean {
    const { pool } = this
    const buffer = pool.acquire()
    this.buffer = buffer
    let size = text.length <= buffer.size ? buffer.bytes.write(text) : buffer.size
    // Writing stops short of a character that does not fit, so a buffer that is nearly full may hold only a part.
    if (size > buffer.size - LONGEST_CHARACTER) {
      size = Buffer.byteLength(text)
      if (size > pool.maxBufferSize) return false
      grow(buffer, size, pool.maxBufferSize)
      buffer.bytes.write(text)
    }
    this.size = buffer.length = size
    return true
  }

  /** Copies out all that was written. The caller owns the copy. */
  toBuffer(): Buffer {
    const { chain, size } = this
    const result = chain === undefined ? Buffer.allocUnsafe(size) : chain.join(size)
    this.copyLast(result, chain?.size ?? 0)
    return result
  }

  copyTo(target: Uint8Array, offset: number): void {
    this.chain?.copyTo(target, offset)
    this.copyLast(target, offset + (this.chain?.size ?? 0))
  }

  /** Gives every buffer back. Safe to call when none is held. */
  release(): void {
    const { buffer, chain } = this
    this.buffer = this.chain = undefined
    this.size = 0
    if (buffer !== undefined) this.pool.release(buffer)
    chain?.release()
  }

  private overflow(first: GrowableBuffer, end: number): void {
    const { pool } = this
    const cap = Math.min(Math.max(pool.maxBufferSize, CHUNK_SIZE), LARGEST_BUFFER)
    const largest = this.isStream ? CHUNK_SIZE : cap
    let buffer = first
    let from = OUTPUT_AT
    while (end - from > buffer.size - buffer.length) {
      if (buffer.size < largest) {
        grow(buffer, buffer.length + end - from, largest)
        continue
      }
      from += fill(buffer, from, buffer.size - buffer.length)
      const full = buffer
      buffer = this.buffer = pool.acquire()
      this.chain ??= new Chain(pool)
      this.chain.add(full)
      buffer.reserve(CHUNK_SIZE)
    }
    fill(buffer, from, end - from)
  }

  private copyLast(target: Uint8Array, offset: number): void {
    const { buffer } = this
    if (buffer !== undefined) target.set(new Uint8Array(buffer.memory, 0, buffer.length), offset)
  }
}

function grow(buffer: GrowableBuffer, needed: number, largest: number): void {
  buffer.reserve(Math.min(2 ** Math.ceil(Math.log2(needed)), largest))
}

function fill(buffer: GrowableBuffer, from: number, count: number): number {
  buffer.bytes.set(new Uint8Array(AREA, from, count), buffer.length)
  buffer.length += count
  return count
}
