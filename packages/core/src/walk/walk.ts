import { pointerStep } from '../check/errors.js'
import { type BufferPool, defaultPool } from '../pool/buffer-pool.js'
import { COMPILED, GENERIC, type Outcome } from '../pool/tally.js'
import { BATCH_UNITS, BATCH_WORDS } from '../tape/format.js'
import { CHUNK_SIZE, DEFAULT_MAX_BYTES, Output } from '../tape/output.js'
import { currentTape, Tape } from '../tape/tape.js'
import { stringify } from '../value/built-ins.js'
import type { CursorSource } from '../value/cursor.js'
import { cycleFault, Fault, tooDeepFault, tooLargeFault } from '../value/fault.js'
import type { Layout } from '../value/guide.js'
import { toSettings } from '../value/options.js'
import { reformats, type Settings } from '../value/settings.js'
import { Field, renewIfFull } from './shapes.js'
import { CAN_GENERATE_CODE } from './source.js'

/** The walker recurses this many levels at a time, and searches this many ancestors one by one. */
export const SHALLOW = 64
/** Over twice what `JSON.stringify` manages on the default stack. */
const MAX_DEPTH = 10_000
/** Where `JSON.stringify` does not recurse (Node 25 and later), neither may depth stop us. */
const MAX_DEPTH_WITHOUT_RECURSION = 1_000_000
/** A stream looks at the clock and at its chunk after each batch, so its batches are shorter. */
const STREAM_BATCH_WORDS = 256
const STREAM_BATCH_UNITS = 4096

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
    /** The field of the members, unless the layout says otherwise. */
    readonly field: Field | undefined,
    readonly length: number,
    /** The index of the first member that has not been begun. */
    public next: number,
  ) {}
}

let walks = 0
/**
 * One walk that never runs. The engine forgets the layout of a class that has no instance at a full
 * collection, and would then throw away all of the optimized walker.
 */
// biome-ignore lint/correctness/noUnusedVariables: it only has to stay alive
let specimen: Walk | undefined

/** The innermost walk that is running. */
export function currentWalk(): Walk | undefined {
  return currentTape() as Walk | undefined
}

/** The state of the walker in one value. */
export class Walk extends Tape {
  /** The walker calls `checkpoint` once `at` is past this. It is -1 when a stop is due. */
  limit: number
  /** The open containers, by depth. */
  readonly ancestors: (object | undefined)[] = [undefined, undefined, undefined, undefined]
  /** The open containers again, by depth, but only after the walker has stopped. */
  readonly frames: Frame[] = []
  /** At this depth the walker pauses, to go on with an empty stack. */
  ceiling: number = SHALLOW
  /** Whether the settings leave the members alone, so that fast paths may serve. */
  readonly isPlain: boolean
  readonly usesWriters: boolean
  readonly compilesAtOnce: boolean
  /** For indentation: whether the innermost open container has no member yet. */
  isEmpty = true
  /** Whether the top level was a list whose items each got a line. */
  hasLines = false
  /** Whether the `toJSON` that is running belongs to a member which no schema declares. */
  isAtUndeclared = false
  hasUsedWriter = false
  hasMetNewShape = false
  readonly id: number
  #deepDepths: Map<object, number> | undefined = undefined

  constructor(
    readonly settings: Settings,
    readonly root: Field,
    output: Output,
    readonly streaming: Streaming | undefined,
  ) {
    super(output, streaming === undefined ? BATCH_UNITS : STREAM_BATCH_UNITS)
    this.limit = streaming === undefined ? BATCH_WORDS : STREAM_BATCH_WORDS
    this.isPlain = !reformats(settings)
    this.usesWriters = CAN_GENERATE_CODE && settings.route !== 'generic'
    this.compilesAtOnce = settings.route === 'compiled'
    this.id = walks = (walks + 1) & 0x3fffffff
  }

  override enter(): Tape | undefined {
    const outer = super.enter()
    specimen ??= plainWalk(defaultPool)
    if (outer === undefined) renewIfFull()
    if (this.streaming !== undefined) this.limit = STREAM_BATCH_WORDS
    return outer
  }

  /** Never throws, since a nested call may cause it. It leaves that to the next `checkpoint`. */
  override flush(): void {
    super.flush()
    const { streaming } = this
    const isDue =
      streaming !== undefined &&
      (this.output.size > CHUNK_SIZE || performance.now() > streaming.deadline)
    if (isDue || this.#room() < 0) this.limit = -1
  }

  /** Empties the tape between two members, and stops the walker if that is due. */
  checkpoint(): void {
    this.flush()
    if (this.limit >= 0) return
    this.expect(0)
    throw PAUSE
  }

  /** Refuses to go on if `size` more bytes would be too many. */
  expect(size: number): void {
    if (size > this.#room()) throw tooLargeFault(this.#maxBytes())
  }

  /** Notes an open container, unless it is its own ancestor. */
  descend(container: object, depth: number): void {
    const { ancestors } = this
    // biome-ignore lint/complexity/useMathMinMax: the engine would take that through doubles
    const searched = depth < SHALLOW ? depth : SHALLOW
    for (let i = 0; i < searched; i++) if (ancestors[i] === container) throw cycleFault()
    if (depth >= SHALLOW) this.#descendDeep(container, depth)
    ancestors[depth] = container
  }

  /** Gives a fault its path. The caller's own errors pass through as they are. */
  toError(thrown: unknown): unknown {
    if (!(thrown instanceof Fault)) return thrown
    const steps = this.frames
      .filter(({ container }) => typeof container !== 'string')
      .map(({ keys, next }) => pointerStep(keys === undefined ? next - 1 : keys[next - 1]!))
    return thrown.toError(steps.join(''))
  }

  /** How the result is counted. */
  get outcome(): Outcome {
    if (!this.isPlain) return GENERIC.options
    if (this.hasUsedWriter) return COMPILED
    if (!CAN_GENERATE_CODE) return GENERIC.noCodegen
    return this.hasMetNewShape ? GENERIC.unrepeated : GENERIC.learning
  }

  #maxBytes(): number {
    return this.settings.maxBytes ?? (this.streaming ? Number.POSITIVE_INFINITY : DEFAULT_MAX_BYTES)
  }

  #room(): number {
    return this.#maxBytes() - this.output.size - (this.streaming?.taken ?? 0)
  }

  #descendDeep(container: object, depth: number): void {
    this.#deepDepths ??= new Map()
    const depths = this.#deepDepths
    if ((depths.get(container) ?? depth) < depth) throw cycleFault()
    if (depth === MAX_DEPTH_WITHOUT_RECURSION || (depth === MAX_DEPTH && nativeRecurses())) {
      throw tooDeepFault(depth)
    }
    // Whatever stood at this depth before is closed by now.
    const closed = this.ancestors[depth]!
    if (depths.get(closed) === depth) depths.delete(closed)
    depths.set(container, depth)
  }
}

/** A walk with no options and no schema. */
export function plainWalk(pool: BufferPool): Walk {
  const root = new Field(undefined, 0, undefined)
  return new Walk(toSettings({ pool }), root, new Output(pool, false), undefined)
}

let recurses: boolean | undefined

function nativeRecurses(): boolean {
  if (recurses === undefined) {
    let nested: unknown[] = []
    for (let i = 0; i < MAX_DEPTH; i++) nested = [nested]
    try {
      ;(stringify ?? JSON.stringify)(nested)
      recurses = false
    } catch {
      recurses = true
    }
  }
  return recurses
}
