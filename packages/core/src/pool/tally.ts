import {
  BUCKETS,
  bucketOf,
  type CompressionStats,
  emptyStats,
  type PoolStats,
  type SteppedAsideReason,
} from './stats.js'

/** Why `JSON.stringify` or another library wrote a result. */
export type NativeReason = 'unrepeated' | 'slower' | 'options'

const SUM = BUCKETS
const [WALKED, UNREPEATED, SLOWER, OPTIONS] = [SUM + 1, SUM + 2, SUM + 3, SUM + 4]

/**
 * Counts results for `stats()`. One typed array holds the counters, so a count is three additions and no allocation.
 */
export class Tally {
  readonly steppedAside: Record<SteppedAsideReason, number> = emptyStats().steppedAside
  readonly compression: CompressionStats = emptyStats().compression
  readonly #cells = new Float64Array(OPTIONS + 1)

  /** `reason` is `undefined` for a result of the walker. */
  count(size: number, reason: NativeReason | undefined): void {
    const cells = this.#cells
    cells[bucketOf(size)]!++
    cells[SUM]! += size
    if (reason === undefined) cells[WALKED]!++
    else cells[reason === 'slower' ? SLOWER : reason === 'options' ? OPTIONS : UNREPEATED]!++
  }

  reportTo(stats: PoolStats): void {
    const [walked = 0, unrepeated = 0, slower = 0, options = 0] = this.#cells.subarray(WALKED)
    stats.sizes.counts = Array.from(this.#cells.subarray(0, BUCKETS))
    stats.sizes.sum = this.#cells[SUM]!
    stats.steppedAside = { ...this.steppedAside }
    stats.compression = { ...this.compression }
    Object.assign(stats.routes, { generic: walked, native: unrepeated + slower + options })
    Object.assign(stats.passedOver, { unrepeated, slower, options })
  }
}
