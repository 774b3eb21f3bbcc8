import * as ascii from './ascii.js'
import { NODE_MAJOR } from './node-version.js'
import type { Output } from './output.js'

const { BACKSLASH, COLON, QUOTE, word } = ascii

/** From this many code units, Node's UTF-8 write beats a loop. The call is cheapest on Node 22. */
const LONG_FROM = NODE_MAJOR < 22 ? 38 : NODE_MAJOR < 24 ? 20 : 28
/** Long strings go in slices, so that none needs more than a pooled buffer holds. */
const SLICE = 4096
const MAX_UTF8_PER_UNIT = 3
const MAX_ESCAPED_PER_UNIT = 6

const NON_ASCII = 0xff80
const SHORT_ESCAPES = '\bb\tt\nn\ff\rr""\\\\'
const UNICODE_ESCAPE = word('u')
/** For each byte: 0 if it stands as it is, else the letter that follows the backslash. */
const ESCAPES = new Uint8Array(256).fill(UNICODE_ESCAPE, 0, 0x20)
for (let i = 0; i < SHORT_ESCAPES.length; i += 2) {
  ESCAPES[SHORT_ESCAPES.charCodeAt(i)] = SHORT_ESCAPES.charCodeAt(i + 1)
}
const HEX = Uint8Array.from('0123456789abcdef', word)
const SPACES = word('    ')
/** Holds the end of a slice while it is escaped back into the output. */
const tail = new DataView(new ArrayBuffer(SLICE * MAX_UTF8_PER_UNIT + 8))

// A server sees many internal kinds of string, which makes `text.charCodeAt` and `text.length`
// slow lookups in shared code. So the method is called directly, and callers pass the length.
const charCodeAt = String.prototype.charCodeAt
const isWellFormed = String.prototype.isWellFormed

/** Not zero if one of four bytes is a control character, a quote or a backslash. */
const escapesIn = (four: number): number => {
  // Flipping one bit moves the quote next to the control characters, so one subtraction finds both.
  const lowOrQuote = ((four ^ 0x02020202) - 0x21212121) | 0
  const backslash = ((four ^ 0x5c5c5c5c) - 0x01010101) | 0
  return (lowOrQuote | backslash) & ~four & 0x80808080
}

/** Writes a string value in quotes. In a stream, a huge one suspends the writing instead. */
export function writeString(out: Output, text: string, length: number, pos: number): number {
  if (length >= LONG_FROM) {
    if (length > SLICE && out.streaming) out.suspendAtText(text, pos)
    return writeLong(out, text, length, pos)
  }
  // A short string fits the output's slack, however it is escaped.
  const view = out.view
  view.setUint8(pos, QUOTE)
  const start = (pos + 1) | 0
  let end = (start + length) | 0
  if (length < 4) end = encodeUnits(view, text, 0, length, start)
  else {
    // The last four units overlap those before, which saves a second loop and its missed branch.
    const last = (length - 4) | 0
    for (let i = 0; ; i = Math.min((i + 4) | 0, last)) {
      const a = charCodeAt.call(text, i)
      const b = charCodeAt.call(text, (i + 1) | 0)
      const c = charCodeAt.call(text, (i + 2) | 0)
      const d = charCodeAt.call(text, (i + 3) | 0)
      const four = a | (b << 8) | (c << 16) | (d << 24)
      if ((((a | b | c | d) & NON_ASCII) | escapesIn(four)) !== 0) {
        end = encodeUnits(view, text, i, length, (start + i) | 0)
        break
      }
      view.setInt32((start + i) | 0, four, true)
      if (i === last) break
    }
  }
  view.setUint8(end, QUOTE)
  return (end + 1) | 0
}

/** Writes `"key":`. Unlike a value, a key never suspends a stream. */
export function writeKeyAndColon(out: Output, key: string, start: number): number {
  const { length } = key
  const pos =
    length < LONG_FROM ? writeString(out, key, length, start) : writeLong(out, key, length, start)
  out.view.setUint8(pos, COLON)
  return pos + 1
}

function writeLong(out: Output, text: string, length: number, start: number): number {
  out.view.setUint8(start, QUOTE)
  let pos = start + 1
  if (length <= SLICE) pos = writeSlice(out, text, length, pos)
  else {
    for (let from = 0, to = 0; from < length; from = to) {
      to = sliceEnd(text, from)
      pos = writeSlice(out, text.slice(from, to), to - from, pos)
    }
  }
  out.view.setUint8(pos, QUOTE)
  return pos + 1
}

