import { isBuiltIn } from './built-ins.js'

/**
 * Stands for the ISO text of the Date that `dateToJson` saw last. No user code may run between
 * that call and the use of `instantTime`.
 */
export const INSTANT: unique symbol = Symbol('instant')
/** The time of that Date. In a variable it would be boxed on the heap. */
export const instantTime: Float64Array = new Float64Array(1)

/** A method that was replaced before this module loaded equals nothing. */
function builtIn(method: unknown, name: string): unknown {
  return isBuiltIn(method, name) ? method : Symbol('replaced')
}

const toJson = builtIn(Date.prototype.toJSON, 'toJSON')
const toIsoString = builtIn(Date.prototype.toISOString, 'toISOString')
const toPrimitive = builtIn(Date.prototype[Symbol.toPrimitive], '[Symbol.toPrimitive]')
const timeValue = builtIn(Date.prototype.valueOf, 'valueOf')
/** Gives the same as `valueOf`, but the engine inlines it, and boxes no number. */
const getTime = builtIn(Date.prototype.getTime, 'getTime')
const readTimeValue = (typeof getTime === 'function' ? getTime : timeValue) as () => number
export const DATE_TO_JSON: unknown = toJson

/** Outside the years 0 to 9999, ISO text has a sign and six digits. */
const YEAR_0 = -62_167_219_200_000
const YEAR_10000 = 253_402_300_800_000

/** Does what the built-in `toJSON` does, reading each method once, but makes no string. */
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

/** Lets the built-in `toJSON` finish on a stand-in that replays what was read from the date. */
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
