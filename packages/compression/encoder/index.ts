// The encoder is AssemblyScript that compresses a body as DEFLATE (RFC 1951), one block for each call. It keeps no
// state between calls. docs/architecture.md follows an example through it. A block's "own codes" are what the RFC
// calls dynamic Huffman codes.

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
/** Only for a block of fewer bits than this is it worth checking first whether dynamic codes can win at all. */
const SHORT_BLOCK_BITS: u32 = 512

/**
 * Compresses the bytes at INPUT from `start` to `end`, and returns how many bytes it wrote at OUTPUT. The bytes
 * before `start` are the history: an earlier block has already sent them, so a match may refer to them.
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

/** Builds dynamic codes and writes the block's header. Returns how many bits the header and the tokens take. */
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
 * Returns the size in bytes of a Huffman-coded block. Unless it is the last, an empty stored block follows it, as
 * after zlib's `Z_SYNC_FLUSH`. That marker ends on a byte boundary, and some clients, such as Go's, deliver the data
 * that they have decoded only when they reach it.
 */
function codedSize(bits: u32, isLast: bool): u32 {
  return isLast ? (bits + 7) >> 3 : ((bits + START_BITS + 7) >> 3) + STORED_HEADER - 1
}

function storedSize(size: u32, isLast: bool): u32 {
  const blocks = (size + LARGEST_STORED - 1) / LARGEST_STORED
  return size + STORED_HEADER * (isLast ? max<u32>(1, blocks) : blocks + 1)
}

/** Writes the bytes uncompressed, in as many stored blocks as needed. Unless `isLast`, an empty block follows. */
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

/** A stored block's first byte is followed by its size, and then by the one's complement of the size. */
function writeStoredSize(block: usize, size: u32): void {
  store<u16>(block, <u16>size, 1)
  store<u16>(block, <u16>~size, 3)
}
