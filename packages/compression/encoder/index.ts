// The encoder: AssemblyScript that compresses a body as DEFLATE (RFC 1951), one block in each call. It
// keeps nothing from one call to the next. docs/architecture.md follows an example through it.

import { rewind, writeBits, writeTokens, written } from './bits'
import { buildCodes, buildFixedCodes, countTokens, forgetCodes } from './codes'
import { bitsInFixedCodes, leastBitsInOwnCodes } from './costs'
import { writeHeader } from './header'
import { findMatches } from './matches'
import { INPUT, LARGEST_STORED, OUTPUT, STORED_HEADER, TOKENS } from './memory'
import { FIRST_CODE_LENGTH, FIRST_DISTANCE, LONGEST_CODE } from './symbols'

export { INPUT, OUTPUT }

// A block starts with one bit for whether it is the last, and two for its type.
const START_BITS: u32 = 3
const STORED: u32 = 0
const FIXED_CODES: u32 = 1
const OWN_CODES: u32 = 2
/** Only for a shorter block is it worth asking whether codes of its own can win at all. */
const SHORT_BLOCK_BITS: u32 = 512

/**
 * Compresses the bytes at INPUT from `start` to `end`, and returns how many it has written at OUTPUT.
 * Those before `start` are the history: an earlier block has sent them, so a match may repeat them.
 */
export function deflate(start: u32, end: u32, isLast: bool): u32 {
  const tokensEnd = findMatches(start, end, start > 0 || !isLast)
  forgetCodes()
  countTokens(TOKENS, tokensEnd)
  const fixed = bitsInFixedCodes()
  const isFixedSure = fixed < SHORT_BLOCK_BITS && fixed <= leastBitsInOwnCodes()
  const own = isFixedSure ? fixed : startInOwnCodes(isLast)
  const size = codedSize(START_BITS + min(fixed, own), isLast)
  if (size >= storedSize(end - start, isLast)) return writeStored(start, end, isLast)
  if (fixed <= own) {
    buildFixedCodes()
    startBlock(FIXED_CODES, isLast)
  }
  writeTokens(TOKENS, tokensEnd)
  if (!isLast) {
    writeBits(STORED << 1, START_BITS)
    writeStoredSize(OUTPUT + size - STORED_HEADER, 0)
  }
  return size
}

/** Builds the block's own codes, and writes its header. Returns the bits that this and the tokens take. */
function startInOwnCodes(isLast: bool): u32 {
  const tokenBits =
    buildCodes(0, FIRST_DISTANCE, LONGEST_CODE) +
    buildCodes(FIRST_DISTANCE, FIRST_CODE_LENGTH, LONGEST_CODE)
  startBlock(OWN_CODES, isLast)
  writeHeader()
  return written() - START_BITS + tokenBits
}

function startBlock(type: u32, isLast: bool): void {
  rewind()
  writeBits((type << 1) | <u32>isLast, START_BITS)
}

/**
 * If more is to come, an empty stored block follows, as after zlib's `Z_SYNC_FLUSH`. It ends on a whole
 * byte, and some clients, such as Go's, hand over what they have decoded only when they meet it.
 */
function codedSize(bits: u32, isLast: bool): u32 {
  return isLast ? (bits + 7) >> 3 : ((bits + START_BITS + 7) >> 3) + STORED_HEADER - 1
}

function storedSize(size: u32, isLast: bool): u32 {
  const blocks = (size + LARGEST_STORED - 1) / LARGEST_STORED
  return size + STORED_HEADER * (isLast ? max<u32>(1, blocks) : blocks + 1)
}

/** Writes the bytes as they are, in as many blocks as they need. If more is to come, the last is empty. */
function writeStored(at: u32, end: u32, isLast: bool): u32 {
  let out = OUTPUT
  let part: u32
  do {
    part = min<u32>(end - at, LARGEST_STORED)
    store<u8>(out, <u8>((STORED << 1) | <u32>(isLast && at + part === end)))
    writeStoredSize(out, part)
    memory.copy(out + STORED_HEADER, INPUT + at, part)
    out += STORED_HEADER + part
    at += part
  } while (isLast ? at < end : part > 0)
  return <u32>(out - OUTPUT)
}

/** After the byte in which a stored block starts come its size, and that inverted. */
function writeStoredSize(block: usize, size: u32): void {
  store<u16>(block, <u16>size, 1)
  store<u16>(block, <u16>~size, 3)
}
