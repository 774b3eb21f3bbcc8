import { eightDigits } from './number'

const MS_PER_DAY: u64 = 86_400_000
const DAYS_PER_400_YEARS: u32 = 146_097
const DAYS_PER_4_YEARS: u32 = 1461
/** The days from 1 March of the year -400 to 1970. Counting years from March puts the leap day at the year's end. */
const DAYS_BEFORE_1970: i64 = 719_468 + DAYS_PER_400_YEARS

/** The template `"0000-00-00T00:00:00.000Z"` as four little-endian integers. The digits are ORed into its zeros. */
const YEAR_MONTH: u64 = 0x30302d3030303022
const DAY_HOUR: u64 = 0x303a30305430302d
const SECONDS: u64 = 0x3030302e30303a30
const ZULU_QUOTE: u16 = 0x225a

/** Writes a timestamp in the years 0 to 9999 as `toISOString` does, in quotes. */
export function writeDate(time: f64, out: usize): usize {
  const ms = <u64>(<i64>time + DAYS_BEFORE_1970 * <i64>MS_PER_DAY)
  const days = <u32>(ms / MS_PER_DAY)
  const msOfDay = <u32>(ms - <u64>days * MS_PER_DAY)

  const century = (4 * days + 3) / DAYS_PER_400_YEARS
  const quarterDays = (4 * days + 3 - century * DAYS_PER_400_YEARS) | 3
  const yearOfCentury = quarterDays / DAYS_PER_4_YEARS
  const dayFromMarch = (quarterDays - yearOfCentury * DAYS_PER_4_YEARS) >> 2
  // From March on, every five months have 153 days.
  const monthFromMarch = (5 * dayFromMarch + 2) / 153
  const day = dayFromMarch - (153 * monthFromMarch + 2) / 5 + 1
  const nextYear: u32 = monthFromMarch >= 10 ? 1 : 0
  const month = monthFromMarch + 3 - 12 * nextYear
  const year = 100 * century + yearOfCentury + nextYear - 400
  const minutes = msOfDay / 60_000
  const hour = minutes / 60

  // These hold the digits YYYYMMDD, 0000hhmm and 000ssfff, one per byte, with the first digit in the lowest byte.
  const date = eightDigits(year * 10_000 + month * 100 + day)
  const clock = eightDigits(hour * 100 + minutes - hour * 60)
  const rest = eightDigits(msOfDay - minutes * 60_000)
  store<u64>(out, YEAR_MONTH | move(date, 0, 4, 1) | move(date, 4, 2, 6))
  store<u64>(out, DAY_HOUR | move(date, 6, 2, 1) | move(clock, 4, 2, 4) | move(clock, 6, 1, 7), 8)
  store<u64>(out, SECONDS | move(clock, 7, 1, 0) | move(rest, 3, 2, 2) | move(rest, 5, 3, 5), 16)
  store<u16>(out, ZULU_QUOTE, 24)
  return out + 26
}

/** Extracts `count` bytes at byte offset `from`, and shifts them to byte offset `to`. */
function move(bytes: u64, from: u64, count: u64, to: u64): u64 {
  return ((bytes >> (from * 8)) & (((<u64>1) << (count * 8)) - 1)) << (to * 8)
}
