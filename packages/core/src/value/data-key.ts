/** An id or an email address: a key that starts with a digit, or holds four digits or `@` and a dot. */
export function looksLikeData(key: string): boolean {
  return /^\d|\d(?:\D*\d){3}|.@.+\./.test(key)
}
