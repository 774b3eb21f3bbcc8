import { test } from 'vitest'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const ID = object({ id: INTEGER })
const LEAKY = { id: 1, pw: 'x' }
const WIDE = Array.from({ length: 300 }, (_, n) => `f${n}`)

test.each([
  [
    'at every depth',
    object({ a: { items: object({ b: ID }) } }),
    { a: [{ b: LEAKY, c: 1 }] },
    { a: [{ b: { id: 1 } }] },
  ],
  [
    'required first',
    object({ a: true, b: true, c: true }, { required: ['c', 'b'] }),
    { a: 1, b: 2, c: 3 },
    { b: 2, c: 3, a: 1 },
  ],
  [
    'defaults',
    object({ a: { default: { k: [1] } }, b: { ...INTEGER, default: 0 } }, { required: ['b'] }),
    {},
    { b: 0, a: { k: [1] } },
  ],
  ['no default for null', object({ a: { default: 1 } }), { a: null }, { a: null }],
  [
    'a false member',
    object({ id: true, pw: false }, { additionalProperties: true }),
    LEAKY,
    { id: 1 },
  ],
  ['a false member alone', object({ pw: false }, { additionalProperties: true }), LEAKY, { id: 1 }],
  ['a closed object', { type: 'object', additionalProperties: false }, LEAKY, {}],
  ['unevaluatedProperties', { unevaluatedProperties: false }, LEAKY, {}],
  ['a map', { additionalProperties: ID }, { x: LEAKY, y: undefined }, { x: { id: 1 } }],
  [
    'extras last',
    object({ z: true }, { additionalProperties: ID }),
    { x: LEAKY, z: 1 },
    { z: 1, x: { id: 1 } },
  ],
  [
    'patterns',
    { patternProperties: { '^\\p{Lu}': ID, '^x\\-': STRING } },
    { Éa: LEAKY, 'x-a': 'k', pw: 1 },
    { Éa: { id: 1 }, 'x-a': 'k' },
  ],
  [
    'two patterns at once',
    { patternProperties: { '^a': ID, b$: object({ n: true }) } },
    { ab: { ...LEAKY, n: 2 } },
    { ab: { id: 1, n: 2 } },
  ],
  ['a required member that is not listed', { ...ID, required: ['pw'] }, LEAKY, { id: 1 }],
  ['a draft 7 tuple', { items: [STRING, ID] }, ['a', LEAKY, LEAKY], ['a', { id: 1 }, LEAKY]],
  ['a short tuple', { prefixItems: [STRING, ID], items: false }, ['a'], ['a']],
  ['a 2020-12 tuple', { prefixItems: [STRING], items: ID }, ['a', LEAKY], ['a', { id: 1 }]],
  [
    'allOf',
    { allOf: [{ ...ID, additionalProperties: false }, object({ n: true })] },
    { n: 2, ...LEAKY },
    { id: 1, n: 2 },
  ],
  [
    'allOf on one member',
    { allOf: [object({ a: ID }), object({ a: object({ n: true }) })] },
    { a: { n: 2, ...LEAKY } },
    { a: { id: 1, n: 2 } },
  ],
  [
    'allOf of lists',
    { allOf: [{ items: ID }, { prefixItems: [object({ n: true })] }] },
    [
      { n: 2, ...LEAKY },
      { n: 2, ...LEAKY },
    ],
    [{ id: 1, n: 2 }, { id: 1 }],
  ],
  ['integer within number', { allOf: [INTEGER, { type: 'number' }] }, 1, 1],
  ['an object constant', { const: { a: [1] } }, { a: [1] }, { a: [1] }],
  [
    'names of Object.prototype',
    object({ constructor: STRING, ['__proto__']: true, toString: STRING }),
    { toString: 'own' },
    { toString: 'own' },
  ],
  [
    '300 members',
    object(Object.fromEntries(WIDE.map((key) => [key, STRING]))),
    { f299: 'z', pw: 1, f0: 'a' },
    { f0: 'a', f299: 'z' },
  ],
])('%s', (_name, schema, value, expected) => {
  expectWritten(schema, value, JSON.stringify(expected))
})

test.each([
  [{ items: { ...ID, required: ['id'] } }, [{ id: 1 }, {}], 'ERR_SCHEMA_REQUIRED', '/1/id'],
  [object({ a: { required: ['k/'] } }), { a: {} }, 'ERR_SCHEMA_REQUIRED', '/a/k~1'],
  [{ items: INTEGER }, [1, undefined], 'ERR_SCHEMA_TYPE', '/1'],
  [{ prefixItems: [STRING], items: false }, ['a', 'b'], 'ERR_SCHEMA_TYPE', '/1'],
  [{ additionalProperties: INTEGER }, { a: 1, b: 'x' }, 'ERR_SCHEMA_TYPE', '/b'],
  [{ const: { id: 1 } }, LEAKY, 'ERR_SCHEMA_NO_BRANCH', ''],
  [false, 1, 'ERR_SCHEMA_TYPE', ''],
  [ID, undefined, 'ERR_JSON_UNDEFINED', ''],
])('%j refuses %j', (schema, value, code, path) => {
  expectRefused(schema, value, { code, path })
})
