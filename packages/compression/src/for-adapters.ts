// The parts of this package that the Express and Koa adapters may use. They are bundled into each adapter, and are
// not public API.

export { filter } from './drop-in/filter.js'
export { type SharedOptions, toDropInPolicy } from './drop-in/options.js'
export { COMPRESS_RULES, type CompressOption, toJsonPolicy } from './json/options.js'
export { isLogging, log } from './output/debug.js'
export { CompressedOutput } from './output/output.js'
export type { Policy } from './output/policy.js'
export { REASONS } from './output/reasons.js'
export { type JsonAdapter, newestWrapper, setJsonAdapter, unwrapped } from './output/registry.js'
