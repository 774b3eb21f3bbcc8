import { isBuiltIn } from './built-ins.js'

/**
 * A placeholder for the ISO string of the Date that `dateToJson` saw last. No user code may run between that call and
 * the read of `instantTime`.
 */
export const INSTANT: unique symbol = Symbol('instant')
/** The timestamp of that Date. In a plain variable, V8 would box the number on the heap. */
export const instantTime: Float64Array = new Float64Array(1)

/** Returns the method if it is the built-in. If it was replaced, this returns a symbol that equals no method. */
function builtIn(method: unknown, name: string): unknown {
  return isBuiltIn(method, name) ? method : Symbol('replaced')
}

const toJson = builtIn(Date.prototype.toJSON, 'toJSON')
const toIsoString = builtIn(Date.prototype.toISOString, 'toISOString')
const toPrimitive = builtIn(Date.prototype[Symbol.toPrimitive], '[Symbol.toPrimitive]')
const timeValue = builtIn(Date.prototype.valueOf, 'valueOf')
/** `getTime` returns the same as `valueOf`, but V8 inlines it, and does not box the result. */
const getTime = builtIn(Date.prototype.getTime, 'getTime')
const readTimeValue = (typeof getTime === 'function' ? getTime : timeValue) as () => number
export const DATE_TO_JSON: unknown = toJson

/** Outside the years 0 to 9999, the year of an ISO string has a sign and six digits. */
const YEAR_0 = -62_167_219_200_000
const YEAR_10000 = 253_402_300_800_000

/**
 * Does what `Date.prototype.toJSON` does, and reads each method once, but returns `INSTANT` instead of a string for
 * an ordinary Date.
 */
export function dateToJson(date: Date): unknown {
  const convert = date[Symbol.toPrimitive]
  if (convert !== toPrimitive) return customDateToJson(date, convert, undefined)
  const readTime = date.valueOf
  if (readTime !== timeValue) return customDateToJson(date, convert, { readTime })
  const time = readTimeValue.call(date)
  if (Number.isNaN(time)) return null
  const format = date.toISOString
  if (format !== toIsoString || time < YEAR_0 || time >= YEAR_10000) return format.call(date)
  instantTime[0] = time
  return INSTANT
}

/**
 * Handles a Date with overridden methods. It runs the built-in `toJSON` on a stand-in object that supplies the
 * methods already read from the Date, so that none is read twice.
 */
function customDateToJson(
  date: Date,
  convert: unknown,
  read: { readTime: unknown } | undefined,
): unknown {
  const bound = (method: unknown): unknown =>
    typeof method === 'function' ? method.bind(date) : method
  return (toJson as () => unknown).call({
    [Symbol.toPrimitive]: read === undefined ? bound(convert) : undefined,
    get valueOf(): unknown {
      return bound(read === undefined ? date.valueOf : read.readTime)
    },
    get toString(): unknown {
      return bound(date.toString)
    },
    get toISOString(): unknown {
      return bound(date.toISOString)
    },
  })
}

/** The text that `INSTANT` stands for. */
export function instantText(): string {
  return new Date(instantTime[0]!).toISOString()
}
