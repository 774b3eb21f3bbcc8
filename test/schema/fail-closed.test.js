import { compileSchema } from '@pooled-json/schema'
import { Type as OldType } from '@sinclair/typebox'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { Schema } from 'effect'
import Type from 'typebox'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { z as zod3 } from 'zod3'
import { thrownBy } from '../support/routes.js'
import { expectRefused, expectWritten, INTEGER, object } from '../support/schemas.js'

const ROW = { id: 1, pw: 'SECRET' }
const USER = object({ id: INTEGER })
const EFFECT_USER = () => Schema.Struct({ id: Schema.Number })
const effect = Schema.toStandardJSONSchemaV1

describe.each([{}, { coerce: true }, { validate: 'throw' }])('with %j', (options) => {
  test.each([
    ['zod/mini', mini.object({ id: mini.number() })],
    ['Valibot', toStandardJsonSchema(v.object({ id: v.number() }))],
    ['ArkType', type({ id: 'number' })],
    [
      'an ArkType morph that says what it gives',
      type('object').pipe((x) => x, type({ id: 'number' })),
    ],
    ['Effect', effect(EFFECT_USER())],
    [
      'a Zod union',
      z.union([z.object({ id: z.int() }), z.object({ id: z.int(), pw: z.string() })]),
    ],
    ['a Zod pipe into anything', z.object({ id: z.int() }).pipe(z.any())],
    ['a Zod record of listed keys', z.partialRecord(z.enum(['id']), z.any())],
    ['a keyword that nobody knows beside members', { ...USER, errorMessage: { id: 'bad' } }],
  ])('%s strips, at the top and inside', (_name, schema) => {
    expectWritten(schema, ROW, '{"id":1}', options)
    expectWritten(
      object({ list: { items: schema } }),
      { list: [ROW] },
      '{"list":[{"id":1}]}',
      options,
    )
  })

  test.each([
    ['TypeBox 1', Type.Omit(Type.Object({ pw: Type.String() }), ['pw'])],
    ['TypeBox 0.34', OldType.Omit(OldType.Object({ pw: OldType.String() }), ['pw'])],
    ['Valibot', toStandardJsonSchema(v.omit(v.object({ pw: v.string() }), ['pw']))],
    ['ArkType', type({ pw: 'string' }).omit('pw')],
    ['Zod', z.object({})],
  ])('an object of %s that lists no member keeps none', (_name, schema) => {
    expectWritten(schema, ROW, '{}', options)
  })

  test.each([
    ['raw Valibot', v.object({ id: v.number() }), /toStandardJsonSchema/],
    ['raw Effect', EFFECT_USER(), /toStandardJSONSchemaV1/],
    ["Effect's document", Schema.toJsonSchemaDocument(EFFECT_USER()), /toStandardJSONSchemaV1/],
    [
      'an instance under Effect',
      effect(Schema.Struct({ u: Schema.instanceOf(Map) })),
      /declared type/,
    ],
    ['an ArkType morph', type({ id: 'number' }).pipe((x) => x), /transform/],
    ['a nested ArkType morph', type({ u: type({ id: 'number' }).pipe((x) => x) }), /properties\/u/],
    ['an instance under ArkType', type({ u: type.instanceOf(Map) }), /no JSON Schema/],
    [
      'a Valibot transform',
      toStandardJsonSchema(v.pipe(v.string(), v.transform(JSON.parse))),
      /transform/,
    ],
    ['Zod 3', zod3.object({ id: zod3.number() }), /Zod 3.*zod\/v4/],
    [
      'a nested Zod transform',
      z.object({ a: z.array(z.string().transform(JSON.parse)) }),
      /a\/items/,
    ],
    [
      'a Zod codec',
      z.codec(z.string(), z.bigint(), { decode: BigInt, encode: String }),
      /encoded side/,
    ],
    ['bare members', { id: INTEGER, role: { enum: ['a'] } }, /under "properties"/],
    ['bare members named like keywords', { title: INTEGER, description: INTEGER }, /"title"/],
    ['bare members beside items', { items: { type: 'array' }, total: INTEGER }, /"total"/],
    ['a misspelt keyword', { type: 'object', propertes: USER.properties }, /"propertes"/],
    ['a misspelt items', { type: 'array', item: USER }, /"item"/],
    ["a route's schema", { response: { 200: USER } }, /Fastify/],
    [
      'a response object',
      { description: 'ok', content: { 'application/json': { schema: USER } } },
      /response object/,
    ],
    ['a Promise', Promise.resolve(USER), /Promise/],
    ['a Map', new Map(Object.entries(USER)), /"Map"/],
    ['inherited keywords', Object.create(USER), /instance/],
    ['a function', () => USER, /function/],
    ['a constructor as a type', { type: Object }, /function/],
    ['undefined items', { type: 'array', items: undefined }, /items.*undefined/],
    ['an undefined member', object({ owner: undefined }), /owner.*undefined/],
  ])('%s is refused when compiling, at the top and inside', (_name, schema, words) => {
    for (const given of [schema, object({ inner: schema })]) {
      const error = thrownBy(() => compileSchema(given, options))
      expect(error.code).toMatch(/^ERR_SCHEMA_(INVALID|UNSUPPORTED)$/)
      expect(error.message).toMatch(words)
      expect(error.path.startsWith('/properties/inner')).toBe(given !== schema)
    }
  })
})

