import { assertSameBytes, native, onRoute } from './routes.js'

const bits = new DataView(new ArrayBuffer(8))

export function neighbour(value, steps) {
  bits.setFloat64(0, value)
  bits.setBigInt64(0, bits.getBigInt64(0) + BigInt(steps))
  return bits.getFloat64(0)
}

/** Compares doubles of every kind that the number writer treats differently. */
export function assertNumbersMatch(seed, count) {
  let state = seed | 1
  const word = () => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return state >>> 0
  }
  const unit = () => (word() * 2 ** 21 + (word() >>> 11)) / 2 ** 53
  const magnitude = () => unit() * 10 ** ((word() % 26) - 8)
  const kinds = [
    magnitude,
    () => -magnitude(),
    () => Math.fround(magnitude()),
    () => Number(magnitude().toPrecision(1 + (word() % 17))),
    () => neighbour(Number(magnitude().toPrecision(1 + (word() % 15))), (word() % 5) - 2),
    () => word() / 2 ** (word() % 50),
    () => Math.floor(magnitude()) + (word() % 8) / 8,
    () => {
      bits.setUint32(0, word())
      bits.setUint32(4, word())
      return bits.getFloat64(0)
    },
  ]
  const { marshal } = onRoute('generic')
  for (const kind of kinds) {
    const numbers = Array.from({ length: count }, kind)
    assertSameBytes(marshal(numbers), native(numbers))
  }
}
