/**
 * Finds the shortest decimal that reads back as a double, without making a string.
 *
 * The value is scaled to 17 digits by a power of ten, and the rounding error of that product is
 * recovered exactly (Dekker's method). Every decimal closer than half the gap to the next double
 * reads back as the value. That half gap scales to between 0.55 and 11.1, so the answer is the
 * nearest multiple of 100, else of 10, else the nearest integer.
 */

/** 1e0 to 1e22 are exact as doubles. */
const POWERS = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n}`))
const LEAST_EXPONENT = -6
const DECADES = Float64Array.from({ length: 23 }, (_, n) => Number(`1e${n + LEAST_EXPONENT}`))
const LEAST_BINARY_EXPONENT = -20
const HALF_GAPS = Float64Array.from({ length: 72 }, (_, n) => {
  return Number(1n << BigInt(n)) / Number(1n << BigInt(53 - LEAST_BINARY_EXPONENT))
})
/** 2²⁷ + 1 splits a double into halves whose products are exact. */
const SPLITTER = 134_217_729
/** Far above the 1.5e-8 that the last sum can be off by. Closer calls go to the engine. */
const DOUBT = 1e-6
/** log10(2) × 2¹², for an estimate of the decimal exponent by a shift. */
const LOG10_OF_2 = 1233

const bits = new DataView(new ArrayBuffer(8))

/**
 * Reads a fraction of magnitude 1e-5 to 1e15 from `cell[0]`, and fills `found` with the first nine
 * digits, the last eight, and the decimal exponent. Returns `false` where it cannot be sure.
 */
export function shortestDigits(cell: Float64Array, found: Int32Array): boolean {
  const value = Math.abs(cell[0]!)
  bits.setFloat64(0, value, true)
  const highBits = bits.getInt32(4, true)
  // Below a power of two the gap is half as wide.
  if (((highBits << 12) | bits.getInt32(0, true)) === 0) return false
  const binaryExponent = (highBits >> 20) - 1023
  let exponent = (binaryExponent * LOG10_OF_2) >> 12
  if (value >= DECADES[exponent + 1 - LEAST_EXPONENT]!) exponent++

  const scale = POWERS[16 - exponent]!
  const product = value * scale
  const valueHigh = value * SPLITTER - (value * SPLITTER - value)
  const scaleHigh = scale * SPLITTER - (scale * SPLITTER - scale)
  const valueLow = value - valueHigh
  const scaleLow = scale - scaleHigh
  const error =
    valueHigh * scaleHigh -
    product +
    valueHigh * scaleLow +
    valueLow * scaleHigh +
    valueLow * scaleLow

  let upper = Math.floor(product * 1e-8)
  const exact = product - upper * 1e8 + error
  const halfGap = HALF_GAPS[binaryExponent - LEAST_BINARY_EXPONENT]! * scale

  let lower = Math.floor(exact * 0.01 + 0.5) * 100
  let distance = Math.abs(lower - exact)
  if (distance > halfGap + DOUBT) {
    lower = Math.floor(exact * 0.1 + 0.5) * 10
    distance = Math.abs(lower - exact)
    if (distance > halfGap + DOUBT) {
      lower = Math.floor(exact + 0.5)
      distance = Math.abs(lower - exact)
      if (distance > 0.5 - DOUBT) return false
    } else if (distance > 5 - DOUBT) return false
  }
  if (distance > halfGap - DOUBT) return false

  const carry = lower < 0 ? -1 : lower >= 1e8 ? 1 : 0
  upper += carry
  found[0] = upper
  found[1] = lower - carry * 1e8
  found[2] = exponent
  return upper >= 1e8 && upper < 1e9
}
