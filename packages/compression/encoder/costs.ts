// Computes how many bits the counted tokens will take, as far as that is possible without building Huffman codes.

import { countOf } from './codes'
import { extraBitsOf, FIRST_CODE_LENGTH, FIRST_DISTANCE, fixedLengthOf } from './symbols'

/**
 * The smallest possible header has three counts (14 bits) and twelve code lengths of 3 bits each. There are at least
 * twelve because some distance always has a code of at most 4 bits, and length 4 is twelfth in the header's order.
 */
const SHORTEST_HEADER: u32 = 14 + 12 * 3
/** The header spends at least one bit on each unused symbol, or at least this many bits on a run of them. */
const SHORTEST_GAP: u32 = 4

/** The fixed codes need no header. */
export function bitsInFixedCodes(): u32 {
  let bits: u32 = 0
  for (let symbol: u32 = 0; symbol < FIRST_CODE_LENGTH; symbol++) {
    const count = countOf(symbol)
    if (count > 0) bits += count * (fixedLengthOf(symbol) + extraBitsOf(symbol))
  }
  return bits
}

/**
 * Returns a lower bound on the size of the block with dynamic Huffman codes, including their header. For a short
 * block, such as a server-sent event, this can avoid building codes that would lose to the fixed ones.
 */
export function leastBitsInOwnCodes(): u32 {
  let bits = SHORTEST_HEADER
  let total: u32 = 0
  let gapStart: u32 = 0
  for (let symbol: u32 = 0; symbol < FIRST_CODE_LENGTH; symbol++) {
    const count = countOf(symbol)
    if (count === 0) continue
    bits += count * extraBitsOf(symbol)
    if (symbol >= FIRST_DISTANCE) bits += count
    else {
      if (symbol > gapStart) bits += min(symbol - gapStart, SHORTEST_GAP) + 1
      gapStart = symbol + 1
      total += count
      bits -= count * (32 - clz(count - 1))
    }
  }
  // No code beats the entropy, which is log2(total) - log2(count) bits for each token. The first term is rounded down
  // and the second up, so the result remains a lower bound.
  return max(0, <i32>(bits + total * (31 - clz(total))))
}
