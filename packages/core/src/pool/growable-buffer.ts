import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { codedError } from '../check/errors.js'
import type { Bytes } from './bytes.js'

/** The most bytes that one character takes in UTF-8. */
const LONGEST_CHARACTER = 4

/** A buffer acquired from a `BufferPool`. Copy out what you need before you release it. */
export class GrowableBuffer {
  /** The storage, which `reserve` may replace. Past `length` it holds earlier users' bytes. */
  bytes: Buffer
  /** How many bytes are in use. */
  length = 0
  /** @internal This caches `bytes.buffer`, which is slower to read. */
  memory: ArrayBufferLike
  /** @internal The number of releases in a row at which the buffer was underused. */
  strikes = 0
  /** @internal This caches `bytes.length`, which is slower to read. */
  size: number
  /** @internal The pool's `maxBufferSize`. */
  readonly cap: number

  /** @internal */
  constructor(capacity: number, cap: number) {
    this.cap = cap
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

  /**
   * Appends bytes, or a string as UTF-8. The storage doubles as needed, but stops at the pool's `maxBufferSize` if
   * the contents fit within that.
   */
  write(data: string | Uint8Array): void {
    if (typeof data === 'string') this.length += this.writeText(data)
    else if (types.isUint8Array(data)) {
      const end = this.length + data.length
      if (end > this.size) this.growTo(end)
      this.bytes.set(data, this.length)
      this.length = end
    } else {
      const message = 'write: data must be a string or a Uint8Array'
      throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
    }
  }

  /** A copy of the bytes in use, which the caller owns. */
  toBuffer(): Bytes {
    const copy = Buffer.allocUnsafe(this.length)
    this.copyTo(copy, 0)
    return copy
  }

  /** @internal */
  copyTo(target: Uint8Array, offset: number): void {
    target.set(new Uint8Array(this.memory, 0, this.length), offset)
  }

  /** @internal Returns how many more bytes fit without the storage growing past `size`. */
  roomWithin(size: number): number {
    return Math.max(size, this.size) - this.length
  }

  /**
   * @internal Returns the number of bytes written. It tries to write first, which usually avoids the extra pass of
   * `Buffer.byteLength`.
   */
  private writeText(text: string): number {
    const room = this.size - this.length
    const written = text.length <= room ? this.bytes.write(text, this.length) : room
    // `Buffer#write` stops before a character that does not fit, so the text may be cut off if the buffer is nearly
    // full.
    if (written <= room - LONGEST_CHARACTER) return written
    const end = this.length + Buffer.byteLength(text)
    if (end > this.size) this.growTo(end)
    return this.bytes.write(text, this.length)
  }

  /** @internal */
  private growTo(needed: number): void {
    const doubled = 2 ** Math.ceil(Math.log2(needed))
    this.reserve(needed <= this.cap ? Math.min(doubled, this.cap) : doubled)
  }
}
