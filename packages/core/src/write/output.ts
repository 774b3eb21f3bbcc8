import { Buffer, constants, isAscii } from 'node:buffer'
import { performance } from 'node:perf_hooks'
import { DEFAULT_MAX_BUFFER_SIZE } from '../pool/buffer-pool.js'
import { GrowableBuffer } from '../pool/growable-buffer.js'
import { Chain } from './chain.js'
import { isAsyncIterable } from './cursor.js'
import { tooLargeFault } from './fault.js'
import { type Json, JsonText, SHORT_TEXT } from './json-text.js'
import { Nesting } from './nesting.js'
import { NODE_MAJOR } from './node-version.js'
import { paceCollections } from './pacing.js'
import { reformats, type Settings } from './settings.js'

/** Node's Buffer has this method, which skips the argument handling of `write`. */
type Utf8Buffer = Buffer & { utf8Write(text: string, offset: number, length: number): number }

/**
 * Free bytes past `limit`, so that one check serves a run of writes. The longest run is a compiled
 * key (128 bytes) and a short string (38 units of 6 bytes), or a short key and a short string.
 */
const SLACK = 512
export const LONGEST_COMPILED_KEY = 128
export const CHUNK_SIZE: number = DEFAULT_MAX_BUFFER_SIZE
/** Positions stay small integers, however far the cap is raised. */
const LARGEST_BUFFER = 2 ** 29
export const DEFAULT_MAX_BYTES: number = constants.MAX_STRING_LENGTH
/** A stream reads the clock once in this many members. */
const TICKS_PER_CLOCK_READ = 32

/** Thrown through the writers to stop a stream. Each parks its progress on the way. */
export const SUSPEND: unique symbol = Symbol('suspend')

/** Before Node 22, `copy` makes a view and calls `set` too, after checks that can be spared. */
const COPY_IS_DIRECT = NODE_MAJOR >= 22

const NO_BUFFER = new GrowableBuffer(0)

/**
 * Where writers put bytes: a pooled buffer that grows to the pool's cap, then a chain of them. The
 * position travels as an argument, and is relative to the current buffer, so any call that takes
 * a position may also replace `view` and `bytes`.
 */
export class Output {
  view: DataView = NO_BUFFER.view
  bytes: Utf8Buffer = NO_BUFFER.bytes as Utf8Buffer
  /** A run of writes may start at any position up to this. */
  limit = 0
  readonly nesting: Nesting = new Nesting()
  /** Whether compiled writers may serve. */
  readonly compiles: boolean

  /** For a stream: the time at which to yield. */
  deadline: number = Number.POSITIVE_INFINITY
  /** For a stream: the position at which it was suspended. */
  suspendedAt = 0
  /** For a stream: a huge string that has yet to be written. */
  pendingText: string | undefined = undefined

  #buffer: GrowableBuffer = NO_BUFFER
  readonly #chain: Chain
  #takenBytes = 0
  #ticks = 0
  readonly #bufferSize: number
  readonly #maxBytes: number

  constructor(
    readonly settings: Settings,
    readonly streaming: boolean,
    /** For a stream: whether the top-level list is written one item a line. */
    readonly lines: boolean,
  ) {
    const cap = Math.min(Math.max(settings.pool.maxBufferSize, CHUNK_SIZE), LARGEST_BUFFER)
    this.#chain = new Chain(settings.pool)
    this.compiles = !reformats(settings)
    this.#bufferSize = streaming ? CHUNK_SIZE : cap
    this.#maxBytes = settings.maxBytes ?? (streaming ? Number.POSITIVE_INFINITY : DEFAULT_MAX_BYTES)
  }

  /** Takes a buffer from the pool. Writing starts at position 0. */
  acquire(): void {
    const buffer = this.settings.pool.acquire()
    if (buffer.size < SLACK) buffer.reserve(SLACK)
    this.#use(buffer)
  }

  /** Returns a position from which `size` bytes and then a run of writes fit. */
  reserve(pos: number, size: number): number {
    return pos + size > this.limit ? this.makeRoom(pos, size) : pos
  }

