import { type Buffer, constants } from 'node:buffer'
import { type BufferPool, DEFAULT_MAX_BUFFER_SIZE } from '../pool/buffer-pool.js'
import { Chain } from '../pool/chain.js'
import type { GrowableBuffer } from '../pool/growable-buffer.js'

export const CHUNK_SIZE: number = DEFAULT_MAX_BUFFER_SIZE
export const DEFAULT_MAX_BYTES: number = constants.MAX_STRING_LENGTH
/** This keeps sizes within V8's small integers (Smis), however high a pool's `maxBufferSize` is set. */
const LARGEST_BUFFER = 2 ** 29

/** The destination of the bytes that the walker produces. */
export interface Sink {
  /** The number of bytes written so far. */
  readonly length: number
  write(bytes: Uint8Array): void
}

/** Returns the size to which a buffer of this pool may grow when it collects a whole result, and not a chunk. */
export function bufferSizeIn({ maxBufferSize }: BufferPool): number {
  return Math.min(Math.max(maxBufferSize, CHUNK_SIZE), LARGEST_BUFFER)
}

/** Fills one pooled buffer up to `bufferSizeIn(pool)`, and writes the rest to a chain of further pooled buffers. */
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

  /** Returns a copy of everything in the buffer and the chain. The caller owns the copy. */
  toBuffer(): Buffer {
    return this.rest?.toBuffer(this.buffer) ?? this.buffer.toBuffer()
  }

  /** Releases the chain's buffers. The first buffer must be released by whoever acquired it. */
  release(): void {
    this.rest?.release()
  }

  private overflow(bytes: Uint8Array, room: number): void {
    if (room > 0) this.buffer.write(bytes.subarray(0, room))
    this.rest ??= new Chain(this.pool, bufferSizeIn(this.pool))
    this.rest.write(room > 0 ? bytes.subarray(room) : bytes)
  }
}
