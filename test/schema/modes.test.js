import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { compileSchema } from '@pooled-json/schema'
import fastJson from 'fast-json-stringify'
import { expect, test } from 'vitest'
import { until } from '../support/http.js'
import { thrownBy } from '../support/routes.js'
import { cursorOf, rows } from '../support/rows.js'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const USER = object(
  {
    id: { ...INTEGER, minimum: 0 },
    name: STRING,
    createdAt: { ...STRING, format: 'date-time' },
    mail: { format: 'email' },
  },
  { required: ['id'], additionalProperties: false },
)
const USERS = { type: 'array', items: USER }

test.each([[{ id: null }], [{ id: 1.9, name: 7 }], [{ id: '5', name: null, pw: 1 }]])(
  'coerce converts %j as the library does',
  (value) => {
    expectWritten(USER, value, fastJson(USER)(value), { coerce: true })
  },
)

test.each([
  [{ id: 'hunter2' }, 'ERR_SCHEMA_TYPE'],
  [{}, 'ERR_SCHEMA_REQUIRED'],
])("the library's refusal of %j gets a code, and loses the value", (value, code) => {
  const error = thrownBy(() => compileSchema(USER, { coerce: true }).marshal(value))
  expect(error.code).toBe(code)
  expect(error.stack).not.toContain('hunter2')
})

test('coerce honours the other options', () => {
  expectWritten(USER, { id: 1, name: '<' }, '{"id":1,"name":"\\u003c"}', {
    coerce: true,
    escapeHtml: true,
  })
  expectWritten(USER, { id: 1 }, '{\n "id": 1\n}', { coerce: true, space: 1 })
  expectRefused(USER, { id: 100 }, { code: 'ERR_JSON_TOO_LARGE' }, { coerce: true, maxBytes: 9 })
})

test("validate checks what is sent, and leaves the caller's object alone", () => {
  const value = Object.freeze({ id: 1n, createdAt: new Date(0), pw: 'x' })
  expectWritten(USER, value, '{"id":1,"createdAt":"1970-01-01T00:00:00.000Z"}', {
    validate: 'throw',
  })
  expectWritten({ ...STRING, format: 'time' }, new Date(0), '"00:00:00"', { validate: 'throw' })
})

test.each([
  [{ id: -1 }, '/0/id'],
  [{ id: 1, mail: 'hunter2' }, '/0/mail'],
  [{ id: 1, createdAt: 'hunter2' }, '/0/createdAt'],
])('validate throws or reports %j', (value, path) => {
  const expected = { code: 'ERR_SCHEMA_VALIDATION', path }
  expectRefused(USERS, [value], expected, { validate: 'throw' })
  expectRefused(USERS, [value], expected, { validate: 'throw', coerce: true })
  const reports = []
  expectWritten(USERS, [value], JSON.stringify([value]), {
    validate: 'report',
    onInvalid: (error) => reports.push(error),
  })
  expect(reports).toMatchObject([expected, expected])
  expect(reports[0].message).not.toContain('hunter2')
})

test.each([{}, { coerce: true }, { validate: 'throw' }])(
  'streams and marshalInto equal marshal with %j',
  async (options) => {
    const { marshal, marshalInto, stream } = compileSchema(USERS, options)
    const expected = marshal(rows(3000))
    expect(await text(stream(rows(3000)))).toBe(`${expected}`)
    expect(await text(stream(cursorOf(rows(3000))))).toBe(`${expected}`)
    expect(await text(stream([{ id: 1, pw: 2 }, { id: 2 }], { lines: true }))).toBe(
      '{"id":1}\n{"id":2}\n',
    )
    const target = Buffer.alloc(expected.length)
    expect(marshalInto(rows(3000), target)).toBe(expected.length)
    expect(target.equals(expected)).toBe(true)
  },
)