  /** The slow half of `reserve`. `size` is at most half a chunk. */
  makeRoom(pos: number, size: number): number {
    this.expect(pos, 0)
    const buffer = this.#buffer
    const needed = pos + size + SLACK
    buffer.length = pos
    if (needed <= this.#bufferSize) {
      buffer.reserve(Math.min(2 ** Math.ceil(Math.log2(needed)), this.#bufferSize))
      this.#use(buffer)
      return pos
    }
    const next = this.settings.pool.acquire()
    this.#buffer = next
    this.#chain.add(buffer)
    next.reserve(CHUNK_SIZE)
    this.#use(next)
    return 0
  }

  /** Refuses to go on if `size` more bytes would be too many. */
  expect(pos: number, size: number): void {
    if (this.#takenBytes + this.#chain.size + pos + size > this.#maxBytes) {
      throw tooLargeFault(this.#maxBytes)
    }
  }

  /** How many bytes wait to be taken. */
  sizeAt(pos: number): number {
    return this.#chain.size + pos
  }

  /** Copies out all that was written up to `pos`. The caller owns the copy. */
  take(pos: number): Buffer {
    this.expect(pos, 0)
    const chained = this.#chain.size
    paceCollections(chained + pos)
    const result = chained === 0 ? Buffer.allocUnsafe(pos) : this.#chain.join(chained + pos)
    this.#copyBuffer(pos, result, chained)
    if (this.streaming) this.#takenBytes += chained + pos
    return result
  }

  /** Like `take`, but gives a string where that is cheap: for a short result, or a chunk of ASCII. */
  takeTextOrBytes(pos: number): Json {
    if (this.#chain.size > 0 || pos > CHUNK_SIZE) return this.take(pos)
    const isShort = pos <= SHORT_TEXT
    if (!isShort && !isAscii(new Uint8Array(this.#buffer.memory, 0, pos))) return this.take(pos)
    this.expect(pos, 0)
    this.#buffer.length = pos
    return new JsonText(this.bytes.toString(isShort ? 'utf8' : 'latin1', 0, pos), pos)
  }

  copyTo(pos: number, target: Uint8Array, offset: number): void {
    this.#chain.copyTo(target, offset)
    this.#copyBuffer(pos, target, offset + this.#chain.size)
  }

  #copyBuffer(pos: number, target: Uint8Array, offset: number): void {
    const buffer = this.#buffer
    buffer.length = pos
    if (COPY_IS_DIRECT) buffer.bytes.copy(target, offset, 0, pos)
    else target.set(new Uint8Array(buffer.memory, 0, pos), offset)
  }

  /** Gives every buffer back. Safe to call when none is held. */
  release(): void {
    const buffer = this.#buffer
    if (buffer === NO_BUFFER) return
    this.#use(NO_BUFFER)
    this.settings.pool.release(buffer)
    if (this.#chain.size > 0) this.#chain.clear()
  }

  /** Whether a stream has filled a chunk or used up its time. */
  isDue(pos: number): boolean {
    if (this.#chain.size + pos > CHUNK_SIZE) return true
    if (++this.#ticks < TICKS_PER_CLOCK_READ) return false
    this.#ticks = 0
    return performance.now() > this.deadline
  }

  /** Whether a stream needs the generic writer for this container. */
  diverts(container: object, pos: number): boolean {
    return this.#chain.size + pos > CHUNK_SIZE || isAsyncIterable(container)
  }

  suspend(pos: number): never {
    this.suspendedAt = pos
    throw SUSPEND
  }

  suspendAtText(text: string, pos: number): never {
    this.pendingText = text
    this.suspend(pos)
  }

  #use(buffer: GrowableBuffer): void {
    this.#buffer = buffer
    this.view = buffer.view
    this.bytes = buffer.bytes as Utf8Buffer
    this.limit = Math.min(buffer.size, LARGEST_BUFFER) - SLACK
  }
}
