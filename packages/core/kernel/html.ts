import { writeUnicodeEscape } from './text'

const LESS: i8 = 0x3c
const GREATER: i8 = 0x3e
const AMPERSAND: i8 = 0x26

/**
 * Copies `size` bytes of finished JSON from the text area to the output area, and replaces `<`, `>` and `&` with `\u`
 * escapes. Returns the new size.
 */
export function escapeHtml(size: usize): usize {
  let from: usize = TEXT_AT
  let out: usize = OUTPUT_AT
  const end = from + size
  while (true) {
    const bytes = v128.load(from)
    v128.store(out, bytes)
    const isAngle = v128.or(
      i8x16.eq(bytes, i8x16.splat(LESS)),
      i8x16.eq(bytes, i8x16.splat(GREATER)),
    )
    const found = i8x16.bitmask(v128.or(isAngle, i8x16.eq(bytes, i8x16.splat(AMPERSAND))))
    const plain = <usize>ctz(found | 0x10000)
    if (end - from <= plain) return out + (end - from) - OUTPUT_AT
    from += plain
    out += plain
    if (found !== 0) out = writeUnicodeEscape(load<u8>(from++), out)
  }
}
