import { BUCKETS, bucketOf, type PassedOverReason, type PoolStats, type Route } from './stats.js'

/** How a result was served: a route, and the reason if it was not the compiled one. */
export interface Service {
  readonly index: number
  readonly route: Route
  readonly reason: PassedOverReason | undefined
}

const SERVICES: Service[] = []

function service(route: Route, reason?: PassedOverReason): Service {
  const added = { index: SERVICES.length, route, reason }
  SERVICES.push(added)
  return added
}

export const COMPILED: Service = service('compiled')
export const GENERIC_UNREPEATED: Service = service('generic', 'unrepeated')
export const GENERIC_LEARNING: Service = service('generic', 'learning')
export const GENERIC_OPTIONS: Service = service('generic', 'options')
export const GENERIC_NO_CODEGEN: Service = service('generic', 'noCodegen')
export const NATIVE_UNREPEATED: Service = service('native', 'unrepeated')
export const NATIVE_SLOWER: Service = service('native', 'slower')
export const NATIVE_TRIAL: Service = service('native', 'trial')
export const NATIVE_OPTIONS: Service = service('native', 'options')
export const NATIVE_NO_CODEGEN: Service = service('native', 'noCodegen')

const SUM = BUCKETS
const FIRST_SERVICE = SUM + 1

/** Counts results. One typed array holds all, so a count is three additions and no allocation. */
export class Tally {
  readonly #cells = new Float64Array(FIRST_SERVICE + SERVICES.length)

  count(size: number, served: Service): void {
    const cells = this.#cells
    cells[bucketOf(size)]!++
    cells[SUM]! += size
    cells[FIRST_SERVICE + served.index]!++
  }

  reportTo(stats: PoolStats): void {
    stats.sizes.counts = Array.from(this.#cells.subarray(0, BUCKETS))
    stats.sizes.sum = this.#cells[SUM]!
    for (const { index, route, reason } of SERVICES) {
      const count = this.#cells[FIRST_SERVICE + index]!
      stats.routes[route] += count
      if (reason !== undefined) stats.passedOver[reason] += count
    }
  }
}
