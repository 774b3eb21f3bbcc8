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

/** The walker recurses this many levels at a time, and searches this many ancestors one by one. */
export const SHALLOW = 64
/** A stream looks at the clock and at its chunk after each batch, so its batches are shorter. */
const STREAM_BATCH_WORDS = 256
const STREAM_BATCH_UNITS = 4096
/** A list shorter than this cannot hold up the refusal of an oversized output for long. */
const UNCHECKED_LENGTHS = 0xffff
const LONGEST_ARRAY = 2 ** 32 - 1

/** Thrown through the walker to stop it for now. Each open container leaves a frame on the way. */
export const PAUSE: unique symbol = Symbol('pause')

/** The items of a cursor, as the walker sees them. */
export interface Items {
  /** The next item or the end. Gives `undefined` if that must be waited for. */
  poll(): IteratorResult<unknown> | undefined
}

/** What a stream adds to a walk. */
export interface Streaming {
  /** The time at which to pause. */
  deadline: number
  /** How many bytes were taken from the output already. */
  taken: number
  /** Whether the top-level list is written one item a line. */
  readonly lines: boolean
  itemsOf(source: CursorSource): Items
  /** Is told of a value that no search has seen, and of which not all may be written. */
  watch(value: unknown): void
}

/** How far an open container, or a huge string, had come when the walker stopped. */
export class Frame {
  items: Items | undefined = undefined
  /** With `lines`: whether an item has been begun, and its line break is still to come. */
  isLineOpen = false

  constructor(
    readonly container: object | string,
    /** `undefined` for a list. */
    readonly keys: readonly string[] | undefined,
    readonly layout: Layout | undefined,
    readonly length: number,
    /** The index of the first member that has not been begun. */
    public next: number,
  ) {}
}

let runs = 0

/**
 * The state of the walker in one value. Each result gets a new one: a young object takes the rope
 * without a write barrier, and holds on to no payload once it is dropped.
 */
export class Walk implements Tape {
  rope = ''
  units = 0
  readonly mostUnits: number
  /** 1 if the kernel must write a comma before the next member. */
  private comma = 0
  /** The walker calls `checkpoint` once it is past this on the tape. It is -1 when a stop is due. */
  limit = 0
  /** Tells this run of the walker from all others. */
  id = 0
  /** The open containers, by depth. */
  readonly ancestors: (object | undefined)[] = [undefined, undefined, undefined, undefined]
  /** Under a schema: the layout of each, which is `undefined` where the schema keeps everything. */
  private readonly layouts: (Layout | undefined)[] | undefined
  /** The open containers again, by depth, but only after the walker has stopped. */
  frames: Frame[] | undefined = undefined
  /** At this depth the walker pauses, to go on with an empty stack. */
  ceiling: number = SHALLOW
  /** Whether the settings leave the members alone, so that the hot loops may serve. */
  readonly isPlain: boolean
  /** For indentation: whether the innermost open container has no member yet. */
  isEmpty = true
  /** Whether the top level was a list whose items each got a line. */
  hasLines = false
  /** Whether the `toJSON` that is running belongs to a member which no schema declares. */
  isAtUndeclared = false
  /** What a `toJSON` or a replacer last gave, by depth. It is kept under a schema, and far down in any value. */
  private converted: unknown[] | undefined = undefined
  /** The first depth of each open container past `SHALLOW`. */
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

  /** Is called at the start, and when a stream goes on. */
  begin(): void {
    this.limit = this.streaming === undefined ? BATCH_WORDS : STREAM_BATCH_WORDS
    this.id = runs = (runs + 1) & 0x3fffffff
  }

  /** Never stops the walker, which may be in the middle of a member. The next `checkpoint` does. */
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

  /** Empties the tape between two members, and stops the walker if that is due. */
  checkpoint(at: number): 0 {
    this.flush(at)
    if (this.limit >= 0) return 0
    this.expect(0)
    throw PAUSE
  }

  /** Stops the walker, to go on from a frame that has just been opened. */
  pause(at: number, depth: number, frame: Frame): never {
    this.flush(at)
    this.leave(depth, frame)
    throw PAUSE
  }

  /** Each open container leaves a frame when anything is thrown: to go on from, or for an error's path. */
  leave(depth: number, frame: Frame): void {
    this.frames ??= []
    this.frames[depth] = frame
  }

  close(start: number, bracket: number): number {
    const at = put(start, CLOSE, bracket)
    return at > this.limit ? this.checkpoint(at) : at
  }

  /** Refuses to go on if `size` more bytes would be too many. */
  expect(size: number): void {
    if (size > this.room()) throw tooLargeFault(this.settings.maxBytes)
  }

  /** The length of an array, for which a Proxy may report any value. */
  lengthOf(list: readonly unknown[]): number {
    const reported: unknown = list.length
    if (typeof reported === 'number' && (reported & UNCHECKED_LENGTHS) === reported) return reported
    const whole = Math.trunc(+(reported as number))
    const length = Math.max(whole || 0, 0)
    // No array is longer, so a Proxy claims this, and a stream of it would never end.
    if (length > LONGEST_ARRAY) throw tooLargeFault(this.settings.maxBytes)
    // Each item takes two bytes or more, so a huge sparse array is refused before it is walked.
    this.expect(2 * length)
    return length
  }

  /**
   * Notes an open container, unless it closes a cycle. Returns whether a hot loop may write it,
   * which it may not if the walker has to pause at its start.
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

  /** Gives a fault its path. The caller's own errors pass through as they are. */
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

  /** The container at `outer` has come again at `depth`. Under a schema, that may be its last time. */
  private throwIfCycle(outer: number, depth: number): void {
    const { ancestors, layouts } = this
    if (layouts === undefined) throw cycleFault()
    const identityAt = (n: number): unknown => layouts[n]?.identity ?? layouts[n]
    if (identityAt(outer) !== identityAt(depth)) return
    // The cycle may have been gone round before, under other layouts. The path leads to where it first closed.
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
    // Whatever stood at this depth before is closed by now.
    const closed = ancestors[depth]!
    if (depths.get(closed) === depth) depths.delete(closed)
    depths.set(container, first)
    ancestors[depth] = container
    return false
  }
}
