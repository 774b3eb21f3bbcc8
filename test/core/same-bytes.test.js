import { marshalWithBuffer } from '@pooled-json/core'
import { describe, expect, onTestFinished, test } from 'vitest'
import { assertNumbersMatch, neighbour } from '../support/numbers.js'
import { assertSameBytes, native, onRoute, ROUTES, warm } from '../support/routes.js'
import { row, rows } from '../support/rows.js'

function patch(object, key, value) {
  const before = Object.getOwnPropertyDescriptor(object, key)
  Object.defineProperty(object, key, { value, configurable: true, writable: true })
  const restore = () => (before ? Object.defineProperty(object, key, before) : delete object[key])
  onTestFinished(restore)
  return restore
}

test('doubles of every kind', () => assertNumbersMatch(1, 100_000))

describe.each(ROUTES)('on the %s route', (route) => {
  const matches = (value) =>
    assertSameBytes(warm(onRoute(route), value).marshal(value), native(value))

  test.each(['"', '\\', '\n', '\0', 'é', '日', '😀', '\ud800', '\udc00'])(
    '%j at every position',
    (odd) => {
      const { marshal } = onRoute(route)
      const lengths = [...Array(80).keys(), 4094, 4095, 4096, 4097, 8191, 8192]
      for (const length of lengths) {
        const texts = []
        for (let at = Math.max(length - 80, 0); at <= length; at++) {
          texts.push('a'.repeat(at) + odd + 'b'.repeat(length - at))
        }
        const value = [texts, Object.fromEntries(texts.map((text) => [text, 1]))]
        assertSameBytes(marshal(value), native(value))
      }
    },
  )

  test('an escaped string takes nothing from a longer one before it', () => {
    for (let length = 40; length < 48; length++)
      matches(['"'.repeat(200), `"${'a'.repeat(length)}`])
  })

  test.each([
    ['valueOf', () => Number.NaN],
    ['valueOf', () => 'text'],
    ['valueOf', () => ({})],
    ['valueOf', undefined],
    [Symbol.toPrimitive, () => Number.POSITIVE_INFINITY],
    [Symbol.toPrimitive, (hint) => (hint === 'number' ? 1 : Number.NaN)],
    [Symbol.toPrimitive, undefined],
  ])('a Date with its own %s (%#)', (key, value) => {
    matches([Object.defineProperty(new Date(0), key, { value })])
  })

  test('numbers at the edges of each method', () => {
    const powers = [2, 10].flatMap((base) =>
      Array.from({ length: 140 }, (_, n) => base ** (n - 60)),
    )
    const near = powers.flatMap((power) => [
      power - 1,
      power + 0.5,
      ...[-2, -1, 0, 1].map((n) => neighbour(power, n)),
    ])
    matches([...near, ...near.map((value) => -value), -0, Number.NaN, 1 / 0, 5e-324, 0.1 + 0.2])
  })

  test('Dates at the edges of months, leap years and the range', () => {
    const years = [-1, 0, 1, 100, 400, 1900, 1969, 1970, 2000, 2024, 2100, 9999, 10_000]
    const firsts = years.flatMap((year) =>
      Array.from({ length: 12 }, (_, month) => new Date(0).setUTCFullYear(year, month)),
    )
    matches(
      [...firsts.flatMap((time) => [time - 1, time]), 8.64e15, -8.64e15, Number.NaN].map(
        (time) => new Date(time),
      ),
    )
  })

  test.each([
    [Date.prototype, 'toJSON'],
    [Date.prototype, 'toISOString'],
    [Array.prototype, 'toJSON'],
    [Object.prototype, 'toJSON'],
  ])('a built-in method that is patched after warming (%#)', (prototype, key) => {
    const { marshal } = warm(onRoute(route), rows(3))
    const restore = patch(prototype, key, () => 'patched')
    const [actual, expected] = [marshal(rows(3)), native(rows(3))]
    restore()
    assertSameBytes(actual, expected)
  })

  test('BigInt.prototype.toJSON', () => {
    patch(BigInt.prototype, 'toJSON', function toJSON(key) {
      return `${key}=${this}`
    })
    matches({ a: [{ id: 1n }, 2n, Object(3n)] })
    matches(4n)
  })

  test('a toJSON that marshals', () => {
    const { marshal } = onRoute(route)
    const inner = { toJSON: () => marshal(rows(2)).toString() }
    const value = [row(1), { ...row(2), name: inner }, row(3)]
    for (let i = 0; i < 60; i++) assertSameBytes(marshal(value), native(value))
  })

  test('a getter that changes what is still to be written', () => {
    const make = () => {
      const map = Object.fromEntries(rows(200).map((entry) => [entry.name, entry.id]))
      const list = [1, 2, 3]
      const change = () => {
        map.added = list.push(4)
        return 1
      }
      return Object.defineProperty({ first: 0, map, list }, 'first', { get: change })
    }
    const { marshal } = onRoute(route)
    for (let i = 0; i < 60; i++) assertSameBytes(marshal(make()), native(make()))
  })

  test.each([29, 30, 31, 61, 127, 128, 129, 600])('records of %i fields, some missing', (count) => {
    const keys = Array.from({ length: count }, (_, n) => `field${n}`)
    matches(
      [1, 2, 3, 7].map((step) =>
        Object.fromEntries(keys.filter((_, n) => n % step === 0).map((key) => [key, step])),
      ),
    )
  })

  test.each([31, 32, 33, 63, 64, 65, 1000])('nesting %i deep', (depth) => {
    let value = { leaf: new Date(0) }
    for (let i = 0; i < depth; i++) value = i % 2 ? [value, 1] : { next: value, n: i }
    matches(value)
  })

  test('a value that is used twice is no cycle', () => {
    const shared = { a: [1] }
    matches([shared, { shared, again: [shared] }])
  })
})

test('marshalWithBuffer ignores further arguments, as `map` passes them', () => {
  expect([{ a: 1 }, 2].map(marshalWithBuffer).map(String)).toEqual(['{"a":1}', '2'])
})
