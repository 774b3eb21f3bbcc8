import { compileSchema } from '@pooled-json/schema'
import { expect, test } from 'vitest'
import { generatedBy } from '../support/generated.js'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const needing = (properties, more) =>
  object(properties, { required: Object.keys(properties), ...more })
const closed = (properties) => needing(properties, { additionalProperties: false })
const PETS = {
  oneOf: [
    needing({ kind: { const: 'cat' }, lives: INTEGER }),
    needing({ kind: { enum: ['dog', 'wolf'] }, bark: STRING }),
  ],
}
const UNTAGGED = { anyOf: [needing({ a: INTEGER }), needing({ b: STRING })] }
const LINKS = {
  anyOf: [
    object({ to: { ...STRING, format: 'uri' }, label: STRING }),
    object({ to: { ...STRING, format: 'email' }, subject: STRING }),
  ],
}
const CONDITIONAL = {
  ...object({ n: INTEGER }),
  if: object({ n: { minimum: 5 } }),
  then: object({ big: true }),
  else: object({ small: true }),
}
const BY_KIND = { propertyName: 'kind' }
const mapped = (first, second) => ({
  oneOf: [{ $ref: '#a' }, { $ref: '#b' }],
  discriminator: { ...BY_KIND, mapping: { [first]: '#a', [second]: '#b' } },
  $defs: {
    a: object({ kind: true, a: true }, { $anchor: 'a' }),
    b: object({ kind: true, b: true }, { $anchor: 'b' }),
  },
})

class Entity {
  loop = this
  get b() {
    return 'inherited'
  }
}

test.each([
  ['a tag', PETS, { kind: 'wolf', bark: 'woo', lives: 1 }, '{"kind":"wolf","bark":"woo"}'],
  [
    'a tag with toJSON',
    PETS,
    { kind: { toJSON: () => 'cat' }, lives: 1 },
    '{"kind":"cat","lives":1}',
  ],
  ['validity', UNTAGGED, { a: 'no', b: 'x', pw: 1 }, '{"b":"x"}'],
  [
    'toJSON first',
    { oneOf: [needing({ j: true }), needing({ k: STRING })] },
    { toJSON: () => ({ k: 'x' }) },
    '{"k":"x"}',
  ],
  [
    'a Date and a BigInt',
    { anyOf: [needing({ x: true }), needing({ at: { ...STRING, format: 'date' }, n: INTEGER })] },
    { at: new Date(0), n: 1n },
    '{"at":"1970-01-01","n":1}',
  ],
  [
    'a format',
    LINKS,
    { to: 'a@example.com', label: 'x', subject: 'y' },
    '{"to":"a@example.com","subject":"y"}',
  ],
  ['types alone, if no format fits', LINKS, { to: '?', subject: 'y' }, '{"to":"?","subject":"y"}'],
  ['an entity', UNTAGGED, new Entity(), '{"b":"inherited"}'],
  [
    'the exact one of closed branches',
    { anyOf: [closed({ a: true }), closed({ a: true, b: true })] },
    { a: 1, b: 2 },
    '{"a":1,"b":2}',
  ],
  [
    'the closed branch that keeps most',
    { oneOf: [closed({ a: true }), closed({ a: true, b: true })] },
    { a: 1, b: 2, pw: 3 },
    '{"a":1,"b":2}',
  ],
  [
    'a default',
    { anyOf: [needing({ x: true }), needing({ a: { default: 1 }, b: true })] },
    { b: 2 },
    '{"a":1,"b":2}',
  ],
  [
    'lists',
    {
      anyOf: [
        { type: 'array', items: STRING },
        { type: 'array', items: needing({ a: true }) },
      ],
    },
    [{ a: 1, pw: 2 }],
    '[{"a":1}]',
  ],
  [
    'siblings of the union',
    { ...object({ id: INTEGER }), ...UNTAGGED },
    { id: 1, b: 'x', pw: 2 },
    '{"b":"x","id":1}',
  ],
  [
    'dependentRequired',
    { anyOf: [object({ a: true }, { dependentRequired: { a: ['x'] } }), object({ b: true })] },
    { a: 1, b: 2 },
    '{"b":2}',
  ],
  [
    'dependencies',
    { anyOf: [object({ a: true }, { dependencies: { c: ['x'] } }), object({ b: true })] },
    { a: 1, b: 2 },
    '{"a":1}',
  ],
  [
    'propertyNames',
    { anyOf: [object({ a: true }, { propertyNames: { maxLength: 1 } }), object({ bb: true })] },
    { a: 1, bb: 2 },
    '{"bb":2}',
  ],
  [
    'unevaluatedProperties',
    { anyOf: [object({ a: true }, { unevaluatedProperties: false }), object({ b: true })] },
    { a: 1, b: 2 },
    '{"b":2}',
  ],
  [
    'contains',
    {
      anyOf: [
        {
          type: 'array',
          items: object({ a: true }),
          contains: { required: ['a'] },
          minContains: 2,
        },
        { type: 'array', items: object({ b: true }) },
      ],
    },
    [{ a: 1, b: 2 }, { b: 3 }],
    '[{"b":2},{"b":3}]',
  ],
  ['a number in a mapping', mapped('1', '2'), { kind: 2, a: 1, b: 2 }, '{"kind":2,"b":2}'],
  [
    'a boolean in a mapping',
    mapped('true', 'false'),
    { kind: false, a: 1, b: 2 },
    '{"kind":false,"b":2}',
  ],
  [
    'the tag of an inner union',
    { oneOf: [needing({ kind: { const: 'eel' } }), PETS], discriminator: BY_KIND },
    { kind: 'cat', lives: 9, bark: '' },
    '{"kind":"cat","lives":9}',
  ],
  [
    'an inner discriminator',
    {
      oneOf: [needing({ kind: { const: 'eel' } }), { ...PETS, discriminator: BY_KIND }],
      discriminator: BY_KIND,
    },
    { kind: 'dog', lives: 9, bark: '' },
    '{"kind":"dog","bark":""}',
  ],
  ['then', CONDITIONAL, { n: 5, big: 1, small: 2 }, '{"n":5,"big":1}'],
  ['else', CONDITIONAL, { n: 4, big: 1, small: 2 }, '{"n":4,"small":2}'],
])('a branch is picked by %s', (_name, schema, value, expected) => {
  expectWritten({ items: schema }, [value], `[${expected}]`)
})

