import { pointerStep } from '../check/errors.js'
import { BATCH_UNITS, BATCH_WORDS, CLOSE, OUTPUT_AT } from '../tape/format.js'
import { AREA, kernel } from '../tape/kernel.js'
import { CHUNK_SIZE, DEFAULT_MAX_BYTES, type Sink } from '../tape/output.js'
import { put, type Tape } from '../tape/tape.js'
import { type CursorSource, isCursor } from '../value/cursor.js'
import { cycleFault, Fault, tooLargeFault } from '../value/fault.js'
import type { Layout } from '../value/guide.js'
import { reformats, type Settings } from '../value/settings.js'
import { DepthLimit } from './depth.js'
import type { Field } from './fields.js'

/**
 * The walker recurses at most this many levels before it unwinds the call stack. Its check for cycles scans this many
 * ancestors linearly, and uses a Map for deeper ones.
 */
export const SHALLOW = 64
/** A stream checks its deadline and the size of its chunk after each batch, so its batches are shorter. */
const STREAM_BATCH_WORDS = 256
const STREAM_BATCH_UNITS = 4096
/** An array up to this length skips the size check in `lengthOf`, as it cannot delay the size error for long. */
const UNCHECKED_LENGTHS = 0xffff
const LONGEST_ARRAY = 2 ** 32 - 1

/** This is thrown to pause the walker. As it propagates, each open container (object or array) records a `Frame`. */
export const PAUSE: unique symbol = Symbol('pause')

/** The items of a cursor, as the walker sees them. */
export interface Items {
  /** Returns the next iterator result, or `undefined` if none is ready yet. */
  poll(): IteratorResult<unknown> | undefined
}

/** The extra state and callbacks that a walk needs when its output is streamed. */
export interface Streaming {
  /** The time at which to pause. */
  deadline: number
  /** How many bytes were taken from the output already. */
  taken: number
  /** Whether the top-level array is written with one item per line (NDJSON). */
  readonly lines: boolean
  itemsOf(source: CursorSource): Items
  /**
   * Receives a value that has not been searched for cursors, and that may not be written in full. The stream can then
   * close the cursors that the walker never reaches.
   */
  watch(value: unknown): void
}

/** A frame records how far the walker had come in an open container, or in a huge string, when it stopped. */
export class Frame {
  items: Items | undefined = undefined
  /** With `lines`, this says whether an item has been started and still needs its line break. */
  isLineOpen = false

  constructor(
    readonly container: object | string,
    /** The keys to write. This is `undefined` for an array, a cursor or a string. */
    readonly keys: readonly string[] | undefined,
    readonly layout: Layout | undefined,
    readonly length: number,
    /** The index of the first property, item or character that has not been started. */
    public next: number,
  ) {}
}

let runs = 0

/**
 * The walker is pooled-json's own serializer. It traverses a value and records it on the tape, which the kernel turns
 * into bytes (see `tape/format.ts`). A `Walk` is its state for one value.
 *
 * Each result gets a new `Walk`. Storing the rope in a young-generation object avoids the cost of the write barrier,
 * and a discarded `Walk` keeps no payload alive.
 */
