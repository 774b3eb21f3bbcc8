// What JavaScript and the kernel agree on. docs/architecture.md shows a tape. The build compiles
// these numbers into the kernel, so this file imports nothing.

// An entry is two 32-bit words: a head and a payload. The head holds a tag, and the length and
// address of the member's `"key":` bytes, which are both 0 for an item of a list.
export const TAG_MASK = 15
export const KEY_LENGTH_SHIFT = 4
export const LONGEST_KEY = 127
export const KEY_AT_SHIFT = 11

// Text stands in the rope. The payload of an entry with text is the offset at which its text ends,
// and the text starts where that of the entry before ended.

// These tags begin a member: the kernel first writes a comma if one is due, and then the key.
/** Text, in quotes and escaped. */
export const STRING = 0
/** The payload is the number. */
export const INTEGER = 1
/** The payload is 0 or 1. */
export const BOOLEAN = 2
export const NULL = 3
/** The payload is the byte of a bracket. */
export const OPEN = 4
/** The next entry is the 64 bits of the number. */
export const DOUBLE = 5
/** The next entry is the 64 bits of the time. */
export const DATE = 6
/** Text as a key and its colon, for a key that the kernel does not hold. */
export const KEY = 7
/** Text as it is, such as an indent or the opening quote of a huge string. */
export const LEAD = 8

// These tags go on with what was begun.
/** The payload is the byte of a bracket. */
export const CLOSE = 9
/** Text that is escaped but not quoted: a part of a huge string. */
export const PIECE = 10
/** Text as it is, which ends a member. */
export const TAIL = 11
/** Text as it is, after which no comma is due. */
export const GAP = 12

export const OPEN_LIST = 0x5b
export const CLOSE_LIST = 0x5d
export const OPEN_OBJECT = 0x7b
export const CLOSE_OBJECT = 0x7d

/** A batch is flushed at this many words. Half as many cost a twentieth more time. */
export const BATCH_WORDS = 1984
/** The most UTF-16 units of text in a batch. */
export const BATCH_UNITS = 16_000
/** The members of one object go on the tape with no check between them, so this bounds the excess. */
export const MOST_FIELDS = 256

// The kernel's memory, in bytes. Its own constants stand below the keys.
export const KEYS_AT = 2048
export const TAPE_AT = 262_144
/** The tape before it needs at most 4 × (BATCH_WORDS + 4 × MOST_FIELDS) bytes and a few entries. */
export const TEXT_AT = 278_528
/** The text before it needs at most 2 × BATCH_UNITS bytes, and 64 that a step reads past them. */
export const OUTPUT_AT = 311_296
/** 640 KiB. A batch gives under 300 KB: 6 bytes a unit, and 156 for each of under 1,300 members. */
export const PAGES = 10
