// What an adapter may use of this package. It is bundled into each of them, and is not public.

export { filter } from './drop-in/filter.js'
export { type SharedOptions, toDropInRules } from './drop-in/options.js'
export { COMPRESS_RULES, type CompressOption, toJsonRules } from './json/options.js'
export { isLogging, log } from './output/debug.js'
export { CompressedOutput } from './output/output.js'
export { type JsonAdapter, newestWrapper, setJsonAdapter, unwrapped } from './output/registry.js'
export { REASONS, type Rules } from './output/rules.js'
