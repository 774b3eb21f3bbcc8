import { buffer } from 'node:stream/consumers'
import { compileSchema } from '@pooled-json/schema'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { until } from '../support/http.js'
import { assertSameBytes, native } from '../support/routes.js'
import { cursorOf, endlessRows, rows } from '../support/rows.js'
import { INTEGER, object, STRING } from '../support/schemas.js'

const USER = object(
  { id: INTEGER, role: { default: 'guest' }, hash: { writeOnly: true } },
  { required: ['id'] },
)

function dry(schema, options) {
  const findings = []
  const dryRun = (finding) => findings.push(Object.values(finding).join(' '))
  return { ...compileSchema(schema, { ...options, dryRun }), findings }
}

test.each([
  [
    { items: USER },
    [
      { id: 'x', role: 1, pw: 1 },
      { hash: 1, pw: 2, 'ada@example.com': 1, gone: undefined },
    ],
    [
      'stripped /*/pw',
      'refused /*/id ERR_SCHEMA_TYPE',
      'stripped /*/hash',
      'stripped /*/*',
      'refused /*/id ERR_SCHEMA_REQUIRED',
      'added /*/role',
    ],
  ],
  [{ additionalProperties: USER }, { alice: { id: 1, role: 1, pw: 1 } }, ['stripped /*/pw']],
  [
    { ...object({ a: true }), required: ['b', 'c'] },
    { d: 1 },
    ['refused /b ERR_SCHEMA_REQUIRED', 'refused /c ERR_SCHEMA_REQUIRED', 'stripped /d'],
  ],
  [
    { items: { anyOf: [USER, { type: 'object', required: ['x'] }] } },
    [{ id: 1, role: 1, pw: 1 }, {}],
    ['stripped /*/pw', 'refused /* ERR_SCHEMA_NO_BRANCH'],
  ],
  [object({ at: STRING, n: INTEGER }), { n: 1, at: new Date(0) }, []],
])('%j on %j finds %j', async (schema, value, expected) => {
  const { marshal, findings } = dry(schema)
  for (let n = 0; n < 2; n++) assertSameBytes(marshal(value), native(value))
  expect(findings).toEqual(expected)
  const streaming = dry(schema)
  assertSameBytes(await buffer(streaming.stream(value)), native(value))
  expect(streaming.findings).toEqual(expected)
})

test('getters and toJSON run once, also under a union', () => {
  const log = []
  class Entity {
    pw = { toJSON: () => log.push('toJSON') }
    get id() {
      return log.push('inherited')
    }
  }
  const own = Object.defineProperty({}, 'id', { enumerable: true, get: () => log.push('own') })
  const { marshal, findings } = dry({
    items: { anyOf: [object({ id: STRING }), object({ id: INTEGER })] },
  })
  expect(`${marshal([own, new Entity()])}`).toBe('[{"id":1},{"pw":2}]')
  expect([log, findings]).toEqual([
    ['own', 'toJSON', 'inherited'],
    ['stripped /*/pw', 'added /*/id'],
  ])
})

test.each([
  [{ validate: 'throw' }, ['refused /*/id ERR_SCHEMA_VALIDATION'], 0],
  [{ coerce: true }, ['changed /*/id'], '7'],
  [{ numericStrings: true }, ['changed /*/id'], '7'],
  [{ coerce: true }, [], 7],
  [{ bigint: 'string' }, [], 7n],
])('under %j it finds %j', (options, expected, id) => {
  const { marshal, findings } = dry(
    { type: 'array', items: object({ id: { ...INTEGER, minimum: 1 } }) },
    options,
  )
  marshal([{ id }])
  expect(findings).toEqual(expected)
})

const DAY = { ...STRING, format: 'date' }
const NOON = '2024-03-01T12:00:00.000Z'

test.each([
  [
    object({ meta: { type: 'object' } }),
    { meta: { a: 1 } },
    { coerce: true },
    ['stripped /meta/a'],
  ],
  [
    { additionalProperties: USER },
    { ada: { id: 1.5, pw: 1 } },
    { coerce: true },
    ['changed /*/id', 'stripped /*/pw', 'added /*/role'],
  ],
  [
    object({ at: STRING, n: INTEGER }),
    { at: new Date(0), n: 7n },
    { coerce: true, bigint: 'number' },
    [],
  ],
  [object({ on: DAY }), { on: new Date(NOON) }, {}, ['changed /on']],
  [object({ on: DAY }), { on: { toJSON: () => NOON } }, {}, ['changed /on']],
  [object({ on: DAY }), { on: NOON }, {}, []],
  [toStandardJsonSchema(v.tuple([v.string()])), ['a', 'b'], {}, ['stripped /*']],
])('it finds what would be sent otherwise (%#)', (schema, value, options, expected) => {
  const { marshal, findings } = dry(schema, options)
  marshal(value)
  expect(findings).toEqual(expected)
})

test('a callback that fails harms no response', () => {
  for (const dryRun of [() => expect.unreachable(), () => Promise.reject(new Error('lost'))]) {
    expect(`${compileSchema({ items: USER }, { dryRun }).marshal([{}, {}])}`).toBe('[{},{}]')
  }
})

test('an endless cursor streams, and its rows are reported meanwhile', async () => {
  const { stream, findings } = dry(object({ rows: { items: object({ id: INTEGER }) } }))
  const readable = stream({ rows: cursorOf(endlessRows()) }).resume()
  await until(() => findings.length > 0)
  readable.destroy()
  expect(findings).toEqual(
    Object.keys(rows(1)[0])
      .slice(1)
      .map((key) => `stripped /rows/*/${key}`),
  )
})

test('findings stop at 10,000', () => {
  const { marshal, findings } = dry(USER)
  const word = (n) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])
  marshal(Object.fromEntries(Array.from({ length: 12_000 }, (_, n) => [word(n), n])))
  expect(findings).toHaveLength(10_000)
})

test('marshalInto reports too', () => {
  const { marshalInto, findings } = dry(USER)
  const target = Buffer.alloc(99)
  const length = marshalInto({ id: 1, role: 1, pw: 2 }, target)
  expect([target.toString('utf8', 0, length), findings]).toEqual([
    '{"id":1,"role":1,"pw":2}',
    ['stripped /pw'],
  ])
})

test('a patched JSON.stringify still writes the result', () => {
  const { stringify } = JSON
  const { marshal, findings } = dry(USER)
  JSON.stringify = (value) => stringify(value, (key, each) => (key === 'pw' ? '***' : each))
  try {
    expect(`${marshal({ id: 1, role: 1, pw: 2 })}`).toBe('{"id":1,"role":1,"pw":"***"}')
  } finally {
    JSON.stringify = stringify
  }
  expect(findings).toEqual(['stripped /pw'])
})
