import { compileSchema } from '@pooled-json/schema'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/routes.js'
import { expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const ID = object({ id: INTEGER })
const member = ($ref, more) => object({ v: { $ref } }, more)

test.each([
  ['definitions', member('#/definitions/a', { definitions: { a: ID } })],
  ['$defs, with escapes', member('#/$defs/a~1b%20c', { $defs: { 'a/b c': ID } })],
  ['a folder in $defs', member('#/$defs/models/a', { $defs: { models: { a: ID } } })],
  ['$defs, with a bare percent sign', member('#/$defs/100%', { $defs: { '100%': ID } })],
  ['an anchor', member('#a', { $defs: { x: { ...ID, $anchor: 'a' } } })],
  ['a draft 7 anchor', member('#a', { definitions: { x: { ...ID, $id: '#a' } } })],
  ['components', member('#/components/schemas/a', { components: { schemas: { a: ID } } })],
  ['a key of schemas', member('user#'), { user: ID }],
  ['an $id in a list', member('urn:app:user'), [{ ...ID, $id: 'urn:app:user' }]],
  [
    'a pointer into another schema',
    member('all#/$defs/a'),
    { all: { $defs: { a: { $ref: '#/$defs/b' }, b: ID } } },
  ],
  [
    'a relative URI',
    member('../b/user.json', { $id: 'https://example.com/a/root.json' }),
    [{ ...ID, $id: 'https://example.com/b/user.json' }],
  ],
])('$ref finds %s', (_name, schema, schemas) => {
  for (const validate of [false, 'throw']) {
    expectWritten(schema, { v: { id: 1, pw: 2 } }, '{"v":{"id":1}}', { schemas, validate })
  }
})

test('a recursive schema strips at any depth', () => {
  const schema = { allOf: [ID, object({ next: { $ref: '#' } })] }
  let [value, expected] = [{}, {}]
  for (let id = 0; id < 200; id++)
    [value, expected] = [
      { id, pw: 1, next: value },
      { id, next: expected },
    ]
  expectWritten(schema, value, JSON.stringify(expected))
})

test('a named schema may refer back to the one being compiled', () => {
  const schemas = { team: object({ lead: { $ref: 'user' } }) }
  const schema = object({ id: INTEGER, team: { $ref: 'team' } }, { $id: 'user' })
  expectWritten(schema, { team: { lead: { id: 1, pw: 2 } } }, '{"team":{"lead":{"id":1}}}', {
    schemas,
  })
})

test('one name means different things to routes with different schemas', () => {
  const written = [ID, object({ pw: true })].map((user) =>
    compileSchema(member('user'), { schemas: { user } }).marshal({ v: { id: 1, pw: 2 } }),
  )
  expect(written.map(String)).toEqual(['{"v":{"id":1}}', '{"v":{"pw":2}}'])
})

test.each([
  [object({ a: { type: 'text' } }), 'ERR_SCHEMA_INVALID', '/properties/a/type'],
  [object({ a: { required: true } }), 'ERR_SCHEMA_INVALID', '/properties/a/required'],
  [object({ a: 'string' }), 'ERR_SCHEMA_INVALID', '/properties/a'],
  [{ prefixItems: [{ pattern: '(' }] }, 'ERR_SCHEMA_INVALID', '/prefixItems/0/pattern'],
  [{ $defs: { a: { ...ID, $id: 'x' }, b: { $id: 'x' } } }, 'ERR_SCHEMA_INVALID', '/$defs/b'],
  [{ id: INTEGER }, 'ERR_SCHEMA_INVALID', ''],
  [{ 200: ID }, 'ERR_SCHEMA_INVALID', ''],
  [undefined, 'ERR_SCHEMA_INVALID', ''],
  [member('#/$defs/none'), 'ERR_SCHEMA_REF', '/properties/v/$ref'],
  [member('constructor'), 'ERR_SCHEMA_REF', '/properties/v/$ref'],
  [{ $defs: { unused: { $ref: 'none' } } }, 'ERR_SCHEMA_REF', '/$defs/unused/$ref'],
  [{ allOf: [{ $ref: '#' }] }, 'ERR_SCHEMA_REF', ''],
  [{ items: { $dynamicRef: '#a' } }, 'ERR_SCHEMA_UNSUPPORTED', '/items/$dynamicRef'],
  [{ unevaluatedProperties: ID }, 'ERR_SCHEMA_UNSUPPORTED', '/unevaluatedProperties'],
  [{ dependentSchemas: { a: ID } }, 'ERR_SCHEMA_UNSUPPORTED', '/dependentSchemas'],
  [{ dependencies: { a: ID } }, 'ERR_SCHEMA_UNSUPPORTED', '/dependencies'],
  [{ items: { $recursiveRef: '#' } }, 'ERR_SCHEMA_UNSUPPORTED', '/items/$recursiveRef'],
  [{ dependentRequired: { a: 'b' } }, 'ERR_SCHEMA_INVALID', '/dependentRequired'],
  [{ oneOf: [ID], discriminator: {} }, 'ERR_SCHEMA_INVALID', '/discriminator'],
  [{ properties: 'id' }, 'ERR_SCHEMA_INVALID', '/properties'],
  [[ID], 'ERR_SCHEMA_INVALID', ''],
])('%j fails when compiling, and says where', (schema, code, path) => {
  for (let attempt = 0; attempt < 2; attempt++) {
    expect(thrownBy(() => compileSchema(schema))).toMatchObject({ code, path })
  }
})

test('a fault in another schema names that schema', () => {
  expect(() => compileSchema(member('user'), { schemas: { user: { type: 1 } } })).toThrow(
    /schema "user" at "\/type"/,
  )
})

test.each([{}, { coerce: true }, { validate: 'throw' }])(
  'the schema is neither changed nor watched with %j',
  (options) => {
    const schema = object({ v: { anyOf: [{ $ref: 'user' }, { ...STRING, nullable: true }] } })
    const schemas = { user: structuredClone(ID) }
    const before = structuredClone([schema, schemas])
    const { marshal } = compileSchema(schema, { ...options, schemas })
    expect([schema, schemas]).toEqual(before)
    schemas.user.properties.pw = true
    expect(`${marshal({ v: { id: 1, pw: 2 } })}`).toBe('{"v":{"id":1}}')
  },
)

test.each([
  [{ coerse: true }, /"coerse"/],
  [{ validate: true }, /"validate"/],
  [{ validate: 'report' }, /"onInvalid"/],
  [{ schemas: [ID] }, /no \$id/],
])('the options %j are refused', (options, words) => {
  expect(() => compileSchema(ID, options)).toThrow(words)
})

test('a BigInt default that would lose digits is refused', () => {
  expect(thrownBy(() => compileSchema(object({ id: { default: 2n ** 60n } })))).toMatchObject({
    code: 'ERR_SCHEMA_UNSUPPORTED',
    path: '/properties/id/default',
  })
})

test.each([
  [{}, /"acme" without Standard JSON Schema/],
  [{ jsonSchema: { output: () => undefined } }, /gave no JSON Schema/],
])('a Standard Schema that gives no JSON Schema is refused (%#)', (more, words) => {
  const schema = { '~standard': { version: 1, vendor: 'acme', validate: () => ({}), ...more } }
  expect(() => compileSchema(schema)).toThrow(words)
})
