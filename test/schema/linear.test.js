// Steps are counted by the reads of a value's members, and by the tests of a pattern.

import { buffer } from 'node:stream/consumers'
import { compileSchema } from '@pooled-json/schema'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { runFixture } from '../support/child.js'
import { cursorOf } from '../support/rows.js'
import { INTEGER, object, STRING } from '../support/schemas.js'

const needing = (properties, more) =>
  object(properties, { required: Object.keys(properties), ...more })
const children = { type: 'array', items: { $ref: '#' } }
const leaf = needing({ field: { ...STRING, pattern: '^counted' } })
const CLOSED = { additionalProperties: false }

const FILTERS = {
  'a tag': [
    {
      oneOf: [
        needing({ filters: children, op: { const: 'and' } }),
        needing({ filters: children, op: { const: 'or' } }),
        leaf,
      ],
    },
    { op: 'or' },
  ],
  'no tag': [
    {
      oneOf: [
        needing({ filters: children, a: { items: STRING } }),
        needing({ filters: children, a: { items: INTEGER } }),
        leaf,
      ],
    },
    { a: [1] },
  ],
  'closed branches': [
    {
      anyOf: [
        needing({ filters: children }, CLOSED),
        needing({ filters: children, a: true }, CLOSED),
        leaf,
      ],
    },
    { a: 1 },
  ],
  'a hidden member': [
    {
      anyOf: [
        needing({ filters: children, pw: { writeOnly: true } }),
        needing({ filters: children, b: true }),
        leaf,
      ],
    },
    {},
  ],
}
const MODES = [{}, { unions: 'fullest' }, { validate: 'throw' }, { dryRun: () => {} }]

/** How often the leaves' pattern is tested while `work` runs. */
async function testsIn(work) {
  const spy = vi.spyOn(RegExp.prototype, 'test')
  onTestFinished(() => spy.mockRestore())
  await work()
  const { length } = spy.mock.contexts.filter(({ source }) => source === '^counted')
  spy.mockRestore()
  return length
}

const tree = (depth, more, wrap = (node) => node) =>
  Array.from({ length: depth }).reduce(
    (inner) => wrap({ filters: [inner, { field: 'counted' }], ...more }),
    { field: 'counted' },
  )

describe.each(Object.entries(FILTERS))('a filter tree with %s', (_name, [schema, more]) => {
  test.each(MODES)('tests each leaf once, with %j', async (options) => {
    const { marshal, stream } = compileSchema(schema, options)
    const entity = (node) => ({ toJSON: () => ({ ...node, filters: [...node.filters] }) })
    for (const value of [tree(100, more), tree(100, more, entity)]) {
      const passes = options.validate ? 2 : 1
      // The fullest branch is also sought among those that fit loosely, and so is a hidden member.
      const fits = options.unions || schema.anyOf?.[0].properties.pw ? 3 : 1
      for (const write of [marshal, (given) => buffer(stream(given))]) {
        const tests = await testsIn(async () =>
          expect(JSON.parse(await write(value))).toEqual(tree(100, more)),
        )
        expect(tests).toBeGreaterThan(100)
        expect(tests).toBeLessThanOrEqual(101 * passes * fits)
      }
    }
  })
})

test('a tag is compared before a recursive member is entered', () => {
  const value = {
    get filters() {
      return [
        {
          get field() {
            return expect.unreachable()
          },
        },
      ]
    },
    op: 'xor',
  }
  expect(() => compileSchema(FILTERS['a tag'][0]).marshal(value)).toThrow(/no branch/)
})

test('under coerce, a tag keeps ajv out of the wrong branch', async () => {
  const { marshal } = compileSchema(FILTERS['a tag'][0], { coerce: true })
  const value = tree(16, { op: 'or' })
  expect(await testsIn(() => expect(JSON.parse(marshal(value))).toEqual(value))).toBeLessThan(
    20 * 20,
  )
})

test('what was learned of a value dies with the call, and with a row of a cursor', async () => {
  const inner = { anyOf: [needing({ a: INTEGER }), needing({ b: INTEGER })] }
  const { marshal, stream } = compileSchema({
    items: { anyOf: [needing({ inner }), needing({ x: true })] },
  })
  const row = { inner: {} }
  const change = (key) => Object.assign(row.inner, { a: undefined, b: undefined, [key]: 1 }) && row
  expect([...'ab'].map((key) => `${marshal([change(key)])}`)).toEqual([
    '[{"inner":{"a":1}}]',
    '[{"inner":{"b":1}}]',
  ])
  const rows = cursorOf({
    *[Symbol.iterator]() {
      yield change('a')
      yield change('b')
    },
  })
  expect(`${await buffer(stream(rows))}`).toBe('[{"inner":{"a":1}},{"inner":{"b":1}}]')
})

test.each([20, 200])('among %i children, an item is read three times at most', (count) => {
  const names = Array.from({ length: count }, (_, n) => `Child${n}`)
  const $defs = Object.fromEntries(
    names.map((name) => [name, { allOf: [{ $ref: '#/$defs/Pet' }, object({ [name]: INTEGER })] }]),
  )
  $defs.Pet = needing({ kind: STRING }, { discriminator: { propertyName: 'kind' } })
  const { marshal } = compileSchema({
    items: { oneOf: names.map((name) => ({ $ref: `#/$defs/${name}` })) },
    $defs,
  })
  let reads = 0
  const items = names.map((name) => ({
    get kind() {
      return ++reads && name
    },
    [name]: 1,
    pw: 2,
  }))
  expect(JSON.parse(marshal(items))).toEqual(names.map((kind) => ({ kind, [kind]: 1 })))
  expect(reads).toBeLessThanOrEqual(3 * count)
})

test('ajv and fast-json-stringify load only when an option needs them', async () => {
  expect(await runFixture('lazy-libraries')).toEqual({
    imported: [],
    written: [],
    validate: ['ajv', 'ajv-formats'],
    coerce: ['ajv', 'ajv-formats', 'fast-json-stringify'],
  })
})
