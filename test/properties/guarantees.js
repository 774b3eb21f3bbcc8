// Two properties on schemas whose parts overlap: a few names, optional types, and any kind of union.

import assert from 'node:assert/strict'
import { compileOpenApi, compileSchema } from '@pooled-json/schema'
import Ajv from 'ajv'
import fc from 'fast-check'
import { answeringWith } from '../openapi/document.js'

const NAMES = ['a', 'b', 'c']
const PLANTED = 'planted'
const isValid = (schema, value) =>
  new Ajv({ strict: false, meta: false, validateSchema: false }).validate(schema, value)

/** Each part is a schema, with an arbitrary of the values that it is meant for. */
const scalar = (schema, ...values) => ({ schema, values: fc.constantFrom(...values) })
const SCALARS = [
  scalar({ type: 'string' }, 'x'),
  scalar({ type: 'string', writeOnly: true }, 'secret'),
  scalar({ type: 'string', default: 'made' }, 'given'),
  scalar({ type: 'number', multipleOf: 0.25 }, 1, 0.75),
]
const OPEN = [
  scalar({}, 'x', {}, [{}]),
  scalar({ type: 'object' }, {}),
  scalar({ type: 'array' }, [{}]),
]

function recordOf(fields, more = {}, tag = undefined) {
  const all = tag === undefined ? fields : [...fields, ['kind', scalar({ const: tag }, tag), true]]
  const required = all.filter(([, , isRequired]) => isRequired).map(([key]) => key)
  const byKey = (side) => Object.fromEntries(all.map(([key, part]) => [key, part[side]]))
  return {
    schema: { type: 'object', properties: byKey('schema'), required, ...more },
    values: fc.record(byKey('values'), { requiredKeys: required, noNullPrototype: true }),
  }
}

const either = (keyword, parts, more) => ({
  schema: { [keyword]: parts.map(({ schema }) => schema), ...more },
  values: fc.oneof(...parts.map(({ values }) => values)),
})

/** Gives `{ schema, value }`. `extra` adds further kinds of part. */
function described(leaves, extra) {
  const { part } = fc.letrec((tie) => {
    const inner = tie('part')
    const field = fc.tuple(fc.constantFrom(...NAMES), inner, fc.boolean())
    const fields = fc.uniqueArray(field, { minLength: 1, maxLength: 3, selector: ([key]) => key })
    const record = fields.map((given) => recordOf(given))
    const tagged = (one, two) => [recordOf(one, {}, 'one'), recordOf(two, {}, 'two')]
    const discriminator = { propertyName: 'kind' }
    return {
      part: fc.oneof(
        { maxDepth: 3 },
        { weight: 3, arbitrary: fc.constantFrom(...leaves) },
        { weight: 2, arbitrary: record },
        inner.map(({ schema, values }) => ({
          schema: { type: 'array', items: schema },
          values: fc.array(values, { maxLength: 2 }),
        })),
        inner.map(({ schema, values }) => ({
          schema: { type: 'object', additionalProperties: schema },
          values: fc.dictionary(fc.constantFrom(...NAMES), values, { noNullPrototype: true }),
        })),
        fc.tuple(inner, inner).map((parts) => either('anyOf', parts)),
        fc.tuple(fields, fields).map((both) => either('oneOf', tagged(...both))),
        fc.tuple(fields, fields).map((both) => either('oneOf', tagged(...both), { discriminator })),
        ...extra({ inner, fields, record }),
      ),
    }
  })
  return part.chain(({ schema, values }) =>
    fc.record({
      schema: fc.constant({ type: 'object', properties: { v: schema } }),
      value: values.map((v) => ({ v })),
    }),
  )
}

/** One part requires what another describes. */
const split = ({ fields }) => [
  fields.map((given) => {
    const { schema, values } = recordOf(given)
    return {
      schema: { allOf: [{ required: schema.required }, { ...schema, required: [] }] },
      values,
    }
  }),
]

const loose = ({ inner, fields, record }) => [
  fields.map((given) => recordOf(given, { additionalProperties: true })),
  record.map(({ schema: { type: _, ...schema }, values }) => ({ schema, values })),
  inner.map(({ schema, values }) => ({
    schema: { items: schema },
    values: fc.oneof(fc.array(values, { maxLength: 2 }), fc.constant({})),
  })),
  fc.tuple(record, inner).map(([test, other]) => ({
    schema: { if: test.schema, then: test.schema, else: other.schema },
    values: fc.oneof(test.values, other.values),
  })),
]

/** Each object in a value, with the keys that lead to it. */
function* objectsIn(value, path = []) {
  if (Object(value) !== value) return
  if (!Array.isArray(value)) yield [value, path]
  for (const [key, member] of Object.entries(value)) yield* objectsIn(member, [...path, key])
}

/** The schemas that may describe the value at a path, under any branch. */
function schemasAt(schema, path) {
  if (schema === undefined) return []
  const branches = [schema.anyOf, schema.oneOf, schema.then, schema.else].flat()
  const inBranches = branches.flatMap((branch) => schemasAt(branch, path))
  if (path.length === 0) return [schema, ...inBranches]
  const [key, ...rest] = path
  const inner = /\d/.test(key)
    ? schema.items
    : (schema.properties?.[key] ?? schema.additionalProperties)
  return [...schemasAt(inner, rest), ...inBranches]
}

/** An entry covers its own place, and what it lets through whole. */
function covers({ path: pointer, kind }, path, schema) {
  const steps = pointer.split('/').slice(1)
  if (!steps.every((step, n) => n < path.length && (step === '*' || step === path[n]))) return false
  return (
    kind === 'freeForm' ||
    steps.length === path.length ||
    schemasAt(schema, path.slice(0, steps.length)).some(
      (each) =>
        each.additionalProperties === true || JSON.stringify(each.additionalProperties) === '{}',
    )
  )
}

/** A list where only an object is described is held to that description, and may be refused. */
function sentBy(api, value) {
  try {
    return `${api.responses('a')[200].marshal(value)}`
  } catch (error) {
    assert.match(error.path, /\/\d/)
    return ''
  }
}

export const GUARANTEES = Object.entries({
  'what is written from valid data, validate accepts': fc.property(
    described(SCALARS, split),
    fc.constantFrom('first', 'fullest'),
    ({ schema, value }, unions) => {
      fc.pre(isValid(schema, value))
      const written = compileSchema(schema, { unions }).marshal(value)
      assert.deepEqual(compileSchema(schema, { unions, validate: 'throw' }).marshal(value), written)
    },
  ),
  'a planted member gets out only where the audit or a map says so': fc.property(
    described([SCALARS[0], ...OPEN], loose),
    fc.nat(),
    fc.constantFrom('x', {}),
    ({ schema, value: given }, which, planted) => {
      const value = JSON.parse(JSON.stringify(given))
      const objects = [...objectsIn(value)]
      const [holder, path] = objects[which % objects.length]
      holder[PLANTED] = planted
      fc.pre(isValid(schema, value))
      const api = compileOpenApi(answeringWith(schema))
      if (!sentBy(api, value).includes(PLANTED)) return
      if (api.audit().some((entry) => covers(entry, path, schema))) return
      const there = schemasAt(schema, path)
      assert.ok(
        there.some((each) => each.additionalProperties),
        'no map declares it',
      )
      // A record that a tag tells apart is never meant for this value.
      const isRecord = (each) => each.properties && !each.additionalProperties
      assert.ok(
        JSON.stringify(schema).includes('"kind"') || !there.some(isRecord),
        'a record would have stripped it',
      )
    },
  ),
}).map(([name, property]) => [`schema: ${name}`, property])
