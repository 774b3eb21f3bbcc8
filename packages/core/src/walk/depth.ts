import { types } from 'node:util'
import { stringify } from '../value/built-ins.js'
import { isCursor } from '../value/cursor.js'
import { endlessFault, tooDeepFault } from '../value/fault.js'

// This file limits nesting. Stored data is finite, so it may nest deeply. A computed level is one that the app's code
// produces, such as a `toJSON` or a getter. Those can go on for ever, so the walker stops them at about the depth
// where `JSON.stringify` overflows its stack.

/** This is about twice the depth that `JSON.stringify` reaches on the default stack. */
const MAX_DEPTH = 10_000
/** This limit applies where `JSON.stringify` does not recurse (Node 25 and later), so the walker must go deep too. */
const MAX_DEPTH_WITHOUT_RECURSION = 1_000_000
/** On the default stack, `JSON.stringify` follows up to 5,700 calls of `toJSON`. */
const LEAST_COMPUTED_DEPTH = 6000
/** Deep stored data may still end in a few computed levels, such as a model at the bottom. */
const SPARE_COMPUTED_LEVELS = 16
/** `nativeReach` measures from inside a walk, which already uses part of the stack. This factor makes up for that. */
const STACK_MARGIN = 1.05

/** Enforces the limits on nesting for one walk. */
export class DepthLimit {
  /** The depths of the open containers that are computed, and that lie deeper than `JSON.stringify` could go. */
  readonly #computed: number[] = []

  /** @param readsInherited Whether a schema or an array replacer may read inherited getters, such as a class's. */
  constructor(private readonly readsInherited: boolean) {}

  /** @param isConverted Whether a `toJSON` or a replacer returned the container. */
  enter(container: object, depth: number, isConverted: boolean): void {
    if (depth < LEAST_COMPUTED_DEPTH) return
    if (depth === MAX_DEPTH_WITHOUT_RECURSION || (depth === MAX_DEPTH && nativeRecurses())) {
      throw tooDeepFault(`the value is nested over ${depth} levels deep`)
    }
    const computed = this.#computed
    while (computed.length > 0 && computed.at(-1)! >= depth) computed.pop()
    if (!(isConverted || this.#runsCode(container)) || depth < nativeReach()) return
    if (computed.push(depth) > SPARE_COMPUTED_LEVELS) throw endlessFault()
  }

  /** Whether reading the container's properties or items may run the app's code. */
  #runsCode(container: object): boolean {
    if (types.isProxy(container) || isCursor(container)) return true
    if (!this.readsInherited) return hasGetter(container, Object.keys(container))
    let holder: object | null = container
    for (; holder !== null && holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
      if (types.isProxy(holder) || hasGetter(holder, Object.getOwnPropertyNames(holder)))
        return true
    }
    return false
  }
}

function hasGetter(holder: object, keys: readonly string[]): boolean {
  return keys.some((key) => Object.hasOwn(Object.getOwnPropertyDescriptor(holder, key)!, 'get'))
}

let recurses: boolean | undefined

function nativeRecurses(): boolean {
  if (recurses === undefined) {
    let nested: unknown[] = []
    for (let i = 0; i < MAX_DEPTH; i++) nested = [nested]
    recurses = overflowsOn(nested)
  }
  return recurses
}

let reach: number | undefined

/** Measures how deep `JSON.stringify` follows `toJSON` on this thread. A worker has a larger stack than the default. */
function nativeReach(): number {
  if (reach === undefined) {
    let levels = 0
    const endless = { toJSON: (): unknown => levels++ < MAX_DEPTH_WITHOUT_RECURSION && [endless] }
    overflowsOn(endless)
    reach = levels * STACK_MARGIN
  }
  return reach
}

function overflowsOn(value: unknown): boolean {
  try {
    ;(stringify ?? JSON.stringify)(value)
    return false
  } catch {
    return true
  }
}
