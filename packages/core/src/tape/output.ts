import { type Buffer, constants } from 'node:buffer'
import { type BufferPool, DEFAULT_MAX_BUFFER_SIZE } from '../pool/buffer-pool.js'
import { Chain } from '../pool/chain.js'
import type { GrowableBuffer } from '../pool/growable-buffer.js'

export const CHUNK_SIZE: number = DEFAULT_MAX_BUFFER_SIZE
export const DEFAULT_MAX_BYTES: number = constants.MAX_STRING_LENGTH
/** Sizes stay small integers, however far a pool's cap is raised. */
const LARGEST_BUFFER = 2 ** 29

/** Where the walker's bytes go. */
export interface Sink {
  /** In bytes. */
  readonly length: number
  write(bytes: Uint8Array): void
}

/** How far a buffer of this pool is grown for a whole result. */
export function bufferSizeIn({ maxBufferSize }: BufferPool): number {
  return Math.min(Math.max(maxBufferSize, CHUNK_SIZE), LARGEST_BUFFER)
}

/** Fills a pooled buffer, and puts what would grow it past the pool's cap in a chain of further ones. */
export class Output implements Sink {
  length = 0
  private rest: Chain | undefined = undefined

  constructor(
    private readonly pool: BufferPool,
    private readonly buffer: GrowableBuffer,
  ) {}

  write(bytes: Uint8Array): void {
    const { buffer } = this
    const { length } = bytes
    const room = buffer.roomWithin(bufferSizeIn(this.pool))
    this.length += length
    if (length <= room) buffer.write(bytes)
    else this.overflow(bytes, room)
  }

  /** A copy of all that is in the buffer and the chain, which the caller owns. */
  toBuffer(): Buffer {
    return this.rest?.toBuffer(this.buffer) ?? this.buffer.toBuffer()
  }

  /** Gives the chain's buffers back. The first buffer is left to whoever acquired it. */
  release(): void {
    this.rest?.release()
  }

  private overflow(bytes: Uint8Array, room: number): void {
    if (room > 0) this.buffer.write(bytes.subarray(0, room))
    this.rest ??= new Chain(this.pool, bufferSizeIn(this.pool))
    this.rest.write(room > 0 ? bytes.subarray(room) : bytes)
  }
}
