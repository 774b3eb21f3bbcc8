/** The four digits of each number under 10,000, as one little-endian store. */
export const FOUR_DIGITS: Int32Array = new Int32Array(10_000).map((_, n) => {
  const digits = (n / 1000) | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | ((n % 10) << 24)
  return digits | 0x30303030
})
