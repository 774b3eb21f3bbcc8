// These functions convert UTF-16 text to UTF-8, with the escapes that a JSON string needs.

const QUOTE: u32 = 0x22
const BACKSLASH: u32 = 0x5c
const SPACE: u32 = 0x20
const UNITS_PER_STEP: usize = 32
/** The characters `\u` as a little-endian integer, so that one store writes both. */
const UNICODE_ESCAPE: u16 = 0x755c

/**
 * Writes the UTF-16 code units from address `from` up to `end`, and returns the address after the output. Each step
 * reads and stores 32 units, however few are left, so the text area and the output area both have that much padding.
 */
export function writeText(from: usize, end: usize, out: usize, escapes: bool): usize {
  while (true) {
    const special = copySixteen(from, out) | (copySixteen(from + 32, out + 16) << 16)
    const plain = <usize>ctz(special)
    const left = (end - from) >> 1
    if (left <= plain) return out + left
    from += plain * 2
    out += plain
    if (plain === UNITS_PER_STEP) continue

    // Non-ASCII characters come in runs, so this scalar loop continues until the next ASCII character.
    do {
      const unit = <u32>load<u16>(from)
      from += 2
      if (unit < 0x80) {
        if (escapes) out = writeEscape(unit, out)
        else store<u8>(out++, <u8>unit)
      } else if (unit < 0x800) {
        store<u16>(out, <u16>(0x80c0 | (unit >> 6) | ((unit & 0x3f) << 8)))
        out += 2
      } else if ((unit & 0xf800) !== 0xd800) {
        store<u32>(out, 0x8080e0 | (unit >> 12) | ((unit & 0xfc0) << 2) | ((unit & 0x3f) << 16))
        out += 3
      } else if (unit < 0xdc00 && from < end && (load<u16>(from) & 0xfc00) === 0xdc00) {
        // `from < end` keeps lone surrogates of two adjacent strings from being joined into a pair.
        out = writePair(unit, load<u16>(from), out)
        from += 2
      } else if (escapes) {
        out = writeEscape(unit, out)
      } else {
        // A lone surrogate becomes the replacement character U+FFFD, as it does in `Buffer.from`.
        store<u32>(out, 0xbdbfef)
        out += 3
      }
    } while (from < end && load<u16>(from) >= 0x80)
  }
}

/**
 * Stores 16 code units as one byte each. Returns a bitmask of the units that this may have written wrongly: quotes,
 * backslashes, control characters and anything that is not ASCII.
 */
function copySixteen(from: usize, out: usize): u32 {
  // Narrowing saturates a unit over 0xff to 0xff or 0. As signed bytes, both are less than a space.
  const bytes = i8x16.narrow_i16x8_u(v128.load(from), v128.load(from, 16))
  v128.store(out, bytes)
  const isQuote = i8x16.eq(bytes, i8x16.splat(<i8>QUOTE))
  const isBackslash = i8x16.eq(bytes, i8x16.splat(<i8>BACKSLASH))
  const isControlOrWide = i8x16.lt_s(bytes, i8x16.splat(<i8>SPACE))
  return i8x16.bitmask(v128.or(v128.or(isQuote, isBackslash), isControlOrWide))
}

function writePair(lead: u32, trail: u32, out: usize): usize {
  const point = 0x10000 + ((lead & 0x3ff) << 10) + (trail & 0x3ff)
  const upper = (point >> 18) | (((point >> 12) & 0x3f) << 8)
  const lower = ((point >> 6) & 0x3f) | ((point & 0x3f) << 8)
  store<u32>(out, 0x808080f0 | upper | (lower << 16))
  return out + 4
}

function writeEscape(unit: u32, out: usize): usize {
  const letter = letterOf(unit)
  if (letter === 0) return writeUnicodeEscape(unit, out)
  store<u16>(out, <u16>(BACKSLASH | (letter << 8)))
  return out + 2
}

/** Returns the letter of a short escape such as `\n`, or 0 if the code unit has no short escape. */
function letterOf(unit: u32): u32 {
  if (unit === QUOTE || unit === BACKSLASH) return unit
  // The constant holds the letters for the code units 8 to 13, lowest byte first: b, t, n, none, f, r.
  return unit - 8 < 6 ? <u32>(<u64>0x7266006e7462 >> ((unit - 8) * 8)) & 0xff : 0
}

export function writeUnicodeEscape(unit: u32, out: usize): usize {
  store<u16>(out, UNICODE_ESCAPE)
  for (let n: u32 = 0; n < 4; n++) {
    const digit = (unit >> (12 - 4 * n)) & 0xf
    store<u8>(out + n, <u8>(digit < 10 ? 0x30 + digit : 0x61 - 10 + digit), 2)
  }
  return out + 6
}