/** Where the slice that starts at `from` ends: never inside a surrogate pair. */
export function sliceEnd(text: string, from: number): number {
  const end = from + SLICE
  if (end >= text.length) return text.length
  return isLeadSurrogate(charCodeAt.call(text, end - 1)) ? end - 1 : end
}

/** Lets Node encode one slice, then looks for bytes to escape, four at a time. */
export function writeSlice(out: Output, text: string, length: number, start: number): number {
  const room = length * MAX_UTF8_PER_UNIT
  let pos = start + room > out.limit ? out.makeRoom(start, room) : start
  const written = out.bytes.utf8Write(text, pos, room) | 0
  if (written !== length && !isWellFormed.call(text)) {
    // Node would have replaced the lone surrogate, where JSON escapes it.
    pos = out.reserve(pos, length * MAX_ESCAPED_PER_UNIT)
    return encodeUnits(out.view, text, 0, length, pos)
  }
  const view = out.view
  const end = (pos + written) | 0
  view.setInt32(end, SPACES, true)
  view.setInt32(end + 4, SPACES, true)
  for (; pos < end; pos = (pos + 8) | 0) {
    const found =
      escapesIn(view.getInt32(pos, true)) | escapesIn(view.getInt32((pos + 4) | 0, true))
    if (found !== 0) return escapeWritten(out, pos, end, length)
  }
  return end
}

/** Escapes the UTF-8 that stands from `start` to `end`, which came from at most `units` units. */
function escapeWritten(out: Output, start: number, end: number, units: number): number {
  const length = end - start
  const written = out.view
  for (let i = 0; i < length; i += 4) tail.setInt32(i, written.getInt32(start + i, true), true)
  tail.setInt32(length, SPACES, true)
  let pos = out.reserve(start, units * MAX_ESCAPED_PER_UNIT)
  const view = out.view
  for (let i = 0; i < length; ) {
    const four = tail.getInt32(i, true)
    const found = escapesIn(four)
    view.setInt32(pos, four, true)
    // The lowest flagged byte is a true find; those above it may be its borrow.
    const clean = found === 0 ? Math.min(4, length - i) : (31 - Math.clz32(found & -found)) >> 3
    pos += clean
    i += clean
    if (found !== 0) pos = writeEscape(view, tail.getUint8(i++), pos)
  }
  return pos
}

/** Encodes any text from unit `from` on. The caller has made room for six bytes a unit. */
function encodeUnits(
  view: DataView,
  text: string,
  from: number,
  length: number,
  start: number,
): number {
  let pos = start
  for (let i = from; i < length; i++) {
    const unit = charCodeAt.call(text, i)
    if (unit < 0x80) {
      if (ESCAPES[unit] === 0) view.setUint8(pos++, unit)
      else pos = writeEscape(view, unit, pos)
    } else if (unit < 0x800) {
      view.setUint16(pos, 0xc080 | ((unit >> 6) << 8) | (unit & 0x3f))
      pos += 2
    } else if ((unit & 0xf800) !== 0xd800) {
      view.setInt32(
        pos,
        0x8080e0 | (unit >> 12) | ((unit & 0xfc0) << 2) | ((unit & 0x3f) << 16),
        true,
      )
      pos += 3
    } else {
      const trail = isLeadSurrogate(unit) && i + 1 < length ? charCodeAt.call(text, i + 1) : 0
      if ((trail & 0xfc00) === 0xdc00) {
        const point = 0x10000 + ((unit & 0x3ff) << 10) + (trail & 0x3ff)
        view.setUint16(pos, 0xf080 | ((point >> 18) << 8) | ((point >> 12) & 0x3f))
        view.setUint16(pos + 2, 0x8080 | ((point & 0xfc0) << 2) | (point & 0x3f))
        pos += 4
        i++
      } else pos = writeEscape(view, unit, pos)
    }
  }
  return pos
}

function writeEscape(view: DataView, unit: number, pos: number): number {
  const letter = unit < 0x80 ? ESCAPES[unit]! : UNICODE_ESCAPE
  view.setUint16(pos, BACKSLASH | (letter << 8), true)
  if (letter !== UNICODE_ESCAPE) return pos + 2
  for (let i = 0; i < 4; i++) view.setUint8(pos + 2 + i, HEX[(unit >> (12 - 4 * i)) & 0xf]!)
  return pos + 6
}

function isLeadSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800
}

/** Writes text that is JSON already. */
export function writeVerbatim(out: Output, text: string, start: number): number {
  let pos = start
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = sliceEnd(text, from)
    const room = (to - from) * MAX_UTF8_PER_UNIT
    pos = out.reserve(pos, room)
    pos += out.bytes.utf8Write(text.slice(from, to), pos, room)
  }
  return pos
}
