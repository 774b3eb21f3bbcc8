// What the other pooled-json packages need of core. It is not public, and may change in any release.

export { BODILESS } from './adapt/bodiless.js'
export {
  MOUNT_RULES,
  Mount,
  type MountOptions,
  strips,
} from './adapt/mount.js'
export { losesDigits, lostDigitsError, toPlainData } from './adapt/plain-data.js'
export { awaitHead, beginBody, pipeBody } from './adapt/streamed-body.js'
export { wholeBody } from './adapt/whole-body.js'
export { codedError, describePath, type ErrorCode, pointerStep } from './check/errors.js'
export { BOOLEAN_RULE, checkOptions, choiceRule, type OptionRules } from './check/options.js'
export { compileWriter, lazySlot } from './codegen/compile.js'
export {
  type ContainerPlan,
  Expect,
  MAX_FIELDS,
  type Slot,
  type ValuePlan,
} from './codegen/plan.js'
export { CAN_GENERATE_CODE } from './codegen/source.js'
export { type Engine, plainEngine, writerEngine } from './engine.js'
export { fixedChooser } from './learn/course.js'
export { assemble, blueprintOf, defaultMarshaller } from './marshaller.js'
export { MARSHALLER_RULES, toSettings } from './options.js'
export { countForeign } from './pool/buffer-pool.js'
export { COMPILED, GENERIC_OPTIONS } from './pool/tally.js'
export { forcedChooser } from './route/choosers.js'
export { explain } from './route/native.js'
export { copyInto } from './route/target.js'
export { isAsyncIterable } from './write/cursor.js'
export { INSTANT, instantText } from './write/date.js'
export { cycleFault, Fault, tooLargeFault, undefinedFault } from './write/fault.js'
export { writeContainer } from './write/generic.js'
export type { Guide, Layout, Writer } from './write/guide.js'
export { escapeWithin } from './write/html.js'
export { type Json, JsonText, SHORT_TEXT } from './write/json-text.js'
export { NODE_MAJOR } from './write/node-version.js'
export { CHUNK_SIZE } from './write/output.js'
export { applyToJson, settle, Verbatim } from './write/resolve.js'
export { reformats, type Settings } from './write/settings.js'
