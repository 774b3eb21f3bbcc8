// The encoder's memory: 25 pages, or 1.6 MiB, which never grows. Each area has room for its worst case,
// and a page costs nothing until a block is long enough to touch it.

import { HEADER_TOKENS_MOST, LARGEST_ALPHABET, LONGEST_CODE, SYMBOLS } from './symbols'

/** A block and its history. `LARGEST_AT_ONCE` in `../src/codecs/encoder.ts` has the reason for the size. */
const LARGEST_INPUT: i32 = 256 * 1024
const VECTOR: i32 = 16

/** A comparison starts at the block's end at the latest, and reads 258 bytes, rounded up to 32s. */
export const INPUT_SLACK: i32 = 288
export const INPUT: usize = memory.data(LARGEST_INPUT + INPUT_SLACK, VECTOR)

/** Latest places by hash, 16 bits each. Clearing larger tables would cost more than they find. */
export const LONG_HASH_BITS: i32 = 14
export const SHORT_HASH_BITS: i32 = 13
export const PLACES_SIZE: i32 = (2 << LONG_HASH_BITS) + (2 << SHORT_HASH_BITS)
export const LONG_PLACES: usize = memory.data(PLACES_SIZE, VECTOR)
export const SHORT_PLACES: usize = LONG_PLACES + (2 << LONG_HASH_BITS)

/** A literal is one token, and a match two for three bytes or more. One more ends the block. */
export const TOKENS: usize = memory.data(4 * (LARGEST_INPUT + 1), VECTOR)
export const HEADER_TOKENS: usize = memory.data(4 * HEADER_TOKENS_MOST, VECTOR)
/** The code lengths that the header lists, a byte each, and one that ends the last run. */
export const LENGTHS: usize = memory.data(HEADER_TOKENS_MOST + 1)

/** By symbol: how often it occurs, and its code. */
export const COUNTS: usize = memory.data(4 * SYMBOLS, VECTOR)
export const CODES: usize = memory.data(4 * SYMBOLS, VECTOR)

/** For one alphabet at a time. Sorting reads and writes one vector past the last symbol. */
export const SORTED: usize = memory.data(4 * LARGEST_ALPHABET + VECTOR, VECTOR)
export const NODES: usize = memory.data(4 * LARGEST_ALPHABET + VECTOR, VECTOR)
export const PER_LENGTH_SIZE: i32 = 4 * (LONGEST_CODE + 1)
export const PER_LENGTH: usize = memory.data(PER_LENGTH_SIZE, VECTOR)

export const LARGEST_STORED: i32 = 65_535
export const STORED_HEADER: i32 = 5
const LARGEST_OUTPUT: i32 = LARGEST_INPUT + STORED_HEADER * (LARGEST_INPUT / LARGEST_STORED + 2)
/** A coded block is written only if it is smaller than stored ones. A store of bits reaches 8 bytes past its end. */
export const OUTPUT: usize = memory.data(LARGEST_OUTPUT + 8, VECTOR)
