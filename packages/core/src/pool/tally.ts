import {
  BUCKETS,
  bucketOf,
  emptyStats,
  type PassedOverReason,
  type PoolStats,
  type Route,
  type SteppedAsideReason,
} from './stats.js'

/** How a result was written: a route, and the reason if it was not the compiled one. */
export interface Outcome {
  readonly index: number
  readonly route: Route
  readonly reason: PassedOverReason | undefined
}

const OUTCOMES: Outcome[] = []

function outcome(route: Route, reason?: PassedOverReason): Outcome {
  const added = { index: OUTCOMES.length, route, reason }
  OUTCOMES.push(added)
  return added
}

function byReason(route: Route): Record<PassedOverReason, Outcome> {
  const reasons = Object.keys(emptyStats().passedOver) as PassedOverReason[]
  const entries = reasons.map((reason) => [reason, outcome(route, reason)])
  return Object.fromEntries(entries)
}

export const COMPILED: Outcome = outcome('compiled')
export const GENERIC: Readonly<Record<PassedOverReason, Outcome>> = byReason('generic')
export const NATIVE: Readonly<Record<PassedOverReason, Outcome>> = byReason('native')

const SUM = BUCKETS
const FIRST_OUTCOME = SUM + 1

/** Counts results. One typed array holds all, so a count is three additions and no allocation. */
export class Tally {
  readonly steppedAside: Record<SteppedAsideReason, number> = emptyStats().steppedAside
  readonly #cells = new Float64Array(FIRST_OUTCOME + OUTCOMES.length)

  count(size: number, { index }: Outcome): void {
    const cells = this.#cells
    cells[bucketOf(size)]!++
    cells[SUM]! += size
    cells[FIRST_OUTCOME + index]!++
  }

  reportTo(stats: PoolStats): void {
    stats.sizes.counts = Array.from(this.#cells.subarray(0, BUCKETS))
    stats.sizes.sum = this.#cells[SUM]!
    stats.steppedAside = { ...this.steppedAside }
    for (const { index, route, reason } of OUTCOMES) {
      const count = this.#cells[FIRST_OUTCOME + index]!
      stats.routes[route] += count
      if (reason !== undefined) stats.passedOver[reason] += count
    }
  }
}
