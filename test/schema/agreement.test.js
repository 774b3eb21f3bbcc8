// Each mode must judge a rule in the same way.

import { compileSchema } from '@pooled-json/schema'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { Schema } from 'effect'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const needing = (properties, more) =>
  object(properties, { required: Object.keys(properties), ...more })
const SECRET = { ...STRING, writeOnly: true }
const USER = object({ id: STRING, password: SECRET })
const MAP = { type: 'object', additionalProperties: STRING }
const ROW = { id: '1', password: 'SECRET' }
const CENTS = { type: 'number', multipleOf: 0.01 }

const pets = (more) => ({
  $defs: {
    Cat: object({ kind: STRING, lives: INTEGER }),
    Dog: object({ kind: STRING, bark: STRING }),
    Other: object({ kind: STRING, note: STRING }),
  },
  oneOf: ['Cat', 'Other', 'Dog'].map((name) => ({ $ref: `#/$defs/${name}` })),
  discriminator: { propertyName: 'kind', ...more },
})

describe.each([{}, { unions: 'fullest' }, { validate: 'throw' }, { coerce: true }])(
  'with %j',
  (options) => {
    const expectSent = (schema, value, sent) =>
      expectWritten(schema, value, JSON.stringify(sent), options)

    test.each([
      [[USER, MAP], (row) => row],
      [[MAP, USER], (row) => row],
      [[object({ id: STRING, password: STRING }), USER], (row) => row],
      [[{ type: 'object', additionalProperties: true }, USER], (row) => row],
      [
        [
          { type: 'array', items: MAP },
          { type: 'array', items: USER },
        ],
        (row) => [row],
      ],
      [
        [{ type: 'object', additionalProperties: true }, object({ a: { items: USER } })],
        (row) => ({ a: [row] }),
      ],
    ])('what any fitting branch marks writeOnly is never sent (%#)', (anyOf, around) => {
      expectSent({ anyOf }, around(ROW), around({ id: '1' }))
    })

    test('a branch that does not fit hides nothing', () => {
      expectSent({ anyOf: [needing({ n: INTEGER, password: SECRET }), MAP] }, ROW, ROW)
    })

    test('a hidden member excuses no other of its name', () => {
      const auth = { oneOf: [needing({ token: STRING }), needing({ key: STRING })] }
      const schema = object({ user: needing({ token: SECRET }), auth })
      expectSent(
        schema,
        { user: { token: 't' }, auth: { key: 'k' } },
        { user: {}, auth: { key: 'k' } },
      )
      expect(() => compileSchema(schema, options).marshal({ auth: {} })).toThrow(/\/auth/)
    })

    test('a member that another part hides may be absent, also inside a union', () => {
      const parts = [object({ u: needing({ pw: STRING }) }), object({ u: object({ pw: SECRET }) })]
      for (const schema of [
        { allOf: parts },
        { anyOf: [needing({ x: true }), { allOf: parts }] },
      ]) {
        for (const u of [{}, { pw: 'x' }]) expectSent(schema, { u }, { u: {} })
      }
    })

    test.each([
      [
        { kind: 'Eel', note: 'n', lives: 1 },
        { kind: 'Eel', note: 'n' },
      ],
      [{ note: 'n', lives: 1 }, { note: 'n' }],
      [
        { kind: 'Dog', note: 'n', bark: 'b' },
        { kind: 'Dog', bark: 'b' },
      ],
    ])('defaultMapping takes %j to %j', (value, sent) => {
      expectSent(pets({ defaultMapping: 'Other' }), value, sent)
    })

    test('every amount in cents is a multiple of 0.01', () => {
      const cents = Array.from({ length: 3000 }, (_, n) => (n * 7 + 10 ** (n % 15)) / 100)
      const values = [150_000.08, 100.1 - 100, ...cents].map((n) => ({ n }))
      const union = { anyOf: [needing({ n: CENTS }), needing({ x: true })] }
      for (const items of [object({ n: CENTS }), union])
        expectSent({ type: 'array', items }, values, values)
      expect(() => compileSchema(union, options).marshal({ n: 0.015 })).toThrow(/Cannot serialize/)
    })

    test.each([
      z.string().meta({ writeOnly: true }).pipe(z.string().min(1)),
      z.string().meta({ writeOnly: true }).optional().transform(String).pipe(z.string()),
      toStandardJsonSchema(v.pipe(v.string(), v.metadata({ writeOnly: true }), v.string())),
    ])('writeOnly holds through a pipe (%#)', (password) => {
      expectSent(object({ id: STRING, password }), ROW, { id: '1' })
    })

    test.each([
      [toStandardJsonSchema(v.tuple([v.string()])), ['a']],
      [toStandardJsonSchema(v.tuple([])), []],
      [toStandardJsonSchema(v.looseTuple([v.string()])), ['a', ROW]],
      [Schema.toStandardJSONSchemaV1(Schema.Tuple([Schema.String])), ['a']],
    ])("a library's tuple keeps the items that it lists (%#)", (schema, sent) => {
      expectSent(schema, ['a', ROW], sent)
    })
  },
)

test('validate still refuses what is no multiple, and a value that two branches of oneOf take', () => {
  const validate = { validate: 'throw' }
  const message = expect.stringContaining('must be multiple of 0.01')
  expectRefused(object({ n: CENTS }), { n: 0.015 }, { path: '/n', message }, validate)
  const both = { oneOf: [needing({ a: true }), object({ a: INTEGER })] }
  expectRefused(
    object({ v: both }),
    { v: { a: 1 } },
    { code: 'ERR_SCHEMA_VALIDATION', path: '/v' },
    validate,
  )
})

test.each([
  [{ properties: { id: true } }, [ROW, [ROW], 'x'], [{ id: '1' }, [{ id: '1' }], 'x']],
  [
    { anyOf: [{ properties: { a: true }, required: ['a'] }, { properties: { id: true } }] },
    [ROW],
    [{ id: '1' }],
  ],
  [{ if: { required: ['a'] }, else: { properties: { id: true } } }, [ROW], [{ id: '1' }]],
  [{ anyOf: [object({ id: true }), { type: 'array' }] }, [ROW], [ROW]],
])('without type, the objects in a list are written by %j', (schema, value, sent) => {
  expectWritten(schema, value, JSON.stringify(sent))
})

test.each([
  [object({ id: true, name: true }, { additionalProperties: false }), { id: 1, name: 'n' }],
  [object({ id: true, name: { format: 'email' } }), { id: 1, name: 'n' }],
  [object({ id: { const: 2 }, name: true }), { id: 1 }],
  [needing({ id: true, name: true, role: { default: 1 } }), { id: 1 }],
  [object({ name: { format: 'email' } }, { additionalProperties: true }), { id: 1 }],
])("under 'fullest', beside a branch with only id, %j sends %j", (branch, sent) => {
  const schema = { anyOf: [branch, object({ id: true })] }
  expectWritten(schema, { id: 1, name: 'n', pw: 2 }, JSON.stringify(sent), { unions: 'fullest' })
})

test.each([{}, { discriminator: { propertyName: 'kind' } }])(
  'with numericStrings, a tag may be text (%j)',
  (more) => {
    const oneOf = [
      needing({ kind: { enum: [1] }, a: true }),
      needing({ kind: { enum: [2] }, b: true }),
    ]
    expectWritten({ oneOf, ...more }, { kind: '2', a: 1, b: 2 }, '{"kind":2,"b":2}', {
      numericStrings: true,
      validate: 'throw',
    })
  },
)
