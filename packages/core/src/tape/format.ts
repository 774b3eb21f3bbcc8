// This file defines the tape: the sequence of entries in which the walker (`walk/`) records a value, and which the
// kernel (WebAssembly, in `kernel/`) turns into JSON bytes. The entries that one call of the kernel handles are a
// batch. docs/architecture.md shows an example. The build compiles these constants into the kernel, so this file
// imports nothing.

// An entry is two 32-bit words: a head and a payload. The head holds a tag, and the length and address of the
// property's `"key":` bytes in the kernel's memory. The length and the address are both 0 for an array item.
export const TAG_MASK = 15
export const KEY_LENGTH_SHIFT = 4
export const LONGEST_KEY = 127
export const KEY_AT_SHIFT = 11

// Text is not stored on the tape, but in the rope: one string that concatenates all the text of a batch. The payload
// of an entry with text is the offset in the rope at which its text ends. Its text starts where the previous text
// ended.

// These tags begin a property or item. The kernel first writes a comma if one is needed, and then the key.
/** The text is escaped and put in quotes. */
export const STRING = 0
/** The payload is the number. */
export const INTEGER = 1
/** The payload is 0 or 1. */
export const BOOLEAN = 2
export const NULL = 3
/** The payload is the byte of a bracket. */
export const OPEN = 4
/** The next entry holds the number as a 64-bit float. */
export const DOUBLE = 5
/** The next entry holds the timestamp as a 64-bit float. */
export const DATE = 6
/** The text is written as a key and its colon. This serves keys that are not cached in the kernel's memory. */
export const KEY = 7
/** The text is written unescaped. Examples are indentation and the opening quote of a huge string. */
export const LEAD = 8

// These tags continue what an earlier entry began, so the kernel writes no comma or key before them.
/** The payload is the byte of a bracket. */
export const CLOSE = 9
/** The text is escaped but not quoted. It is one piece of a huge string. */
export const PIECE = 10
/** The text is written unescaped, and ends a property or item, so the next one needs a comma. */
export const TAIL = 11
/** The text is written unescaped, and no comma follows it. */
export const GAP = 12

export const OPEN_LIST = 0x5b
export const CLOSE_LIST = 0x5d
export const OPEN_OBJECT = 0x7b
export const CLOSE_OBJECT = 0x7d

/** A batch is flushed to the kernel at this many words. Smaller batches would need more calls into the kernel. */
export const BATCH_WORDS = 1984
/** The maximum length of a batch's text, in UTF-16 code units. */
export const BATCH_UNITS = 16_000
/**
 * The walker puts up to this many properties of one object on the tape without checking whether the batch is full. So
 * this limits how far a batch can exceed `BATCH_WORDS`.
 */
export const MOST_FIELDS = 256

// These are byte offsets into the kernel's memory. The kernel's own static data lies below `KEYS_AT`.
export const KEYS_AT = 2048
export const TAPE_AT = 262_144
/** The tape, which ends here, needs at most 4 × (BATCH_WORDS + 4 × MOST_FIELDS) bytes plus a few entries. */
export const TEXT_AT = 278_528
/** The text area, which ends here, needs at most 2 × BATCH_UNITS bytes, plus 64 that a SIMD step reads past them. */
export const OUTPUT_AT = 311_296
/**
 * The memory has 640 KiB. A batch produces under 300 KB of output: at most 6 bytes for each code unit, and 156 for
 * each of fewer than 1,300 properties or items.
 */
export const PAGES = 10
