import { Buffer } from 'node:buffer'
import { tooLargeFault } from './fault.js'

const ESCAPES = new Map<number, Buffer>(
  [...'<>&'].map((character) => {
    const code = character.charCodeAt(0)
    return [code, Buffer.from(`\\u00${code.toString(16)}`)]
  }),
)
const IS_ESCAPED = new Uint8Array(256).map((_, byte) => Number(ESCAPES.has(byte)))
const ESCAPE_LENGTH = 6

/**
 * Escapes `<`, `>` and `&` in finished JSON. They can only stand inside strings, so one pass over
 * the bytes serves every route and every chunk, and costs the writers nothing.
 */
function escapeHtml(json: Buffer): Buffer {
  let count = 0
  for (const code of ESCAPES.keys()) {
    for (let at = json.indexOf(code); at >= 0; at = json.indexOf(code, at + 1)) count++
  }
  if (count === 0) return json
  const escaped = Buffer.allocUnsafe(json.length + count * (ESCAPE_LENGTH - 1))
  for (let from = 0, to = 0; from < json.length; from++) {
    const byte = json[from]!
    if (IS_ESCAPED[byte] === 0) escaped[to++] = byte
    else {
      escaped.set(ESCAPES.get(byte)!, to)
      to += ESCAPE_LENGTH
    }
  }
  return escaped
}

/** Escapes JSON that follows `sent` earlier bytes, and holds the escaped total to `maxBytes`. */
export function escapeWithin(json: Buffer, maxBytes: number | undefined, sent: number): Buffer {
  const escaped = escapeHtml(json)
  if (maxBytes !== undefined && sent + escaped.length > maxBytes) {
    throw tooLargeFault(maxBytes).toError('')
  }
  return escaped
}