export class Walk implements Tape {
  rope = ''
  units = 0
  readonly mostUnits: number
  /** This is 1 if the kernel must write a comma before the next property or item. */
  private comma = 0
  /** The walker calls `checkpoint` once its position on the tape exceeds this. It is -1 when the walker must stop. */
  limit = 0
  /** Identifies this run of the walker. A stream gets a new id each time it resumes. */
  id = 0
  /** The open containers, by depth. */
  readonly ancestors: (object | undefined)[] = [undefined, undefined, undefined, undefined]
  /** With a schema, this holds the layout of each open container, or `undefined` where the schema keeps everything. */
  private readonly layouts: (Layout | undefined)[] | undefined
  /** The frames of the open containers, by depth. They are only recorded when the walker pauses or throws. */
  frames: Frame[] | undefined = undefined
  /** At this depth the walker pauses, so that it can resume with an empty call stack. */
  ceiling: number = SHALLOW
  /** Whether there is no replacer and no indentation, so that the hot loops (`plain.ts`, `declared.ts`) may be used. */
  readonly isPlain: boolean
  /** Whether the innermost open container is still empty. Only indentation needs this. */
  isEmpty = true
  /** Whether the top-level value was an array or a cursor that was written with one item per line. */
  hasLines = false
  /** Whether the running `toJSON` belongs to a property or item that no schema declares. */
  isAtUndeclared = false
  /** The last result of a `toJSON` or a replacer, by depth. It is recorded only with a schema, or from `SHALLOW` on. */
  private converted: unknown[] | undefined = undefined
  /** Maps each open container from depth `SHALLOW` on to the first depth at which it occurs. */
  private deepDepths: Map<object, number> | undefined = undefined
  private depthLimit: DepthLimit | undefined = undefined

  constructor(
    readonly settings: Settings,
    /** The top level of the schema, if there is one. */
    readonly root: Field | undefined,
    readonly output: Sink,
    readonly streaming: Streaming | undefined,
  ) {
    this.mostUnits = streaming === undefined ? BATCH_UNITS : STREAM_BATCH_UNITS
    this.isPlain = !reformats(settings)
    this.layouts = root && [undefined, undefined, undefined, undefined]
  }

  /** This is called when the walk starts, and each time a stream resumes. */
  begin(): void {
    this.limit = this.streaming === undefined ? BATCH_WORDS : STREAM_BATCH_WORDS
    this.id = runs = (runs + 1) & 0x3fffffff
  }

  /**
   * Runs the kernel on the tape, and writes its bytes to the output. This never stops the walker, which may be in the
   * middle of a property or item. If a stop is due, the next `checkpoint` makes it.
   */
  flush(at: number): 0 {
    if (at === 0) return 0
    const written = kernel().run(at, this.rope, this.comma)
    this.comma = written & 1
    this.units = 0
    this.rope = ''
    this.output.write(new Uint8Array(AREA, OUTPUT_AT, written >> 1))
    const { streaming } = this
    const isDue =
      streaming !== undefined &&
      (this.output.length > CHUNK_SIZE || performance.now() > streaming.deadline)
    if (isDue || this.room() < 0) this.limit = -1
    return 0
  }

  /** Flushes the tape between two properties or items, and then pauses or throws if the walker must stop. */
  checkpoint(at: number): 0 {
    this.flush(at)
    if (this.limit >= 0) return 0
    this.expect(0)
    throw PAUSE
  }

  /** Pauses the walker, which will resume from a frame that has just been opened. */
  pause(at: number, depth: number, frame: Frame): never {
    this.flush(at)
    this.leave(depth, frame)
    throw PAUSE
  }

  /** Records a frame. Each open container does so when anything is thrown, for resuming or for the error's path. */
  leave(depth: number, frame: Frame): void {
    this.frames ??= []
    this.frames[depth] = frame
  }

  close(start: number, bracket: number): number {
    const at = put(start, CLOSE, bracket)
    return at > this.limit ? this.checkpoint(at) : at
  }

  /** Throws if `size` more bytes would exceed the size limit. */
  expect(size: number): void {
    if (size > this.room()) throw tooLargeFault(this.settings.maxBytes)
  }

  /** Returns the length of an array as an integer. A Proxy may report any value for `length`. */
  lengthOf(list: readonly unknown[]): number {
    const reported: unknown = list.length
    if (typeof reported === 'number' && (reported & UNCHECKED_LENGTHS) === reported) return reported
    const whole = Math.trunc(+(reported as number))
    const length = Math.max(whole || 0, 0)
    // No real array is this long, so the length comes from a Proxy, and streaming it would never end.
    if (length > LONGEST_ARRAY) throw tooLargeFault(this.settings.maxBytes)
    // Each item takes at least two bytes, so a huge sparse array is rejected before it is walked.
    this.expect(2 * length)
    return length
  }

