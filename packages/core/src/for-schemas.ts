// This file exports the parts of core that the schema package may use. CONTRIBUTING.md describes it. It is not public
// API, and may change in any release.

import { checkOptions, type OptionRules } from './check/options.js'
import { assemble, type Marshaller } from './marshaller.js'
import { type Enforcement, schemaEngine } from './schema-engine.js'
import { MARSHALLER_RULES, type MarshallerOptions, toSettings } from './value/options.js'
import { applyToJson, settle } from './value/resolve.js'
import { type Watcher, watchedEngine } from './watched-engine.js'

export { codedError, describePath, pointerStep } from './check/errors.js'
export type { OptionRules } from './check/options.js'
export { isCursor } from './value/cursor.js'
export { looksLikeData } from './value/data-key.js'
export { INSTANT, instantText } from './value/date.js'
export {
  bigintFault,
  cycleFault,
  Fault,
  isStackOverflow,
  tooDeepFault,
  tooLargeFault,
} from './value/fault.js'
export {
  type Guide,
  type Layout,
  readProperty,
  TAKES_ABSENT,
  TAKES_BOOLEAN,
  TAKES_DATE,
  TAKES_FRACTION,
  TAKES_INTEGER,
  TAKES_NULL,
  TAKES_STRING,
} from './value/guide.js'
export { Verbatim } from './value/resolve.js'
export type { Watcher } from './watched-engine.js'

/** Validates the options of `createMarshaller` together with the schema's own options. */
export function checkSchemaOptions<Options extends MarshallerOptions>(
  owner: string,
  given: Options | undefined,
  ownRules: OptionRules<Omit<Options, keyof MarshallerOptions>>,
): Options {
  return checkOptions(owner, given, { ...MARSHALLER_RULES, ...ownRules } as OptionRules<Options>)
}

export function createSchemaMarshaller(
  options: MarshallerOptions,
  enforcement: Enforcement,
): Marshaller {
  return assemble(schemaEngine(toSettings(options), enforcement))
}

/** Creates a marshaller that strips nothing, and calls `watch` to get a new `Watcher` for each value. */
export function createWatchedMarshaller(
  options: MarshallerOptions,
  watch: () => Watcher,
): Marshaller {
  return assemble(watchedEngine(toSettings(options), watch))
}

const KEEPING_BIGINTS = toSettings({ bigint: 'number' })

/** Returns a property's value as the walker would write it: after `toJSON` and unboxing, and a BigInt as `Verbatim`. */
export function resolveProperty(value: unknown, key: string): unknown {
  return settle(KEEPING_BIGINTS, undefined, key, value, applyToJson(value, key), undefined)
}
