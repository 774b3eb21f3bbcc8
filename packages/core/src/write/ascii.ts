export const NEWLINE = 0x0a
export const SPACE = 0x20
export const QUOTE = 0x22
export const COMMA = 0x2c
export const MINUS = 0x2d
export const POINT = 0x2e
export const ZERO = 0x30
export const COLON = 0x3a
export const OPEN_BRACKET = 0x5b
export const BACKSLASH = 0x5c
export const CLOSE_BRACKET = 0x5d
export const OPEN_BRACE = 0x7b
export const CLOSE_BRACE = 0x7d

/** Up to four ASCII characters as the integer whose little-endian store writes them. */
export function word(text: string): number {
  let packed = 0
  for (let i = 0; i < text.length; i++) packed |= text.charCodeAt(i) << (8 * i)
  return packed
}

/** Writes a few ASCII characters, for which the caller has made room. */
export function writeAscii(view: DataView, text: string, pos: number): number {
  for (let i = 0; i < text.length; i++) view.setUint8(pos + i, text.charCodeAt(i))
  return pos + text.length
}
