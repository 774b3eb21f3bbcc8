// What the counted tokens cost, in bits, as far as that can be told without building codes.

import { countOf } from './codes'
import { extraBitsOf, FIRST_CODE_LENGTH, FIRST_DISTANCE, fixedLengthOf } from './symbols'

/** Three counts, and twelve lengths of 3 bits: some distance has a code of at most 4 bits, which is listed twelfth. */
const SHORTEST_HEADER: u32 = 14 + 12 * 3
/** The header spends a bit or more on each unused symbol, or at least this much on a run of them. */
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

/** No codes of the block's own, with their header, take fewer. Building them would cost an event a tenth of its time. */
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
  // No code beats the entropy, which is log2(total) - log2(count) for each token. Both are rounded against it.
  return max(0, <i32>(bits + total * (31 - clz(total))))
}
