// The symbols of DEFLATE (RFC 1951, 3.2.5 and 3.2.7). Its three alphabets are numbered in one range, so that one loop
// can count all tokens and one can write them. A token is 32 bits: a symbol in the lower 16, and the value of its
// extra bits in the upper 16.

/** The first alphabet has the 256 literals, the end-of-block symbol, and 29 ranges of match lengths. */
export const END_OF_BLOCK: u32 = 256
export const FIRST_LENGTH: u32 = 257
export const LAST_LENGTH: u32 = 285
/** The second alphabet has 30 ranges of match distances. */
export const FIRST_DISTANCE: u32 = 286
/**
 * The third alphabet is used in the header to describe the other two. It has code lengths 0 to 15, and three kinds of
 * run.
 */
export const FIRST_CODE_LENGTH: u32 = 316
export const REPEAT: u32 = FIRST_CODE_LENGTH + 16
export const FEW_ZEROS: u32 = FIRST_CODE_LENGTH + 17
export const MANY_ZEROS: u32 = FIRST_CODE_LENGTH + 18
export const SYMBOLS: u32 = FIRST_CODE_LENGTH + 19

export const LARGEST_ALPHABET: u32 = FIRST_DISTANCE
/** The header needs at most one token for each symbol of the first two alphabets. */
export const HEADER_TOKENS_MOST: u32 = FIRST_CODE_LENGTH
export const LONGEST_CODE: u32 = 15
export const LONGEST_HEADER_CODE: u32 = 7

export const SHORTEST_MATCH: u32 = 3
export const LONGEST_MATCH: u32 = 258
export const WINDOW: u32 = 32_768

export function tokenOf(symbol: u32, extra: u32): u32 {
  return symbol | (extra << 16)
}

/**
 * After the first eight lengths, each group of four symbols takes one more extra bit. The longest length takes none.
 */
export function lengthToken(length: u32): u32 {
  const rank = length - SHORTEST_MATCH
  const bits = 29 - clz(rank | 4)
  const token = tokenOf(FIRST_LENGTH + 4 * bits + (rank >> bits), rank & ((1 << bits) - 1))
  return select(LAST_LENGTH, token, length === LONGEST_MATCH)
}

/** After the first four distances, each pair of symbols takes one more extra bit. */
export function distanceToken(distance: u32): u32 {
  const rank = distance - 1
  const bits = 30 - clz(rank | 2)
  return tokenOf(FIRST_DISTANCE + 2 * bits + (rank >> bits), rank & ((1 << bits) - 1))
}

export function extraBitsOf(symbol: u32): u32 {
  if (symbol < LAST_LENGTH) return max(0, (<i32>(symbol - FIRST_LENGTH) >> 2) - 1)
  if (symbol < FIRST_CODE_LENGTH) return max(0, (<i32>(symbol - FIRST_DISTANCE) >> 1) - 1)
  return symbol === MANY_ZEROS ? 7 : symbol === FEW_ZEROS ? 3 : symbol === REPEAT ? 2 : 0
}

// The fixed Huffman codes (RFC 1951, 3.2.6) are consecutive within each of five ranges of symbols.

export function fixedLengthOf(symbol: u32): u32 {
  if (symbol < END_OF_BLOCK) return symbol < 144 ? 8 : 9
  if (symbol < FIRST_DISTANCE) return symbol < 280 ? 7 : 8
  return 5
}

export function fixedCodeOf(symbol: u32): u32 {
  if (symbol < END_OF_BLOCK) return symbol < 144 ? 0b00110000 + symbol : 0b110010000 + symbol - 144
  if (symbol < FIRST_DISTANCE)
    return symbol < 280 ? symbol - END_OF_BLOCK : 0b11000000 + symbol - 280
  return symbol - FIRST_DISTANCE
}
