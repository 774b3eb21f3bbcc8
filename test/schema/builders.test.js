import { compileSchema } from '@pooled-json/schema'
import { Type as OldType } from '@sinclair/typebox'
import Type from 'typebox'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { thrownBy } from '../support/routes.js'
import { expectRefused, expectWritten, object } from '../support/schemas.js'

const pw = 'hunter2'
const VALUE = {
  id: 1,
  pw,
  pet: { kind: 'dog', bark: 'woof', pw },
  owner: { name: 'Ada', pw },
  pair: ['a', { name: 'b', pw }],
  byId: { x: { name: 'c', pw } },
  both: { name: 'd', n: 2, pw },
  tree: { name: 'e', pw, children: [{ name: 'f', pw, children: [] }] },
}
const EXPECTED = JSON.stringify(VALUE, (key, value) => (key === 'pw' ? undefined : value))

function withZod() {
  const named = z.object({ name: z.string() })
  const tree = z.object({
    name: z.string(),
    get children() {
      return z.array(tree)
    },
  })
  return z.object({
    id: z.int().positive(),
    pet: z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('cat') }),
      z.object({ kind: z.literal('dog'), bark: z.string() }),
    ]),
    owner: named.nullable(),
    pair: z.tuple([z.enum(['a']), named]),
    byId: z.record(z.string(), named),
    both: z.intersection(named, z.object({ n: z.number() })),
    tree,
    email: z.email().optional(),
  })
}

function withTypeBox(T, tree) {
  const named = T.Object({ name: T.String() })
  return T.Object({
    id: T.Integer({ minimum: 1 }),
    pet: T.Union([
      T.Object({ kind: T.Literal('cat') }),
      T.Object({ kind: T.Literal('dog'), bark: T.String() }),
    ]),
    owner: T.Union([named, T.Null()]),
    pair: T.Tuple([T.Literal('a'), named]),
    byId: T.Record(T.String(), named),
    both: T.Intersect([named, T.Object({ n: T.Number() })]),
    tree,
    email: T.Optional(T.String({ format: 'email' })),
  })
}

const node = (T, self) => T.Object({ name: T.String(), children: T.Array(self) })

test.each([
  ['a Zod schema', withZod()],
  ['what Zod emits', z.toJSONSchema(withZod())],
  ['what Zod emits for draft 7', z.toJSONSchema(withZod(), { target: 'draft-7' })],
  ['what Zod emits for OpenAPI', z.toJSONSchema(withZod(), { target: 'openapi-3.0' })],
  ['TypeBox 1', withTypeBox(Type, Type.Cyclic({ Node: node(Type, Type.Ref('Node')) }, 'Node'))],
  [
    'TypeBox 0.34',
    withTypeBox(
      OldType,
      OldType.Recursive((self) => node(OldType, self)),
    ),
  ],
])('%s strips and checks', (_name, schema) => {
  expectWritten(schema, VALUE, EXPECTED)
  expectWritten(schema, VALUE, EXPECTED, { validate: 'throw' })
  expectRefused(
    schema,
    { ...VALUE, owner: { name: 1 } },
    { code: 'ERR_SCHEMA_TYPE', path: '/owner/name' },
  )
})

test.each([
  ['Zod', z.object({ at: z.date(), n: z.bigint(), role: z.string().default('guest') })],
  [
    'TypeBox',
    OldType.Object({
      at: OldType.Date(),
      n: OldType.BigInt({ minimum: 0n }),
      role: OldType.String({ default: 'guest' }),
    }),
  ],
])('Dates, BigInts and defaults of %s', (_name, schema) => {
  expectWritten(
    schema,
    { at: new Date(0), n: 7n },
    '{"at":"1970-01-01T00:00:00.000Z","n":7,"role":"guest"}',
  )
})

test('a Zod schema may stand inside a JSON Schema', () => {
  expectWritten(object({ data: withZod() }), { data: VALUE }, `{"data":${EXPECTED}}`)
})

test('a Zod transform is refused, as it would keep everything', () => {
  const schema = z.object({ a: z.string().transform(JSON.parse) })
  expect(thrownBy(() => compileSchema(schema)).code).toBe('ERR_SCHEMA_UNSUPPORTED')
})

test.each([
  ['lt', z.number().lt(5), 4, 5],
  ['max', z.string().max(2), 'ab', 'abc'],
  ['length', z.array(z.int()).length(1), [1], []],
  ['templateLiteral', z.templateLiteral(['id-', z.int()]), 'id-1', 'id-x'],
])("Zod's %s picks the branch of a union", (_name, v, inside, outside) => {
  const schema = z.union([z.object({ v, a: z.int() }), z.object({ b: z.int() })])
  expectWritten(schema, { v: inside, a: 1 }, JSON.stringify({ v: inside, a: 1 }))
  expectWritten(schema, { v: outside, a: 1, b: 2 }, '{"b":2}')
})
