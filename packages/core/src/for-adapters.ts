// This file exports the parts of core that the framework adapters may use. CONTRIBUTING.md describes it. It is not
// public API, and may change in any release.

import type { Buffer } from 'node:buffer'
import type { Marshaller } from './marshaller.js'
import { assemble, engineOf } from './marshaller.js'
import { defaultPool } from './pool/buffer-pool.js'
import type { CompressionStats, SteppedAsideReason } from './pool/stats.js'
import { explained, isStringifyError } from './strategy/native.js'
import { type MarshallerOptions, toSettings } from './value/options.js'
import { combine, type Settings } from './value/settings.js'

export { codedError } from './check/errors.js'
export { checkOptions, integerRule, type OptionRules } from './check/options.js'
export { defaultMarshaller, engineOf } from './marshaller.js'
export { backgroundTimer } from './pool/background-timer.js'
export type { Bytes } from './pool/bytes.js'
export { afterTurn } from './stream/after-turn.js'
export { Cursors } from './stream/cursors.js'
export { deadlineOfTurn, waitForTurn } from './stream/turns.js'
export { JsonText, type Result } from './tape/result.js'
export { isStringifyPatched } from './value/built-ins.js'
export { losesDigits, lostDigitsError, toPlainData } from './value/plain-data.js'

/**
 * Returns a copy of a pooled-json marshaller with further options, which apply after its own. Tests force a strategy
 * with `route`, whose values are named as in `stats().routes`.
 */
export function withOptions(
  marshaller: Marshaller,
  options: MarshallerOptions & { readonly route?: Settings['strategy'] },
): Marshaller {
  const engine = engineOf(marshaller)!
  const added = { ...toSettings(options), strategy: options.route }
  return assemble(engine.remake(combine(engine.settings, added)))
}

/**
 * Rethrows an error from `JSON.stringify(value)`. If `JSON.stringify` itself rejected the value, as it does a cycle,
 * this throws the marshaller's error instead, which has a code and a path.
 */
export function rethrowExplained(thrown: unknown, marshaller: Marshaller, value: unknown): never {
  throw explained(thrown, (given): Buffer => marshaller.marshal(given), value)
}

/** Whether the error means that `JSON.stringify` or a marshaller rejected a value, and not that app code threw. */
export function isSerializationError(thrown: unknown): boolean {
  return isStringifyError(thrown) || /^ERR_(?:JSON|SCHEMA)_/.test(Object(thrown).code)
}

/** Compressors are shared by the whole thread, so their counters are kept in the default pool's stats. */
export const compressionCounts: CompressionStats = defaultPool.tally.compression

/** Counts a response that the adapter could not speed up, in the stats of its marshaller's pool. */
export function countSteppingAside(marshaller: Marshaller, reason: SteppedAsideReason): void {
  const pool = engineOf(marshaller)?.settings.pool ?? defaultPool
  pool.tally.steppedAside[reason]++
}
