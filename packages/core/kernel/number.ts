// Numbers as JavaScript prints them. Each writer may store up to 24 bytes past what it returns.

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

/** The eight digits of a number under 10⁸, one in each byte, split by halves in all lanes at once. */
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

/** For a value under 10¹⁶. */
function writeNatural(value: u64, out: usize): usize {
  if (value < E8) return writeLeading(<u32>value, out)
  const upper = value / E8
  out = writeLeading(<u32>upper, out)
  store<u64>(out, eightDigits(<u32>(value - upper * E8)) | ZEROS)
  return out + 8
}

/** One to eight digits: the leading zeros are shifted out. */
function writeLeading(value: u32, out: usize): usize {
  const digits = eightDigits(value)
  const zeros = ctz(digits | (1 << 56)) >> 3
  store<u64>(out, (digits | ZEROS) >> (zeros * 8))
  return out + 8 - <usize>zeros
}

/** For a magnitude from 10⁻⁶ to under 2⁵³, which JavaScript prints without an exponent. */
export function writeDouble(signed: f64, out: usize): usize {
  store<u8>(out, MINUS)
  const value = abs(signed)
  const whole = <u64>(<i64>value)
  out = writeNatural(whole, out + (signed < 0 ? 1 : 0))
  if (value === floor(value)) return out

  const bits = reinterpret<u64>(value)
  const significand = (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT
  const halvings = 1075 - <i32>(bits >> 52)
  // The fewest decimal places that tell this double from its neighbours. The constants are
  // log10(2) and log10(4/3) in units of 2⁻²⁰. Below a power of two, the neighbour is twice as near.
  const places = ((halvings * 315_653 + (significand === HIDDEN_BIT ? 131_008 : 0)) >> 20) + 1
  const scale = powerOfFive(places)
  const digits = shortest(significand, scale, halvings - places)
  store<u8>(out, POINT)
  return writePlaces(digits - ((whole * scale) << places), places, out + 1)
}

/**
 * Of the integers that read back as `significand × scale ÷ 2^shift`, picks one that ends in zero if
 * there is one, and else the nearest. This is the choice of Giulietti's Schubfach method. The range
 * is so narrow that all products are exact, and no table of rounded powers is needed.
 */
function shortest(significand: u64, scale: u64, shift: i32): u64 {
  // All three are in quarters. A bound itself reads back as the value only if the value is even.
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

/** `a × b ÷ 2^shift`, made odd if it is not exact, so that it never ties with an even number. */
function scaled(a: u64, b: u64, shift: i32): u64 {
  const aLow = a & 0xffffffff
  const bLow = b & 0xffffffff
  const middle = (a >> 32) * bLow + aLow * (b >> 32) + ((aLow * bLow) >> 32)
  const high = (a >> 32) * (b >> 32) + (middle >> 32)
  const low = a * b
  const isInexact = (low & (((<u64>1) << shift) - 1)) !== 0
  // Two shifts, since one by 64 would do nothing.
  return ((high << 1) << (63 - shift)) | (low >> shift) | (isInexact ? 1 : 0)
}

/** Writes `fraction` in `places` digits, without the zeros at their end. */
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