test.each([{ coerce: true }, { validate: 'throw' }])(
  'an abort closes a cursor with %j',
  async (options) => {
    const cursor = cursorOf(rows(100_000), () => new Promise(setImmediate))
    const readable = compileSchema(USERS, options).stream(cursor).resume()
    await until(() => cursor.read > 0)
    await once(readable.destroy(), 'close')
    await until(() => cursor.isClosed)
    expect(cursor.read).toBeLessThan(100_000)
  },
)

test.each([
  [1e308, 0.5],
  [-1e308, 0.01],
  [1e10, 1e-300],
])('%d is a multiple of %d, though the quotient overflows', (value, multipleOf) => {
  const schema = { properties: { n: { type: 'number', multipleOf } }, required: ['n'] }
  for (const options of [{ validate: 'throw' }, { coerce: true }, {}]) {
    const { marshal } = compileSchema({ anyOf: [schema, { required: ['other'] }] }, options)
    expect(JSON.parse(marshal({ n: value, pw: 1 }))).toEqual({ n: value })
  }
})

const CLOSED = {
  type: 'object',
  properties: { a: { type: 'string' } },
  additionalProperties: false,
}
const UNION = { $ref: '#/$defs/union' }
const UNFIT = { a: 'x', pw: 1 }

test.each([
  [UNION, UNFIT, ''],
  [{ properties: { user: UNION } }, { user: UNFIT }, '/user'],
  [
    { type: 'array', items: { $ref: '#/$defs/holder' } },
    [{ user: null }, { user: UNFIT }],
    '/1/user',
  ],
  [
    { type: 'object', patternProperties: { '^u/': UNION } },
    { 'u/1': { a: 'x' }, 'u/2': UNFIT },
    '/u~12',
  ],
  [{ properties: { user: UNION, next: UNION } }, { user: { a: 'x' }, next: 7 }, '/next'],
  [
    { properties: { user: UNION, list: { type: 'array' } } },
    { user: { a: 'x' }, list: {} },
    '/list',
  ],
  [
    { properties: { box: { anyOf: [{ $ref: '#/$defs/holder' }] } } },
    { box: { user: UNFIT } },
    '/box',
  ],
])(
  'under coerce, a union that fails behind a reference is named by its place (%#)',
  (schema, value, path) => {
    const $defs = {
      union: { oneOf: [CLOSED, { type: 'null' }] },
      holder: { type: 'object', properties: { user: UNION } },
    }
    expect(() => compileSchema({ ...schema, $defs }, { coerce: true }).marshal(value)).toThrow(
      expect.objectContaining({ code: 'ERR_SCHEMA_TYPE', path }),
    )
  },
)

test.runIf(globalThis.Temporal)(
  'under coerce, a refused Temporal value has a code and a path',
  () => {
    const at = globalThis.Temporal.Instant.fromEpochMilliseconds(0)
    for (const type of [{ type: 'string', format: 'date-time' }, { type: 'number' }]) {
      for (const [schema, value, path] of [
        [{ type: 'object', properties: { at: type }, required: ['at'] }, { at }, '/at'],
        [{ type: 'array', items: type }, [at], '/0'],
      ]) {
        const { marshal } = compileSchema(schema, { coerce: true })
        expect(thrownBy(() => marshal(value))).toMatchObject({ code: 'ERR_SCHEMA_TYPE', path })
      }
    }
  },
)

test.each([
  [{ not: { required: ['a'] } }, { b: 1 }, { a: 1 }],
  [{ contains: { const: { a: [{ b: 1 }] } } }, [{ a: [{ b: 1 }] }], [{ a: [{ b: 2 }] }]],
  [{ contains: { const: { valueOf: 1 } } }, [{ valueOf: 1 }], [{ valueOf: 2 }]],
  [{ minimum: 1, exclusiveMinimum: false }, 1, 0],
])('validate enforces %j', (schema, valid, invalid) => {
  expectWritten(schema, valid, JSON.stringify(valid), { validate: 'throw' })
  expectRefused(schema, invalid, { code: 'ERR_SCHEMA_VALIDATION' }, { validate: 'throw' })
})
