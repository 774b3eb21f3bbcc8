import { types } from 'node:util'
import { DATE_TO_JSON, dateToJson, INSTANT, instantText } from './date.js'
import { bigintFault } from './fault.js'
import type { Guide } from './guide.js'
import type { Settings } from './settings.js'

// These are the steps between reading a property or item and writing it, in the order of `JSON.stringify`.

/** Wraps JSON text that is written unchanged, with no quotes or escapes added. */
export class Verbatim {
  constructor(readonly text: string) {}
}

const { isBoxedPrimitive, isProxy } = types
const isRawJson = Object.hasOwn(JSON, 'isRawJSON')
  ? (JSON as unknown as { isRawJSON(value: unknown): boolean }).isRawJSON
  : undefined

/** Whether an object that is not an array is a boxed primitive or a `JSON.rawJSON` value. */
export function isScalarWrapper(value: object): boolean {
  return isBoxedPrimitive(value) || isRaw(value)
}

/**
 * Whether an object suits a fast `for…in` loop. V8 stores an object without a prototype as a hash table (dictionary
 * mode). A single such object, or a single Proxy, makes a `for…in` loop permanently slower.
 */
export function isEnumerableInPlace(object: object): boolean {
  return !isProxy(object) && object instanceof Object
}

/** A `JSON.rawJSON` value has no prototype. Testing for that first avoids a call into V8 for ordinary objects. */
function isRaw(value: object): value is { rawJSON: string } {
  return isRawJson !== undefined && !(value instanceof Object) && isRawJson(value)
}

/** Calls the value's `toJSON` if it has one. An ordinary Date gives `INSTANT`. */
export function applyToJson(value: unknown, key: string | number): unknown {
  const toJSON = toJsonOf(value)
  return typeof toJSON === 'function' ? callToJson(toJSON, value, key) : value
}

/** Reads `toJSON` from the same types as `JSON.stringify` does: objects, functions and BigInts. */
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
 * Passes the result of `applyToJson` through the replacer, unboxing, the schema's guide and the `bigint` option.
 * Returns what to write, or `undefined` if the value has no JSON form or is to be omitted.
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
    // A property that the replacer drops on purpose skips the guide, so the schema does not report it as missing.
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
