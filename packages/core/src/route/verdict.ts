import { bytesWritten } from '../tape/tape.js'
import { NODE_MAJOR } from '../value/node-version.js'
import { meetsToJson } from './look.js'

/** From Node 25 on, `JSON.stringify` has a fast path of its own, which any `toJSON` turns off. */
const NATIVE_IS_FAST = NODE_MAJOR >= 25
/** The walker must take less than this share of the native time. The clock misses some collections. */
const WINNING_SHARE = NATIVE_IS_FAST ? 0.92 : 1.03
/** The walker is optimized by the time that it has written this much. Timing it sooner is unfair. */
const WARM_BYTES = 96 * 2 ** 20
/** A new sort of value may make the engine optimize the walker anew, which must be over by then. */
const FIRST_TRIAL_BYTES = 16 * 2 ** 20
const SEARCH_EVERY_BYTES = 2 ** 20
/** A trial alternates the routes. The one that was not in use needs many small calls to get warm. */
const FEWEST_PAIRS = 3
const ENOUGH_BYTES = 512 * 1024
/** A result holds for this many times the work of its trial, and longer when it is confirmed. */
const FIRST_HOLD = 8
const LONGEST_HOLD = 512
const HOLD_GROWTH = 4

/**
 * Which route is faster for one sort of value. With Dates or `toJSON`, that is the walker. For
 * plain data the Node version decides at first, and once the walker is warm, the clock.
 */
export class Verdict {
  #hasToJson = false
  #walksPlain = !NATIVE_IS_FAST
  #untilSearch = 0
  #untilTrial = NATIVE_IS_FAST ? 0 : FIRST_TRIAL_BYTES
  #hold = FIRST_HOLD / HOLD_GROWTH
  /** During a trial: the time for a byte in each call, by turns the walker's and the native one. */
  #costs: number[] | undefined = undefined
  #trialBytes = 0

  /** Whether the call that `next` was asked about must be timed, and given to `record`. */
  get isOnTrial(): boolean {
    return this.#costs !== undefined
  }

  /** Whether to walk this value. `work` is how much was written since the last was asked about. */
  next(value: unknown, work: number): boolean {
    this.#untilSearch -= work
    if (this.#untilSearch <= 0) {
      this.#untilSearch = SEARCH_EVERY_BYTES
      this.#hasToJson = meetsToJson(value)
    }
    if (this.#hasToJson) {
      this.#costs = undefined
      return true
    }
    this.#untilTrial -= work
    if (this.#untilTrial <= 0 && this.#costs === undefined && bytesWritten() >= WARM_BYTES) {
      this.#costs = []
      this.#trialBytes = 0
    }
    return this.#costs === undefined ? this.#walksPlain : this.#costs.length % 2 === 0
  }

  record(cost: number, work: number): void {
    const costs = this.#costs
    // A call that was nested in this one may have ended the trial.
    if (costs === undefined) return
    this.#trialBytes += work
    const pairs = costs.push(cost) / 2
    const isOver = pairs >= FEWEST_PAIRS && this.#trialBytes >= ENOUGH_BYTES
    if (!isOver || !Number.isInteger(pairs)) return
    const walks = typicalOf(costs, 0) < typicalOf(costs, 1) * WINNING_SHARE
    const isConfirmed = walks === this.#walksPlain
    this.#hold = isConfirmed ? Math.min(this.#hold * HOLD_GROWTH, LONGEST_HOLD) : FIRST_HOLD
    this.#untilTrial = this.#trialBytes * this.#hold
    this.#walksPlain = walks
    this.#costs = undefined
  }
}

/** The lower quartile of every second cost, since noise only ever adds time. */
function typicalOf(costs: readonly number[], parity: number): number {
  const own = costs.filter((_, n) => n % 2 === parity).sort((a, b) => a - b)
  return own[(own.length - 1) >> 2]!
}
