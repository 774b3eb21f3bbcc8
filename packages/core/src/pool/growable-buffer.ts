import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { codedError } from '../check/errors.js'
import type { Bytes } from './bytes.js'

/** Bytes on loan from a `BufferPool`. Copy out what you need before you release it. */
export class GrowableBuffer {
  /** The storage, which `reserve` may replace. Past `length` it holds earlier users' bytes. */
  bytes: Buffer
  /** How many bytes are in use. */
  length = 0
  /** @internal `bytes.buffer`, which is slower to read. */
  memory: ArrayBufferLike
  /** @internal Releases in a row at which the buffer was under-used. */
  strikes = 0
  /** @internal `bytes.length`, which is slower to read. */
  size: number

  /** @internal */
  constructor(capacity: number) {
    this.bytes = Buffer.alloc(capacity)
    this.memory = this.bytes.buffer
    this.size = capacity
  }

  /** The size of the storage. */
  get capacity(): number {
    return this.size
  }

  /** Grows the storage to exactly `capacity` bytes, unless it already has as many. */
  reserve(capacity: number): void {
    if (!Number.isSafeInteger(capacity) || capacity < 0) {
      const message = 'reserve: capacity must be an integer of at least 0'
      throw codedError(RangeError, 'ERR_INVALID_ARGUMENT', message)
    }
    if (capacity <= this.size) return
    const bytes = Buffer.alloc(capacity)
    this.bytes.copy(bytes, 0, 0, this.length)
    this.bytes = bytes
    this.memory = bytes.buffer
    this.size = capacity
  }

  /** Appends bytes, or text as UTF-8. The storage doubles as needed. */
  write(data: string | Uint8Array): void {
    if (typeof data !== 'string' && !types.isUint8Array(data)) {
      const message = 'write: data must be a string or a Uint8Array'
      throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
    }
    const end = this.length + Buffer.byteLength(data)
    if (end > this.size) this.reserve(2 ** Math.ceil(Math.log2(end)))
    if (typeof data === 'string') this.bytes.write(data, this.length)
    else this.bytes.set(data, this.length)
    this.length = end
  }

  /** A copy of the bytes in use, which the caller owns. */
  toBuffer(): Bytes {
    const copy = Buffer.allocUnsafe(this.length)
    this.bytes.copy(copy, 0, 0, this.length)
    return copy
  }
}
