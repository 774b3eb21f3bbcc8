// Writes bits to the output, least significant first. `waiting` holds up to seven bits of an incomplete byte.

import { codeOf, lengthOf, totalLengthOf } from './codes'
import { OUTPUT } from './memory'

let out: usize = OUTPUT
let waiting: u64 = 0
let waitingCount: u64 = 0

export function rewind(): void {
  out = OUTPUT
  waiting = waitingCount = 0
}

export function writeBits(value: u32, count: u32): void {
  waiting |= (<u64>value) << waitingCount
  waitingCount += count
  store<u64>(out, waiting)
  out += <usize>(waitingCount >> 3)
  waiting >>= waitingCount & ~7
  waitingCount &= 7
}

/**
 * An inlined `writeBits` that keeps its state in locals and writes two tokens at a time. A token takes at most 15 +
 * 13 bits, so two fit in 64 bits along with the waiting ones. Every iteration stores unconditionally, so the loop
 * body has no branch to mispredict.
 */
export function writeTokens(start: usize, end: usize): void {
  let to = out
  let bits = waiting
  let count = waitingCount
  let token = start
  for (; token + 4 < end; token += 8) {
    const first = sizeOf(token)
    bits |= (bitsOf(token) | (bitsOf(token + 4) << first)) << count
    count += first + sizeOf(token + 4)
    store<u64>(to, bits)
    to += <usize>(count >> 3)
    bits >>= count & ~7
    count &= 7
  }
  out = to
  waiting = bits
  waitingCount = count
  if (token < end) writeBits(<u32>bitsOf(token), <u32>sizeOf(token))
}

function bitsOf(token: usize): u64 {
  const symbol = <u32>load<u16>(token)
  return codeOf(symbol) | ((<u32>load<u16>(token, 2)) << lengthOf(symbol))
}

function sizeOf(token: usize): u64 {
  return totalLengthOf(load<u16>(token))
}

/** How many bits have been written. */
export function written(): u32 {
  return <u32>(out - OUTPUT) * 8 + <u32>waitingCount
}
