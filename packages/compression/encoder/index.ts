// The encoder: AssemblyScript that compresses one body as DEFLATE (RFC 1951). It keeps nothing from
// one body to the next. docs/architecture.md follows an example through it.

import { rewind, writeTokens, written } from './bits'
import { buildCodes, countTokens, forgetCodes } from './codes'
import { writeHeader } from './header'
import { findMatches } from './matches'
import { INPUT, LARGEST_BODY, LARGEST_STORED, OUTPUT, STORED_HEADER, TOKENS } from './memory'
import { FIRST_CODE_LENGTH, FIRST_DISTANCE, LONGEST_CODE } from './symbols'

export { INPUT, LARGEST_BODY, OUTPUT }

/** Compresses the `size` bytes at INPUT. Returns how many it has written at OUTPUT. */
export function deflate(size: u32): u32 {
  const end = findMatches(size)
  forgetCodes()
  countTokens(TOKENS, end)
  const bits =
    buildCodes(0, FIRST_DISTANCE, LONGEST_CODE) +
    buildCodes(FIRST_DISTANCE, FIRST_CODE_LENGTH, LONGEST_CODE)
  rewind()
  writeHeader()
  const codedSize = (written() + bits + 7) >> 3
  if (codedSize >= size + STORED_HEADER) return writeStored(size)
  writeTokens(TOKENS, end)
  return codedSize
}

/** Writes the body as it is, in blocks that each start with: whether it is the last, its size, and that inverted. */
function writeStored(size: u32): u32 {
  let out = OUTPUT
  let at: u32 = 0
  do {
    const part = min<u32>(size - at, LARGEST_STORED)
    store<u8>(out, <u8>(at + part === size))
    store<u16>(out, <u16>part, 1)
    store<u16>(out, <u16>~part, 3)
    memory.copy(out + STORED_HEADER, INPUT + at, part)
    out += STORED_HEADER + part
    at += part
  } while (at < size)
  return <u32>(out - OUTPUT)
}
