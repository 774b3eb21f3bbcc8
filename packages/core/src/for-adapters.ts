// What an adapter may use of core. CONTRIBUTING.md describes it. It is not public, and may
// change in any release.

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
 * One of our marshallers, with further options that apply after its own. Tests force a strategy with `route`,
 * which is named as in `stats().routes`.
 */
export function withOptions(
  marshaller: Marshaller,
  options: MarshallerOptions & { readonly route?: Settings['strategy'] },
): Marshaller {
  const engine = engineOf(marshaller)!
  const added = { ...toSettings(options), strategy: options.route }
  return assemble(engine.remake(combine(engine.settings, added)))
}

/** Throws what `JSON.stringify` threw on a value, but with a code and a path if it is a refusal. */
export function rethrowExplained(thrown: unknown, marshaller: Marshaller, value: unknown): never {
  throw explained(thrown, (given): Buffer => marshaller.marshal(given), value)
}

/** Whether `JSON.stringify` or a marshaller has refused a value, as against an error of the app's. */
export function isSerializationError(thrown: unknown): boolean {
  return isStringifyError(thrown) || /^ERR_(?:JSON|SCHEMA)_/.test(Object(thrown).code)
}

/** Compressors belong to the thread, so the default pool counts them. */
export const compressionCounts: CompressionStats = defaultPool.tally.compression

/** Counts a response that the adapter could not speed up, in the pool of its marshaller. */
export function countSteppingAside(marshaller: Marshaller, reason: SteppedAsideReason): void {
  const pool = engineOf(marshaller)?.settings.pool ?? defaultPool
  pool.tally.steppedAside[reason]++
}