test.each([
  [PETS, { kind: 'cat', lives: 'nine' }, 'ERR_SCHEMA_TYPE', '/0/lives'],
  [PETS, { kind: 'eel' }, 'ERR_SCHEMA_NO_BRANCH', '/0'],
  [UNTAGGED, { pw: 1 }, 'ERR_SCHEMA_NO_BRANCH', '/0'],
  [UNTAGGED, 'text', 'ERR_SCHEMA_TYPE', '/0'],
  [{ if: { required: ['a'] }, then: false }, { a: 1 }, 'ERR_SCHEMA_NO_BRANCH', '/0'],
])('what fits no branch is refused (%#)', (schema, value, code, path) => {
  expectRefused({ items: schema }, [value], { code, path })
})

test('a cycle under a recursive union is refused', () => {
  const value = {}
  value.next = { next: value }
  const schema = { anyOf: [needing({ end: true }), needing({ next: { $ref: '#' } })] }
  expectRefused(schema, value, { code: 'ERR_JSON_CYCLE', path: '/next/next' })
})

test('a first call compiles nothing, whatever decides its unions', () => {
  const tagged = compileSchema({ items: { anyOf: [PETS, { type: 'null' }] } })
  const untagged = compileSchema(
    object({ u: { anyOf: [needing({ p: true }), needing({ q: true })] } }),
  )
  const sources = generatedBy(() => {
    tagged.marshal([null, { kind: 'cat', lives: 9 }, { kind: 'dog', bark: '' }])
    expect(`${untagged.marshal({ u: { q: 1, pw: 2 } })}`).toBe('{"u":{"q":1}}')
  })
  expect(sources).toEqual([])
})

test('free-form items are closed when only a branch that was not taken describes them', () => {
  const schema = {
    type: 'array',
    items: { type: 'object' },
    if: { minItems: 2 },
    then: { items: object({ id: INTEGER }) },
  }
  expectWritten(schema, [{ id: 1, pw: 2 }], '[{}]')
  expectWritten(schema, [{ id: 1, pw: 2 }, {}], '[{"id":1},{}]')
})
