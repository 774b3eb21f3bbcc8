// The layout of the encoder's memory, which is 25 WebAssembly pages (1.6 MiB) and never grows. Each area is sized for
// its worst case. A page costs nothing until a block is long enough to touch it.

import { HEADER_TOKENS_MOST, LARGEST_ALPHABET, LONGEST_CODE, SYMBOLS } from './symbols'

/** The input holds a block and its history. `LARGEST_AT_ONCE` in `../src/codecs/encoder.ts` explains the size. */
const LARGEST_INPUT: i32 = 256 * 1024
const VECTOR: i32 = 16

/**
 * Padding after the input. A comparison can start at the block's end, and reads 258 bytes rounded up to a multiple of
 * 32.
 */
export const INPUT_SLACK: i32 = 288
export const INPUT: usize = memory.data(LARGEST_INPUT + INPUT_SLACK, VECTOR)

/**
 * The two hash tables store the most recent position for each hash, in 16 bits. Clearing larger tables would cost
 * more than their extra matches are worth.
 */
export const LONG_HASH_BITS: i32 = 14
export const SHORT_HASH_BITS: i32 = 13
export const PLACES_SIZE: i32 = (2 << LONG_HASH_BITS) + (2 << SHORT_HASH_BITS)
export const LONG_PLACES: usize = memory.data(PLACES_SIZE, VECTOR)
export const SHORT_PLACES: usize = LONG_PLACES + (2 << LONG_HASH_BITS)

/** A literal takes one token, and a match takes two for at least three bytes. One more token ends the block. */
export const TOKENS: usize = memory.data(4 * (LARGEST_INPUT + 1), VECTOR)
export const HEADER_TOKENS: usize = memory.data(4 * HEADER_TOKENS_MOST, VECTOR)
/** The code lengths that the header lists, one byte each, plus a sentinel that ends the last run. */
export const LENGTHS: usize = memory.data(HEADER_TOKENS_MOST + 1)

/** These tables are indexed by symbol, and hold its frequency and its code. */
export const COUNTS: usize = memory.data(4 * SYMBOLS, VECTOR)
export const CODES: usize = memory.data(4 * SYMBOLS, VECTOR)

/** Scratch space for building one alphabet's codes. Sorting reads and writes one vector past the last symbol. */
export const SORTED: usize = memory.data(4 * LARGEST_ALPHABET + VECTOR, VECTOR)
export const NODES: usize = memory.data(4 * LARGEST_ALPHABET + VECTOR, VECTOR)
export const PER_LENGTH_SIZE: i32 = 4 * (LONGEST_CODE + 1)
export const PER_LENGTH: usize = memory.data(PER_LENGTH_SIZE, VECTOR)

export const LARGEST_STORED: i32 = 65_535
export const STORED_HEADER: i32 = 5
const LARGEST_OUTPUT: i32 = LARGEST_INPUT + STORED_HEADER * (LARGEST_INPUT / LARGEST_STORED + 2)
/**
 * A Huffman-coded block is written only if it is smaller than the stored form, so that form is the worst case. The
 * bit writer stores 8 bytes at a time, and may reach that far past the end.
 */
export const OUTPUT: usize = memory.data(LARGEST_OUTPUT + 8, VECTOR)
