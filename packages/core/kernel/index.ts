// The kernel is AssemblyScript, compiled to WebAssembly, that turns a tape into JSON bytes. The tape is the sequence
// of entries in which the JavaScript side records a value. `src/tape/format.ts` defines it, and docs/architecture.md
// shows an example. The build injects that file's constants, such as `TAPE_AT`, as globals.

import { writeDate } from './date'
import { writeDouble, writeInteger } from './number'
import { writeText } from './text'

export { escapeHtml } from './html'

const COMMA: u8 = 0x2c
const QUOTE: u8 = 0x22
/** Each of these packs several characters into a little-endian integer, so that one store writes them all. */
const QUOTE_COLON: u16 = 0x3a22
const NULL_WORD: u32 = 0x6c6c756e
const TRUE_WORD: u64 = 0x65757274
const FALSE_WORD: u64 = 0x65736c6166

/**
 * Writes the JSON for the first `words` 32-bit words of the tape to the output area. `comma` is 1 if the next
 * property or item needs a comma before it. Returns twice the number of bytes written, plus the new value of `comma`.
 */
export function run(words: usize, comma: usize): usize {
  let out: usize = OUTPUT_AT
  let text: usize = TEXT_AT
  const end = <usize>TAPE_AT + words * 4
  for (let entry: usize = TAPE_AT; entry < end; entry += 8) {
    const head = load<u32>(entry)
    const payload = load<i32>(entry, 4)
    const tag = <i32>(head & TAG_MASK)
    // The comma is always stored, and `out` only moves past it if it is needed. That avoids a branch.
    store<u8>(out, COMMA)
    if (tag < CLOSE) out = writeKey(head, out + comma)
    comma = 1

    if (tag === STRING) {
      store<u8>(out, QUOTE)
      const textEnd = <usize>TEXT_AT + <usize>payload * 2
      out = inline.always(writeText(text, textEnd, out + 1, true))
      text = textEnd
      store<u8>(out++, QUOTE)
    } else if (tag === INTEGER) {
      out = writeInteger(payload, out)
    } else if (tag === BOOLEAN) {
      store<u64>(out, payload ? TRUE_WORD : FALSE_WORD)
      out += 5 - payload
    } else if (tag === NULL) {
      store<u32>(out, NULL_WORD)
      out += 4
    } else if (tag === OPEN || tag === CLOSE) {
      store<u8>(out++, <u8>payload)
      comma = tag === CLOSE ? 1 : 0
    } else if (tag === DOUBLE) {
      entry += 8
      out = writeDouble(load<f64>(entry), out)
    } else if (tag === DATE) {
      entry += 8
      out = writeDate(load<f64>(entry), out)
    } else {
      const textEnd = <usize>TEXT_AT + <usize>payload * 2
      if (tag === KEY) store<u8>(out++, QUOTE)
      out = writeText(text, textEnd, out, tag === KEY || tag === PIECE)
      text = textEnd
      if (tag === KEY) {
        store<u16>(out, QUOTE_COLON)
        out += 2
      }
      comma = tag === TAIL ? 1 : 0
    }
  }
  return (out - OUTPUT_AT) * 2 + comma
}

/** Copies the `"key":` bytes that `head` points to. An array item has none. Most keys fit the first two stores. */
function writeKey(head: u32, out: usize): usize {
  const key = <usize>(head >>> KEY_AT_SHIFT)
  const length = <usize>((head >>> KEY_LENGTH_SHIFT) & LONGEST_KEY)
  v128.store(out, v128.load(key))
  v128.store(out, v128.load(key, 16), 16)
  for (let at: usize = 32; at < length; at += 16) v128.store(out + at, v128.load(key + at))
  return out + length
}
