import * as ascii from './ascii.js'
import { FOUR_DIGITS } from './digits.js'
import { shortestDigits } from './shortest-digits.js'

// Module constants fold into optimized code, while imports are loaded at each use.
const { MINUS, POINT, ZERO, writeAscii } = ascii
const DIGITS = FOUR_DIGITS

/** Hands a double to `writeDouble`. As an argument it would be boxed on the heap. */
const doubleCell = new Float64Array(1)
export const DOUBLE: Float64Array = doubleCell

/** Decimals from here up to `SHORT_BELOW` have at most 15 digits when given eight places. */
const FIXED_FROM = 1e-5
const SHORT_BELOW = 1e7
const FIXED_BELOW = 1e15
const ZERO_POINT_ZEROS = ascii.word('0.00')
const ZEROS = ascii.word('0000')
const digitsOut = new Int32Array(3)

// Each writer here may store a few bytes past the position it returns, within the output's slack.

export function writeNumber(view: DataView, value: number, pos: number): number {
  if ((value | 0) === value) return writeInt32(view, value | 0, pos)
  doubleCell[0] = value
  return writeDouble(view, pos)
}

export function writeInt32(view: DataView, value: number, pos: number): number {
  if (value >= 0) return writeNatural(view, value, pos)
  if (value === -0x80000000) return writeAscii(view, '-2147483648', pos)
  view.setUint8(pos, MINUS)
  return writeNatural(view, -value | 0, pos + 1)
}

/** Writes the number in `DOUBLE`. */
export function writeDouble(view: DataView, start: number): number {
  const signed = doubleCell[0]!
  const value = Math.abs(signed)
  if (value >= FIXED_FROM && value < FIXED_BELOW) {
    let pos = start
    if (signed < 0) view.setUint8(pos++, MINUS)
    const whole = Math.floor(value)
    if (value < SHORT_BELOW) {
      // A decimal of up to 15 digits that reads back as the value is its shortest form.
      const scaled = Math.floor(value * 1e8 + 0.5)
      if (scaled / 1e8 === value) {
        pos = writeNatural(view, whole | 0, pos)
        return writePlaces(view, (scaled - whole * 1e8) | 0, pos)
      }
    }
    if (whole === value) {
      const upper = Math.floor(value / 1e8)
      if (upper === 0) return writeNatural(view, value | 0, pos)
      return writeEight(view, (value - upper * 1e8) | 0, writeNatural(view, upper | 0, pos))
    }
    if (shortestDigits(doubleCell, digitsOut)) return writeSeventeen(view, pos)
  }
  return writeAscii(view, Number.isFinite(signed) ? `${signed}` : 'null', start)
}

function writeNatural(view: DataView, value: number, pos: number): number {
  if (value < 1e4) return writeLeading(view, value, pos)
  const upper = (value / 1e4) | 0
  let end: number
  if (upper < 1e4) end = writeLeading(view, upper, pos)
  else {
    const top = (upper / 1e4) | 0
    end = writeLeading(view, top, pos) + 4
    view.setInt32(end - 4, DIGITS[upper - top * 1e4]!, true)
  }
  view.setInt32(end, DIGITS[value - upper * 1e4]!, true)
  return end + 4
}

/** One to four digits: the leading zeros are shifted out of the table's entry. */
function writeLeading(view: DataView, value: number, pos: number): number {
  const zeros = ((value - 10) >>> 31) + ((value - 100) >>> 31) + ((value - 1000) >>> 31)
  view.setInt32(pos, DIGITS[value]! >> (zeros << 3), true)
  return pos + 4 - zeros
}

function writeEight(view: DataView, value: number, pos: number): number {
  const upper = (value / 1e4) | 0
  view.setInt32(pos, DIGITS[upper]!, true)
  view.setInt32(pos + 4, DIGITS[value - upper * 1e4]!, true)
  return pos + 8
}

/** Writes eight decimal places, without the zeros at their end. */
function writePlaces(view: DataView, places: number, pos: number): number {
  if (places === 0) return pos
  view.setUint8(pos, POINT)
  const upper = (places / 1e4) | 0
  const lower = places - upper * 1e4
  view.setInt32(pos + 1, DIGITS[upper]!, true)
  if (lower === 0) return pos + 5 - (Math.clz32(DIGITS[upper]! ^ ZEROS) >> 3)
  view.setInt32(pos + 5, DIGITS[lower]!, true)
  return pos + 9 - (Math.clz32(DIGITS[lower]! ^ ZEROS) >> 3)
}

/** Lays out what `shortestDigits` found, around a decimal point. */
function writeSeventeen(view: DataView, pos: number): number {
  const upper = digitsOut[0]!
  const exponent = digitsOut[2]!
  let first = pos + 1
  if (exponent < 0) {
    view.setInt32(pos, ZERO_POINT_ZEROS, true)
    view.setInt32(pos + 4, ZEROS, true)
    first -= exponent
  }
  const leading = (upper / 1e8) | 0
  view.setUint8(first, ZERO + leading)
  writeEight(view, upper - leading * 1e8, first + 1)
  let end = writeEight(view, digitsOut[1]!, first + 9)
  if (exponent >= 0) {
    for (let i = 0; i <= exponent; i++) view.setUint8(pos + i, view.getUint8(first + i))
    view.setUint8(first + exponent, POINT)
  }
  while (view.getUint8(end - 1) === ZERO) end--
  return end
}