  /**
   * Records a container as open, and throws if it closes a cycle. Returns whether a hot loop may write it. That is
   * not so if the walker may have to pause at its start: from depth `SHALLOW` on, or at a cursor in a stream.
   */
  descend(container: object, layout: Layout | undefined, depth: number): boolean {
    const { ancestors, layouts } = this
    if (layouts !== undefined) layouts[depth] = layout
    if (depth >= SHALLOW) return this.descendDeep(container, depth)
    for (let i = 0; i < depth; i++) if (ancestors[i] === container) this.throwIfCycle(i, depth)
    ancestors[depth] = container
    return this.streaming === undefined || !isCursor(container)
  }

  noteConverted(value: unknown, depth: number): void {
    this.converted ??= []
    this.converted[depth] = value
  }

  /** Converts a `Fault` to an Error with its path. Errors from the app's code pass through unchanged. */
  toError(thrown: unknown): unknown {
    if (!(thrown instanceof Fault)) return thrown
    const steps = (this.frames ?? [])
      .slice(0, thrown.depth)
      .filter(({ container }) => typeof container !== 'string')
      .map(({ keys, next }) => pointerStep(keys === undefined ? next - 1 : keys[next - 1]!))
    const holders = this.ancestors.slice(0, steps.length + (thrown.below === '' ? 0 : 1))
    const isConverted = holders.some(
      (holder, depth) => holder && holder === this.converted?.[depth],
    )
    const isMissing = isConverted && thrown.code === 'ERR_SCHEMA_REQUIRED'
    return thrown.toError(steps.join(''), isMissing ? '; toJSON gave an object without it' : '')
  }

  private maxBytes(): number {
    return this.settings.maxBytes ?? (this.streaming ? Number.POSITIVE_INFINITY : DEFAULT_MAX_BYTES)
  }

  private room(): number {
    return this.maxBytes() - this.output.length - (this.streaming?.taken ?? 0)
  }

  /**
   * The container at depth `outer` has occurred again at `depth`. That is a cycle, unless a schema gives it a
   * different layout this time, and so may still end the recursion.
   */
  private throwIfCycle(outer: number, depth: number): void {
    const { ancestors, layouts } = this
    if (layouts === undefined) throw cycleFault()
    const identityAt = (n: number): unknown => layouts[n]?.identity ?? layouts[n]
    if (identityAt(outer) !== identityAt(depth)) return
    // The walker may already have gone round the cycle under other layouts. The error's path leads to where the cycle
    // first closed.
    const loop = new Set(ancestors.slice(outer, depth))
    const seen = new Set<unknown>()
    let closed = 0
    for (; closed < depth && !seen.has(ancestors[closed]); closed++) {
      if (loop.has(ancestors[closed])) seen.add(ancestors[closed])
    }
    throw cycleFault('', closed)
  }

  private descendDeep(container: object, depth: number): false {
    const { ancestors } = this
    for (let i = 0; i < SHALLOW; i++) if (ancestors[i] === container) this.throwIfCycle(i, depth)
    this.deepDepths ??= new Map()
    const depths = this.deepDepths
    const first = Math.min(depths.get(container) ?? depth, depth)
    for (let i = first; i < depth; i++) if (ancestors[i] === container) this.throwIfCycle(i, depth)
    const readsInherited = this.root !== undefined || this.settings.allowedKeys !== undefined
    this.depthLimit ??= new DepthLimit(readsInherited)
    this.depthLimit.enter(container, depth, this.converted?.[depth] === container)
    // The container that was previously at this depth is closed by now.
    const closed = ancestors[depth]!
    if (depths.get(closed) === depth) depths.delete(closed)
    depths.set(container, first)
    ancestors[depth] = container
    return false
  }
}
