import { createMarshaller } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { thrownBy, warm } from '../support/routes.js'
import { rows } from '../support/rows.js'

test.each([
  ['string', '{"id":"-18446744073709551617","list":["2"]}'],
  ['number', '{"id":-18446744073709551617,"list":[2]}'],
])("bigint: '%s'", (bigint, expected) => {
  const value = { id: -(2n ** 64n) - 1n, list: [Object(2n)] }
  expect(warm(createMarshaller({ bigint }), value).marshal(value).toString()).toBe(expected)
})

test.each([
  [{ spaces: 2 }, 'unknown option "spaces"'],
  [{ bigint: true }, '"bigint"'],
  [{ pool: {} }, '"pool"'],
  [{ replacer: 'a' }, '"replacer"'],
  [{ space: true }, '"space"'],
  [{ escapeHtml: 1 }, '"escapeHtml"'],
  [{ maxBytes: 0 }, '"maxBytes"'],
  [{ maxBytes: Number.NaN }, '"maxBytes"'],
  [null, 'must be an object'],
])('%j is refused', (options, words) => {
  const error = thrownBy(() => createMarshaller(options))
  expect(error).toMatchObject({ name: 'TypeError', code: 'ERR_INVALID_OPTION' })
  expect(error.message).toContain(words)
})

test.each([
  [1, {}],
  [2000, {}],
  [2, { escapeHtml: true }],
])('marshalInto writes %i rows and nothing else, with %j', (count, options) => {
  const { marshal, marshalInto } = createMarshaller(options)
  const value = ['<', ...rows(count)]
  const expected = marshal(value)
  const memory = new Uint8Array(expected.length + 8).fill(1)
  expect(marshalInto(value, memory.subarray(2, -3), 3)).toBe(expected.length)
  expect(Buffer.concat([Buffer.alloc(5, 1), expected, Buffer.alloc(3, 1)]).equals(memory)).toBe(
    true,
  )

  const short = Buffer.alloc(expected.length, 1)
  expect(thrownBy(() => marshalInto(value, short, 1))).toMatchObject({
    name: 'RangeError',
    code: 'ERR_TARGET_TOO_SMALL',
    needed: expected.length,
  })
  expect(short.every((byte) => byte === 1)).toBe(true)
})

test.each([
  [[], 0, /target/],
  [Buffer.alloc(4), 5, /offset/],
  [Buffer.alloc(4), -1, /offset/],
  [Buffer.alloc(4), '1', /offset/],
])('marshalInto names a bad argument (%#)', (target, offset, words) => {
  expect(() => createMarshaller().marshalInto(1, target, offset)).toThrow(words)
})
