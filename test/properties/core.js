import assert from 'node:assert/strict'
import { buffer } from 'node:stream/consumers'
import { BufferPool } from '@pooled-json/core'
import fc from 'fast-check'
import { assertSameBytes, native, onRoute, ROUTES } from '../support/routes.js'
import { build, number, recipe, text } from './values.js'

/** Compares bytes, and the getters and `toJSON` calls in their order. */
function assertLikeNative(marshal, make, stringify = JSON.stringify) {
  const [expectedLog, log] = [[], []]
  const expected = stringify(make(expectedLog))
  if (expected === undefined)
    assert.throws(() => marshal(make(log)), { code: 'ERR_JSON_UNDEFINED' })
  else assertSameBytes(marshal(make(log)), Buffer.from(expected))
  assert.deepEqual(log, expectedLog)
}

const { value } = recipe
/** Near where a batch of a stream or of a whole result, a first buffer and a chunk end. */
const EDGES = [1280, 8192, 9920, 16_384, 65_536, 131_072]
const nearEdge = fc.tuple(fc.constantFrom(...EDGES), fc.integer({ min: -150, max: 20 }))
/** Short items, so that the writer comes right up to the edge. */
const padding = ([edge, shift]) => [
  ...Array(Math.floor((edge + shift) / 10) - 1).fill('1234567'),
  'x'.repeat((edge + shift) % 10),
]

const REPLACERS = [
  undefined,
  ['a', 'id', 0, 'a', '__proto__x'],
  (key, given) => (key === 'b' ? undefined : given),
  (_key, given) => (typeof given === 'number' ? Object(`${given}`) : given),
  function tagDates(key, given) {
    return Object.getOwnPropertyDescriptor(this, key)?.value instanceof Date ? `@${given}` : given
  },
]
const escapeHtml = (json) => json?.replace(/[<>&]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`)

function propertiesOf(route) {
  const shared = onRoute(route)
  return {
    'any value, cold and warm': fc.property(value, (made) => {
      const { marshal } = onRoute(route)
      for (let i = 0; i < 4; i++) assertLikeNative(marshal, (log) => build(made, log))
    }),
    'values that change after their shape is hot': fc.property(
      fc.array(value, { minLength: 2, maxLength: 4 }),
      (list) => {
        const { marshal } = onRoute(route)
        for (const made of [...list, ...list]) {
          const make = (log) => ({ before: 1, data: [{ v: build(made, log), after: 2 }] })
          for (let i = 0; i < 3; i++) assertLikeNative(marshal, make)
        }
      },
    ),
    "any value across a buffer's edge": fc.property(value, nearEdge, (made, edge) => {
      const { marshal } = onRoute(route, { pool: new BufferPool({ capacity: 0 }) })
      const make = (log) => [padding(edge), build(made, log), build(made, log)]
      for (let i = 0; i < 3; i++) assertLikeNative(marshal, make)
    }),
    "any text across a batch's edge": fc.property(
      fc.array(text, { maxLength: 6 }),
      fc.integer({ min: -80, max: 2 }),
      (texts, shift) => {
        const filler = 'x'.repeat(16_000 + shift)
        const list = [filler, ...texts, filler + texts.join(''), { [filler + texts.join('')]: 1 }]
        assertSameBytes(shared.marshal(list), native(list))
      },
    ),
    'strings and numbers in bulk': fc.property(
      fc.array(fc.oneof(text, number), { maxLength: 300, size: 'max' }),
      (list) => assertSameBytes(shared.marshal(list), native(list)),
    ),
    'replacer, space and escapeHtml': fc.property(
      value,
      fc.constantFrom(...REPLACERS),
      fc.constantFrom(undefined, 0, 2, 30, '\t', '<é😀>-long-gap'),
      fc.boolean(),
      (made, replacer, space, escapes) => {
        const { marshal } = onRoute(route, { replacer, space, escapeHtml: escapes })
        const format = (given) => JSON.stringify(given, replacer, space)
        const stringify = escapes ? (given) => escapeHtml(format(given)) : format
        for (let i = 0; i < 3; i++) assertLikeNative(marshal, (log) => build(made, log), stringify)
      },
    ),
    'a stream, wherever its chunks end': fc.asyncProperty(value, nearEdge, async (made, edge) => {
      const pool = new BufferPool()
      const { stream } = onRoute(route, { pool })
      const make = (log) => ({ head: padding(edge), data: [0, 1, 2].map(() => build(made, log)) })
      for (let i = 0; i < 3; i++) {
        const [expectedLog, log] = [[], []]
        assertSameBytes(await buffer(stream(make(log))), native(make(expectedLog)))
        assert.deepEqual(log, expectedLog)
      }
      assert.equal(pool.stats().inUse, 0)
    }),
  }
}

export const CORE_PROPERTIES = ROUTES.flatMap((route) =>
  Object.entries(propertiesOf(route)).map(([name, property]) => [
    `${route} route: ${name}`,
    property,
  ]),
)
