import { pointerStep } from '../check/errors.js'
import type { Cursor } from './cursor.js'
import { cycleFault, tooDeepFault } from './fault.js'
import type { Layout } from './guide.js'

/** Compiled writers recurse, and ancestors are searched one by one, only down to here. */
export const SHALLOW = 64
/** Over twice what `JSON.stringify` manages on the default stack. */
const MAX_DEPTH = 10_000
/** Where `JSON.stringify` does not recurse (Node 25 and later), neither may depth stop us. */
const MAX_DEPTH_WITHOUT_RECURSION = 1_000_000

/** How far the writing of one open container has come. */
export class Frame {
  /** `undefined` for a list. */
  keys: readonly string[] | undefined = undefined
  cursor: Cursor | undefined = undefined
  layout: Layout | undefined = undefined
  length = 0
  /** The index of the first member that has not been started. */
  next = 0
  isEmpty = true
}

/**
 * The containers that are open, by depth. Compiled writers keep their progress in locals, and
 * `park` it here only when a fault or a suspension unwinds them.
 */
export class Nesting {
  readonly ancestors: (object | undefined)[] = new Array(SHALLOW + 1).fill(undefined)
  readonly frames: Frame[] = []
  /** How many containers were open at a fault or suspension; -1 until the innermost says. */
  stoppedAt = -1
  readonly #deepAncestors = new Set<object>()
  #framesUsed = 0

  /** Opens a container for the generic writer. */
  open(container: object, depth: number): Frame {
    const { ancestors } = this
    for (let i = Math.min(depth, SHALLOW) - 1; i >= 0; i--) {
      if (ancestors[i] === container) throw cycleFault()
    }
    if (depth >= SHALLOW) this.#openDeep(container, depth)
    ancestors[depth] = container
    return this.#frameAt(depth)
  }

  close(depth: number): void {
    if (depth >= SHALLOW) this.#deepAncestors.delete(this.ancestors[depth]!)
  }

  /** Records that a compiled writer stopped in, or right after, the member at `index`. */
  park(
    container: object,
    depth: number,
    layout: Layout,
    keys: readonly string[] | undefined,
    length: number,
    index: number,
  ): void {
    this.stopAt(depth + 1)
    this.ancestors[depth] = container
    const frame = this.#frameAt(depth)
    frame.keys = keys
    frame.cursor = undefined
    frame.layout = layout
    frame.length = length
    frame.next = index + 1
    frame.isEmpty = false
  }

  stopAt(depth: number): void {
    if (this.stoppedAt < 0) this.stoppedAt = depth
  }

  /** The JSON pointer of the member at which writing stopped. */
  path(): string {
    return this.frames
      .slice(0, Math.max(this.stoppedAt, 0))
      .map(({ keys, next }) => pointerStep(keys === undefined ? next - 1 : keys[next - 1]!))
      .join('')
  }

  /** Lets go of the payload. */
  clear(): void {
    const { ancestors } = this
    for (let i = 0; i <= SHALLOW && ancestors[i] !== undefined; i++) ancestors[i] = undefined
    if (this.#framesUsed > 0) this.#clearFrames()
    this.stoppedAt = -1
  }

  #clearFrames(): void {
    const { frames } = this
    if (frames.length > SHALLOW) {
      frames.length = SHALLOW
      this.ancestors.length = SHALLOW + 1
      this.#deepAncestors.clear()
    }
    for (let i = Math.min(this.#framesUsed, SHALLOW) - 1; i >= 0; i--) {
      const frame = frames[i]!
      frame.keys = frame.cursor = frame.layout = undefined
    }
    this.#framesUsed = 0
  }

  #frameAt(depth: number): Frame {
    if (depth >= this.#framesUsed) {
      this.#framesUsed = depth + 1
      while (this.frames.length <= depth) this.frames.push(new Frame())
    }
    return this.frames[depth]!
  }

  #openDeep(container: object, depth: number): void {
    if (this.#deepAncestors.has(container)) throw cycleFault()
    if (depth === MAX_DEPTH_WITHOUT_RECURSION || (depth === MAX_DEPTH && nativeRecurses())) {
      throw tooDeepFault(depth)
    }
    this.#deepAncestors.add(container)
  }
}

let recurses: boolean | undefined

function nativeRecurses(): boolean {
  if (recurses === undefined) {
    let nested: unknown[] = []
    for (let i = 0; i < MAX_DEPTH; i++) nested = [nested]
    try {
      JSON.stringify(nested)
      recurses = false
    } catch {
      recurses = true
    }
  }
  return recurses
}
