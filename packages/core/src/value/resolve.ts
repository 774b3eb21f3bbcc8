import { types } from 'node:util'
import { DATE_TO_JSON, dateToJson, INSTANT, instantText } from './date.js'
import { bigintFault } from './fault.js'
import type { Guide } from './guide.js'
import type { Settings } from './settings.js'

// The steps between reading a member and writing it, in the order of `JSON.stringify`.

/** Text that is written as it is. */
export class Verbatim {
  constructor(readonly text: string) {}
}

const { isBoxedPrimitive, isProxy } = types
const isRawJson = Object.hasOwn(JSON, 'isRawJSON')
  ? (JSON as unknown as { isRawJSON(value: unknown): boolean }).isRawJSON
  : undefined

/** Whether an object that is not an array stands for a scalar. */
export function isScalarWrapper(value: object): boolean {
  return isBoxedPrimitive(value) || isRaw(value)
}

/** An object without a prototype is a hash table. One such, or one Proxy, slows a `for…in` for good. */
export function isEnumerableInPlace(object: object): boolean {
  return !isProxy(object) && object instanceof Object
}

/** Raw JSON has no prototype, and testing for that saves a call into the engine. */
function isRaw(value: object): value is { rawJSON: string } {
  return isRawJson !== undefined && !(value instanceof Object) && isRawJson(value)
}

/** Calls the value's `toJSON` if it has one. An ordinary Date gives `INSTANT`. */
export function applyToJson(value: unknown, key: string | number): unknown {
  const toJSON = toJsonOf(value)
  return typeof toJSON === 'function' ? callToJson(toJSON, value, key) : value
}

/** Reads `toJSON` from the kinds of value of which `JSON.stringify` does. */
export function toJsonOf(value: unknown): unknown {
  const mayHave =
    typeof value === 'object' || typeof value === 'function' || typeof value === 'bigint'
  return mayHave && value !== null ? (value as { toJSON?: unknown }).toJSON : undefined
}

/** The second half of `applyToJson`, for a caller that has read the method already. */
export function callToJson(toJSON: unknown, value: unknown, key: string | number): unknown {
  if (toJSON === DATE_TO_JSON && typeof value === 'object') return dateToJson(value as Date)
  return Reflect.apply(toJSON as () => unknown, value, [`${key}`])
}

/**
 * Takes the result of `applyToJson` through the replacer, unboxing, the guide and the `bigint`
 * option. Returns what to write, or `undefined` if JSON leaves the member out.
 */
export function settle(
  settings: Settings,
  holder: object | undefined,
  key: string | number,
  original: unknown,
  converted: unknown,
  guide: Guide | undefined,
): unknown {
  let value = converted
  if (settings.replacer !== undefined) {
    const given = value === INSTANT ? instantText() : value
    value = settings.replacer.call(holder ?? { '': original }, `${key}`, given)
    // What the replacer drops on purpose is not missing from a schema.
    if (value === undefined && given !== undefined) return undefined
  }
  if (typeof value === 'object') {
    if (value !== null && !Array.isArray(value) && isScalarWrapper(value)) value = unwrap(value)
  } else if (typeof value === 'function' || (typeof value === 'symbol' && value !== INSTANT)) {
    value = undefined
  }
  if (typeof value === 'bigint' && settings.bigint === 'string' && guide?.takesBigInt !== true) {
    value = `${value}`
  }
  if (guide !== undefined) value = guide.accept(value, original)
  if (typeof value !== 'bigint') return value
  if (settings.bigint === 'throw' && guide?.takesBigInt !== true) throw bigintFault()
  return new Verbatim(`${value}`)
}

function unwrap(wrapper: object): unknown {
  if (types.isNumberObject(wrapper)) return +wrapper
  if (types.isStringObject(wrapper)) return `${wrapper}`
  if (types.isBooleanObject(wrapper)) return Boolean.prototype.valueOf.call(wrapper)
  if (types.isBigIntObject(wrapper)) return BigInt.prototype.valueOf.call(wrapper)
  return isRaw(wrapper) ? new Verbatim(wrapper.rawJSON) : wrapper
}
