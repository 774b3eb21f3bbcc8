import * as ascii from './ascii.js'
import { FOUR_DIGITS } from './digits.js'

const { QUOTE, word } = ascii
const DIGITS = FOUR_DIGITS

/**
 * Stands for the ISO text of the Date that `dateToJson` saw last. No user code may run between
 * that call and `writeInstant`.
 */
const instant: unique symbol = Symbol('instant')
export const INSTANT: symbol = instant
const instantTime = new Float64Array(1)

/** A method that was replaced before this module loaded equals nothing. */
function builtIn(method: unknown, name: string): unknown {
  const source = typeof method === 'function' ? Function.prototype.toString.call(method) : ''
  return source === `function ${name}() { [native code] }` ? method : Symbol('replaced')
}

const toJson = builtIn(Date.prototype.toJSON, 'toJSON')
const toIsoString = builtIn(Date.prototype.toISOString, 'toISOString')
const toPrimitive = builtIn(Date.prototype[Symbol.toPrimitive], '[Symbol.toPrimitive]')
const timeValue = builtIn(Date.prototype.valueOf, 'valueOf')
/** Gives the same as `valueOf`, but the engine inlines it, and boxes no number. */
const getTime = builtIn(Date.prototype.getTime, 'getTime')
const readTimeValue = (typeof getTime === 'function' ? getTime : timeValue) as () => number
export const DATE_TO_JSON: unknown = toJson

const MS_PER_DAY = 86_400_000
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
  return instant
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

const DAYS_PER_ERA = 146_097
/** From 1 March of the year -400 to 1970: eras start in March, and no count is negative. */
const DAYS_BEFORE_1970 = 719_468 + DAYS_PER_ERA
const DASHES = word('-\0\0-')
const T_AT_2 = word('\0\0T')
const ISO_LENGTH = 24
const DAY_LENGTH = 10
const COLON_AT_1 = word('\0:')
const COLON_POINT = word(':\0\0.')
const ZULU = word('\0\0\0Z')

/** Writes `INSTANT` in quotes, by civil-date arithmetic. */
export function writeInstant(view: DataView, pos: number): number {
  const time = instantTime[0]!
  const epochDay = Math.floor(time / MS_PER_DAY)
  const msOfDay = (time - epochDay * MS_PER_DAY) | 0

  const quarterDays = 4 * ((epochDay | 0) + DAYS_BEFORE_1970) + 3
  const century = (quarterDays / DAYS_PER_ERA) | 0
  const quartersInCentury = (quarterDays - century * DAYS_PER_ERA) | 3
  const yearInCentury = (quartersInCentury / 1461) | 0
  const dayFromMarch = (quartersInCentury - yearInCentury * 1461) >> 2
  const monthFromMarch = ((5 * dayFromMarch + 2) / 153) | 0
  const day = dayFromMarch - (((153 * monthFromMarch + 2) / 5) | 0) + 1
  const nextYear = monthFromMarch >= 10 ? 1 : 0
  const month = monthFromMarch + 3 - 12 * nextYear
  const year = 100 * century + yearInCentury + nextYear - 400

  const seconds = (msOfDay / 1000) | 0
  const minutes = (seconds / 60) | 0
  const hours = (minutes / 60) | 0
  const hourDigits = twoDigits(hours)

  view.setUint8(pos, QUOTE)
  view.setInt32(pos + 1, DIGITS[year]!, true)
  view.setInt32(pos + 5, DASHES | (twoDigits(month) << 8), true)
  view.setInt32(pos + 9, twoDigits(day) | T_AT_2 | (hourDigits << 24), true)
  view.setInt32(
    pos + 13,
    (hourDigits >> 8) | COLON_AT_1 | (twoDigits(minutes - hours * 60) << 16),
    true,
  )
  view.setInt32(pos + 17, COLON_POINT | (twoDigits(seconds - minutes * 60) << 8), true)
  view.setInt32(pos + 21, (DIGITS[msOfDay - seconds * 1000]! >> 8) | ZULU, true)
  view.setUint8(pos + ISO_LENGTH + 1, QUOTE)
  return pos + ISO_LENGTH + 2
}

/** Writes only the `YYYY-MM-DD` of `INSTANT`, in quotes. */
export function writeInstantDay(view: DataView, pos: number): number {
  writeInstant(view, pos)
  view.setUint8(pos + DAY_LENGTH + 1, QUOTE)
  return pos + DAY_LENGTH + 2
}

function twoDigits(value: number): number {
  return DIGITS[value]! >> 16
}
