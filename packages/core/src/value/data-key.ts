/**
 * Whether a key looks like an id or an email address: it starts with a digit, or contains at least four digits, or
 * contains an `@` and a later dot.
 */
export function looksLikeData(key: string): boolean {
  return /^\d|\d(?:\D*\d){3}|.@.+\./.test(key)
}