test.each([
  [{}],
  [true],
  [{ type: 'object' }],
  [{ type: 'object', properties: {} }],
  [
    {
      title: 'Any',
      description: 'all',
      examples: [{ a: 1 }],
      deprecated: true,
      'x-kind': { a: 1 },
    },
  ],
  [{ anyOf: [{ type: 'object' }, { type: 'null' }] }],
  [{ anyOf: [object({ other: true }, { required: ['other'] }), { additionalProperties: true }] }],
  [z.union([z.object({ other: z.int() }), z.unknown()])],
  [effect(Schema.Record(Schema.String, Schema.Unknown))],
])('a free-form schema keeps everything (%#)', (schema) => {
  expectWritten(schema, ROW, JSON.stringify(ROW))
})

test.each([
  [{ type: 'object', if: { required: ['admin'] }, then: USER }, ROW, '{}'],
  [{ anyOf: [{ ...USER, required: ['admin'] }, { type: 'object' }] }, ROW, '{}'],
  [{ type: 'array', if: { minItems: 5 }, then: { items: USER } }, [ROW, [ROW], 1], '[{},[{}],1]'],
  [
    {
      ...object({ owner: { type: 'object' } }),
      if: { required: ['admin'] },
      then: object({ owner: USER }),
    },
    { owner: ROW },
    '{"owner":{}}',
  ],
])(
  'a schema that lists members under any branch is not free-form (%#)',
  (schema, value, expected) => {
    expectWritten(schema, value, expected)
  },
)

test.each([
  [[{ ...USER, $id: 'user' }, { $id: 'user' }]],
  [{ user: USER, other: { $id: 'user' } }],
  [{ other: { $id: 'user' }, user: USER }],
])('two schemas of one name are refused (%#)', (schemas) => {
  expect(() => compileSchema({ $ref: 'user' }, { schemas })).toThrow(
    /another schema is named "user"/,
  )
})

test.each([
  [z.object({ id: z.uuid().default(() => crypto.randomUUID()) })],
  [toStandardJsonSchema(v.object({ id: v.optional(v.string(), () => crypto.randomUUID()) }))],
])('a computed default is computed for each response (%#)', (schema) => {
  for (const coerce of [false, true]) {
    const { marshal } = compileSchema(schema, { coerce })
    const ids = [0, 1].map(() => JSON.parse(marshal({})).id)
    expect(ids[0]).toHaveLength(36)
    expect(ids[0]).not.toBe(ids[1])
  }
})

test('a branch is not taken against its refinement, even if no other fits', () => {
  const admin = z.object({ id: z.int(), pw: z.string() }).refine(({ id }) => id === 0)
  expectWritten(
    z.union([admin, z.object({ id: z.int().min(5) })]).or(z.object({ id: z.any() })),
    ROW,
    '{"id":1}',
  )
  expectRefused(z.union([admin, z.object({ id: z.int().min(5) })]), ROW, {
    code: 'ERR_SCHEMA_NO_BRANCH',
  })
})

test.each([
  [type({ at: 'Date', n: 'bigint' })],
  [toStandardJsonSchema(v.object({ at: v.date(), n: v.bigint() }))],
])('Dates and BigInts of other libraries (%#)', (schema) => {
  expectWritten(
    schema,
    { at: new Date(0), n: 7n, pw: 1 },
    '{"at":"1970-01-01T00:00:00.000Z","n":7}',
  )
})

test('a large shared document is read only where references lead, and a later change to it counts', () => {
  const schemas = { User: structuredClone(USER) }
  Object.defineProperty(schemas, 'Unused', { enumerable: true, get: () => expect.unreachable() })
  const document = { openapi: '3.1.0', components: { schemas } }
  const $ref = '#/components/schemas/User'
  const written = () => [
    `${compileSchema({ $ref: `api${$ref}` }, { schemas: { api: document } }).marshal(ROW)}`,
    `${compileSchema({ $ref, components: document.components }).marshal(ROW)}`,
    `${compileSchema({ $ref, components: document.components }, { coerce: true }).marshal(ROW)}`,
  ]
  expect([written(), written()].flat()).toEqual(Array(6).fill('{"id":1}'))
  schemas.User.properties = { other: true }
  expect(written()).toEqual(Array(3).fill('{}'))
})
