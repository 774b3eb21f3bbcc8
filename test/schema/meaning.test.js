import { compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { thrownBy } from '../support/routes.js'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const ROW = { id: 1, pw: 'SECRET' }
const SECRET = { ...STRING, writeOnly: true }
const BOTH = { required: ['id', 'pw'] }
const $defs = {
  Staff: object({ kind: STRING, pw: STRING }, { required: ['kind'] }),
  Guest: object({ kind: STRING, seat: INTEGER }, { required: ['kind'] }),
}
const PEOPLE = [{ $ref: '#/$defs/Staff' }, { $ref: '#/$defs/Guest' }]
const people = (mapping) => ({
  $defs,
  oneOf: PEOPLE,
  discriminator: { propertyName: 'kind', mapping },
})

describe.each([{}, { coerce: true }, { validate: 'throw' }])('with %j', (options) => {
  test.each([
    ['directly', object({ id: INTEGER, pw: SECRET }, BOTH)],
    ['with a default', object({ id: INTEGER, pw: { ...SECRET, default: 'x' } })],
    ['beside extras', object({ id: INTEGER, pw: SECRET }, { additionalProperties: true })],
    [
      'by reference',
      object({ id: INTEGER, pw: { $ref: '#/$defs/a' } }, { ...BOTH, $defs: { a: SECRET } }),
    ],
    ['in one part', { allOf: [object({ id: INTEGER, pw: STRING }, BOTH), object({ pw: SECRET })] }],
    ['in one branch', object({ id: INTEGER, pw: { anyOf: [SECRET, { type: 'null' }] } }, BOTH)],
    [
      'under a union',
      {
        anyOf: [
          object({ id: INTEGER, pw: SECRET }, BOTH),
          object({ x: true }, { required: ['x'] }),
        ],
      },
    ],
    ['by a pattern', object({ id: INTEGER }, { patternProperties: { '^p': SECRET } })],
    ['by Zod', z.object({ id: z.int(), pw: z.string().meta({ writeOnly: true }) })],
  ])('writeOnly, set %s, is never sent and never required', (_name, schema) => {
    for (const value of [ROW, { id: 1 }]) expectWritten(schema, value, '{"id":1}', options)
  })

  test.each([
    ['Guest', undefined],
    ['visitor', { visitor: '#/$defs/Guest' }],
    ['visitor', { visitor: 'Guest' }],
    ['Staff', { Staff: 'Guest', Guest: 'Staff' }],
  ])('a discriminator takes %s to Guest by %j', (kind, mapping) => {
    expectWritten(
      people(mapping),
      { kind, seat: 4, pw: 'x' },
      `{"kind":"${kind}","seat":4}`,
      options,
    )
  })
})

test.each([[{ kind: 'Intern', pw: 'x' }], [{ pw: 'x' }], [{ kind: 'constructor' }]])(
  '%j has no branch under a discriminator',
  (value) => expectRefused(people(), value, { code: 'ERR_SCHEMA_NO_BRANCH' }),
)

test.each([{}, { validate: 'throw' }])('nullable means the same everywhere, with %j', (options) => {
  const user = { type: 'object', nullable: true, allOf: [object({ id: INTEGER })] }
  const state = { ...STRING, enum: ['on'], nullable: true }
  const holder = object({ user, state }, { required: ['user'] })
  const union = { anyOf: [object({ x: true }, { required: ['x'] }), holder] }
  for (const schema of [holder, union]) {
    expectWritten(schema, { user: null, state: null, pw: 1 }, '{"user":null,"state":null}', options)
  }
})

test('uniqueItems compares data that has a member named valueOf', () => {
  const schema = {
    anyOf: [
      { type: 'array', uniqueItems: true },
      { type: 'array', maxItems: 0 },
    ],
  }
  const value = [{ valueOf: 1 }, { valueOf: 2 }]
  expectWritten(schema, value, JSON.stringify(value), { validate: 'throw' })
  expectRefused(schema, [value[0], value[0]], { code: 'ERR_SCHEMA_NO_BRANCH', path: '' })
})

test('formatMinimum without a format is refused under validate, with its place', () => {
  const schema = object({ day: { ...STRING, formatMinimum: '2020-01-01' } })
  expect(thrownBy(() => compileSchema(schema, { validate: 'throw' }))).toMatchObject({
    code: 'ERR_SCHEMA_INVALID',
    path: '/properties/day/formatMinimum',
  })
})

test.each([
  [{ ...STRING, format: 'date-time' }, new Date(Number.NaN), 'ERR_SCHEMA_TYPE', '/a/0/v'],
  [{ type: ['integer', 'boolean'] }, { pw: 'SECRET' }, 'ERR_SCHEMA_TYPE', '/a/0/v'],
  [{ anyOf: [object({ x: INTEGER }), STRING] }, { x: 'SECRET' }, 'ERR_SCHEMA_TYPE', '/a/0/v'],
  [object({ id: INTEGER }, { required: ['id'] }), {}, 'ERR_SCHEMA_REQUIRED', '/a/0/v/id'],
])('under coerce, a refusal has a code and a place (%#)', (schema, v, code, path) => {
  const outer = object({ a: { type: 'array', items: object({ v: schema }) } })
  expectRefused(outer, Object.freeze({ a: [{ v }] }), { code, path }, { coerce: true })
})

test("under coerce, a getter's own error passes through, whatever it says", () => {
  const own = new RangeError('The value is not loaded')
  const value = {
    get id() {
      throw own
    },
  }
  expect(
    thrownBy(() => compileSchema(object({ id: INTEGER }), { coerce: true }).marshal(value)),
  ).toBe(own)
})

test.each([{}, { validate: 'throw' }, { coerce: true }])(
  'nullable may stand beside a $ref in allOf, with %j',
  (options) => {
    const $defs = { user: object({ id: INTEGER }) }
    const reference = { $ref: '#/$defs/user' }
    for (const allOf of [
      [reference, { nullable: true }],
      [reference, { type: 'object', nullable: true }],
      [{ nullable: true, description: 'If any' }, reference],
    ]) {
      const schema = { $defs, type: 'array', items: object({ owner: { allOf } }) }
      const value = [{ owner: null }, { owner: { id: 1, pw: 'x' } }]
      expectWritten(schema, value, '[{"owner":null},{"owner":{"id":1}}]', options)
      const union = { $defs, anyOf: [object({ owner: STRING }), schema.items] }
      if (!options.coerce) expectWritten(union, value[0], '{"owner":null}', options)
    }
  },
)

test('a nullable parent does not make what extends it nullable', () => {
  const schema = { allOf: [object({ id: INTEGER }, { nullable: true }), object({ name: STRING })] }
  expectRefused(schema, null, { code: 'ERR_SCHEMA_TYPE' })
})
