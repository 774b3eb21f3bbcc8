// These functions format numbers as JavaScript does. Each `write…` function returns the address after its output, and
// may overwrite up to 24 bytes past that address.

const MINUS: u8 = 0x2d
const POINT: u8 = 0x2e
const ZEROS: u64 = 0x3030303030303030
const E8: u64 = 100_000_000
const E16: u64 = E8 * E8
const HIDDEN_BIT: u64 = 1 << 52

/** 5⁰ to 5²². */
const POWERS_OF_FIVE = memory.data<u64>([
  1, 5, 25, 125, 625, 3125, 15625, 78125, 390625, 1953125, 9765625, 48828125, 244140625, 1220703125,
  6103515625, 30517578125, 152587890625, 762939453125, 3814697265625, 19073486328125,
  95367431640625, 476837158203125, 2384185791015625,
])

function powerOfFive(exponent: i32): u64 {
  return load<u64>(POWERS_OF_FIVE + <usize>exponent * 8)
}

/**
 * Returns the eight decimal digits of a number under 10⁸, one per byte. It splits them into groups of four, two and
 * one, and treats each group as a lane of one 64-bit integer, so that all groups are split at once.
 */
export function eightDigits(value: u32): u64 {
  const upper = value / 10_000
  const fours = <u64>upper | ((<u64>(value - upper * 10_000)) << 32)
  // These multiplications and shifts divide each lane by 100, and then by 10.
  const hundreds = ((fours * 10_486) >> 20) & 0x0000007f0000007f
  const twos = hundreds | ((fours - hundreds * 100) << 16)
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f
  return tens | ((twos - tens * 10) << 8)
}

export function writeInteger(value: i32, out: usize): usize {
  store<u8>(out, MINUS)
  return writeNatural(<u64>abs(<i64>value), out + (value >>> 31))
}

/** Writes a non-negative integer under 10¹⁶. */
function writeNatural(value: u64, out: usize): usize {
  if (value < E8) return writeLeading(<u32>value, out)
  const upper = value / E8
  out = writeLeading(<u32>upper, out)
  store<u64>(out, eightDigits(<u32>(value - upper * E8)) | ZEROS)
  return out + 8
}

/** Writes a number of one to eight digits. The leading zeros are shifted out. */
function writeLeading(value: u32, out: usize): usize {
  const digits = eightDigits(value)
  const zeros = ctz(digits | (1 << 56)) >> 3
  store<u64>(out, (digits | ZEROS) >> (zeros * 8))
  return out + 8 - <usize>zeros
}

/** Writes a double whose magnitude is at least 10⁻⁶ and under 2⁵³. JavaScript prints those without an exponent. */
export function writeDouble(signed: f64, out: usize): usize {
  store<u8>(out, MINUS)
  const value = abs(signed)
  const whole = <u64>(<i64>value)
  out = writeNatural(whole, out + (signed < 0 ? 1 : 0))
  if (value === floor(value)) return out

  const bits = reinterpret<u64>(value)
  const significand = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT
  const halvings = 1075 - <i32>(bits >> 52)
  // `places` is the fewest decimal places that distinguish this double from its neighbours. The constants are log10(2)
  // and log10(4/3) in units of 2⁻²⁰. The second corrects for a power of two, whose lower neighbour is only half as far
  // away as its upper one.
  const places = ((halvings * 315_653 + (significand === HIDDEN_BIT ? 131_008 : 0)) >> 20) + 1
  const scale = powerOfFive(places)
  const digits = shortest(significand, scale, halvings - places)
  store<u8>(out, POINT)
  return writePlaces(digits - ((whole * scale) << places), places, out + 1)
}

/**
 * Picks the digits to print for `significand × scale ÷ 2^shift`. Of the integers that parse back to the same double,
 * it picks one that ends in zero if there is one, and otherwise the nearest, as Giulietti's Schubfach algorithm does.
 * The supported range is so narrow that all products are exact, and no table of rounded powers is needed.
 */
function shortest(significand: u64, scale: u64, shift: i32): u64 {
  // `least`, `exact` and `most` are in units of a quarter. A decimal that lies exactly on a bound parses back to this
  // double only if the significand is even.
  const odd = significand & 1
  const below = significand === HIDDEN_BIT ? 1 : 2
  const least = scaled(significand * 4 - below, scale, shift) + odd
  const exact = scaled(significand * 4, scale, shift)
  const most = scaled(significand * 4 + 2, scale, shift) - odd

  const down = exact >> 2
  const tens = (down / 10) * 10
  if (tens * 4 >= least) return tens
  if ((tens + 10) * 4 <= most) return tens + 10
  if (down * 4 < least) return down + 1
  if ((down + 1) * 4 > most) return down
  return down + ((exact & 3) + (down & 1) > 2 ? 1 : 0)
}

/** Returns `a × b ÷ 2^shift`. An inexact result is rounded to odd, so that it never ties with an even number. */
function scaled(a: u64, b: u64, shift: i32): u64 {
  const aLow = a & 0xffffffff
  const bLow = b & 0xffffffff
  const middle = (a >> 32) * bLow + aLow * (b >> 32) + ((aLow * bLow) >> 32)
  const high = (a >> 32) * (b >> 32) + (middle >> 32)
  const low = a * b
  const isInexact = (low & (((<u64>1) << shift) - 1)) !== 0
  // `high` is shifted in two steps, because a single shift by 64 would leave it unchanged.
  return ((high << 1) << (63 - shift)) | (low >> shift) | (isInexact ? 1 : 0)
}

/** Writes `fraction` as `places` decimal places, without trailing zeros. */
function writePlaces(fraction: u64, places: i32, out: usize): usize {
  if (places > 16) {
    const extra = places - 16
    const top = fraction / E16
    store<u64>(out, (eightDigits(<u32>top) | ZEROS) >> ((8 - extra) * 8))
    out += extra
    fraction -= top * E16
    if (fraction === 0) {
      while (load<u8>(out - 1) === <u8>ZEROS) out--
      return out
    }
  } else {
    fraction = (fraction * powerOfFive(16 - places)) << (16 - places)
  }
  const upper = fraction / E8
  const lower = <u32>(fraction - upper * E8)
  let digits = eightDigits(<u32>upper)
  if (lower !== 0) {
    store<u64>(out, digits | ZEROS)
    out += 8
    digits = eightDigits(lower)
  }
  store<u64>(out, digits | ZEROS)
  return out + 8 - <usize>(clz(digits) >> 3)
}
