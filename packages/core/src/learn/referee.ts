/** The writer runs in periods this long, until one is no faster than the one before. */
const WARM_UP_MS = 15
const STILL_IMPROVING = 0.9
const MOST_WARM_UPS = 12
/** A trial alternates the routes, and compares their median time for each byte. */
const FEWEST_PAIRS = 3
const MOST_PAIRS = 400
/** A trial ends after this long, if it has enough pairs, and else after the longest time. */
const TRIAL_MS = 2
const ENOUGH_PAIRS = 15
const LONGEST_TRIAL_MS = 40
const CLEAR_LEAD = 1.3
/** Medians miss the collections that native strings cause, so a tie goes to the writer. */
const NATIVE_HANDICAP = 1.03
/** A verdict holds for this many times the bytes that it took, and longer when it is confirmed. */
const FIRST_HOLD = 4
const LONGEST_HOLD = 512
const HOLD_GROWTH = 6
/** A wide lead lengthens the hold, by up to this factor. */
const MOST_LEAD = 4
/** The work of a call that does not depend on its size, in bytes. */
const CALL_BYTES = 64

/** Decides by the clock between a writer and `JSON.stringify`, for one kind of payload. */
export class Referee {
  /** Whether the next call should go native. */
  callsNative = false
  /** Whether the next call should be timed and reported to `record`, or else to `pass`. */
  isTiming = true
  /** The standing verdict. */
  favoursNative = false
  #warmUpsLeft = MOST_WARM_UPS
  #warmUpCost = Number.POSITIVE_INFINITY
  #compilations = 0
  #periodMs = 0
  #periodBytes = 0
  #roundBytes = 0
  #heldBytes = 0
  /** No verdict stands yet, so the first confirms none. */
  #hold = FIRST_HOLD / HOLD_GROWTH
  readonly #writerCosts: number[] = []
  readonly #nativeCosts: number[] = []

  /** @param learner Counts its compilations: a writer that was just compiled is not yet fast. */
  constructor(private readonly learner: { readonly compilations: number }) {}

  pass(size: number, calls: number): void {
    this.#heldBytes -= (size + CALL_BYTES) * calls
    if (this.#heldBytes > 0 || this.isTiming) return
    this.isTiming = true
    this.callsNative = false
    this.#warmUpsLeft = this.favoursNative ? MOST_WARM_UPS : 0
  }

  record(size: number, ms: number, wasNative: boolean): void {
    // A call that was nested in this one may have ended the trial.
    if (!this.isTiming) return
    const bytes = size + CALL_BYTES
    this.#periodMs += ms
    this.#periodBytes += bytes
    this.#roundBytes += bytes
    if (this.#warmUpsLeft > 0) {
      if (this.#periodMs >= WARM_UP_MS) this.#endWarmUp()
      return
    }
    const costs = wasNative ? this.#nativeCosts : this.#writerCosts
    costs.push(ms / bytes)
    this.callsNative = this.#nativeCosts.length < this.#writerCosts.length
    if (!this.callsNative) this.#judge()
  }

  #endWarmUp(): void {
    const cost = this.#periodMs / this.#periodBytes
    const { compilations } = this.learner
    const isImproving =
      cost < this.#warmUpCost * STILL_IMPROVING || compilations !== this.#compilations
    this.#warmUpsLeft = isImproving ? this.#warmUpsLeft - 1 : 0
    this.#warmUpCost = cost
    this.#compilations = compilations
    this.#periodMs = this.#periodBytes = 0
  }

  #judge(): void {
    const [writer, native] = [this.#writerCosts, this.#nativeCosts]
    const ms = this.#periodMs
    const limit = native.length >= ENOUGH_PAIRS ? TRIAL_MS : LONGEST_TRIAL_MS
    const isOver = native.length >= MOST_PAIRS || (native.length >= FEWEST_PAIRS && ms >= limit)
    // The first native calls may be cold, so even a clear lead counts only after a while.
    const isClear = ms >= TRIAL_MS && Math.max(...writer) * CLEAR_LEAD < Math.min(...native)
    if (!isClear && !isOver) return
    const ratio = median(writer) / (median(native) * NATIVE_HANDICAP) || 1
    const isConfirmed = ratio > 1 === this.favoursNative
    this.#hold = isConfirmed ? Math.min(this.#hold * HOLD_GROWTH, LONGEST_HOLD) : FIRST_HOLD
    const lead = Math.min(Math.max(ratio, 1 / ratio), MOST_LEAD)
    this.#heldBytes = this.#roundBytes * this.#hold * lead
    this.callsNative = this.favoursNative = ratio > 1
    this.isTiming = false
    this.#periodMs = this.#periodBytes = this.#roundBytes = writer.length = native.length = 0
  }
}

/** The lower median, since noise only ever adds time. */
function median(costs: number[]): number {
  return costs.sort((a, b) => a - b)[(costs.length - 1) >> 1]!
}
