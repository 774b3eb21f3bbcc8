import fc from 'fast-check'
import { text } from './values.js'

// Arbitrary schemas. Each comes with arbitraries of `{ given, clean }`: a value with undeclared
// members, and the same value without them.

const same = (arbitrary) => arbitrary.map((value) => ({ given: value, clean: value }))
const short = text.filter((value) => value.length < 100)
const SCALARS = [
  { schema: { type: 'string' }, data: same(short) },
  { schema: { type: 'integer' }, data: same(fc.maxSafeInteger()) },
  { schema: { type: 'number' }, data: same(fc.double({ noNaN: true, noDefaultInfinity: true })) },
  { schema: { type: 'boolean' }, data: same(fc.boolean()) },
  { schema: { type: 'string', enum: ['x', 'y"'] }, data: same(fc.constantFrom('x', 'y"')) },
  { schema: { type: ['integer', 'null'] }, data: same(fc.option(fc.integer())) },
  { schema: { type: 'string', nullable: true }, data: same(fc.option(short)) },
  {
    schema: { type: 'string', format: 'date-time' },
    data: same(fc.integer({ min: 0, max: 4e12 }).map((time) => new Date(time))),
  },
]
const NAMES = ['a', 'b', 'id', 'name', 'x y', 'q"`', 'é']
const pickAll = (side, entries) =>
  Object.fromEntries(entries.map(([key, pair]) => [key, pair[side]]))

function objectOf(fields, tag) {
  const properties = Object.fromEntries(fields.map(([key, part]) => [key, part.schema]))
  const required = fields.filter(([, , isRequired]) => isRequired).map(([key]) => key)
  if (tag !== undefined) {
    properties.kind = { type: 'string', const: tag }
    required.push('kind')
  }
  const members = fields.map(([key, part, isRequired]) =>
    (isRequired ? part.data : fc.option(part.data)).map((pair) => [key, pair]),
  )
  const data = fc.tuple(fc.tuple(...members), fc.boolean()).map(([all, leaks]) => {
    const present = all.filter(([, pair]) => pair !== null).reverse()
    if (tag !== undefined) present.push(['kind', { given: tag, clean: tag }])
    const given = { ...(leaks && { secret: 'hunter2' }), ...pickAll('given', present) }
    return { given, clean: pickAll('clean', present) }
  })
  return { schema: { type: 'object', properties, required }, data }
}

const listOf = (pairs) => ({ given: pairs.map((p) => p.given), clean: pairs.map((p) => p.clean) })

export const { described } = fc.letrec((tie) => {
  const part = tie('described')
  const fields = fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), part, fc.boolean()), {
    minLength: 1,
    maxLength: 4,
    selector: ([key]) => key,
  })
  return {
    described: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: fc.constantFrom(...SCALARS) },
      { weight: 3, arbitrary: fields.map((given) => objectOf(given)) },
      part.map(({ schema, data }) => ({
        schema: { type: 'array', items: schema },
        data: fc.array(data, { maxLength: 3 }).map(listOf),
      })),
      fc.tuple(part, part).map((parts) => ({
        schema: {
          type: 'array',
          items: parts.map((p) => p.schema),
          minItems: 2,
          additionalItems: false,
        },
        data: fc.tuple(...parts.map((p) => p.data)).map(listOf),
      })),
      part.map(({ schema, data }) => ({
        schema: { type: 'object', additionalProperties: schema },
        data: fc
          .array(fc.tuple(fc.constantFrom(...NAMES), data), { maxLength: 3 })
          .map((entries) => ({
            given: pickAll('given', entries),
            clean: pickAll('clean', entries),
          })),
      })),
      fields.map((given) => {
        const halves = [given.slice(0, 1), given.slice(1)].map((half) => objectOf(half).schema)
        return { schema: { allOf: halves }, data: objectOf(given).data }
      }),
      fc
        .tuple(fields, fields, fc.constantFrom('anyOf', 'oneOf', 'if'))
        .map(([left, right, keyword]) => {
          const [one, two] = [objectOf(left, 'one'), objectOf(right, 'two')]
          const test = {
            type: 'object',
            properties: { kind: { const: 'one' } },
            required: ['kind'],
          }
          const schema =
            keyword === 'if'
              ? { if: test, then: one.schema, else: two.schema }
              : { [keyword]: [one.schema, two.schema] }
          return { schema, data: fc.oneof(one.data, two.data) }
        }),
      // Only ajv can tell these apart: no constant does.
      fc.tuple(part, part).map(([left, right]) => {
        const branches = [objectOf([['left', left, true]]), objectOf([['right', right, true]])]
        const schema = { anyOf: [...branches.map((branch) => branch.schema), { type: 'null' }] }
        return {
          schema,
          data: fc.oneof(...branches.map((branch) => branch.data), same(fc.constant(null))),
        }
      }),
    ),
  }
})

export const schemaWithData = described.chain(({ schema, data }) =>
  fc.record({ schema: fc.constant(schema), pairs: fc.array(data, { minLength: 1, maxLength: 4 }) }),
)

const { model } = fc.letrec((tie) => ({
  model: fc
    .tuple(...Array(3).fill(fc.option(tie('model'), { freq: 2, maxDepth: 3 })), fc.boolean())
    .map(([owner, parent, child, isUnion]) => {
      const properties = {
        id: { type: 'integer' },
        ...(owner && { owner }),
        ...(parent && { parent }),
        ...(child && { children: { type: 'array', items: child } }),
      }
      const schema = { type: 'object', properties }
      return isUnion ? { anyOf: [{ type: 'object', required: ['other'] }, schema] } : schema
    }),
}))
const links = fc.record({
  owner: fc.nat(),
  parent: fc.nat(),
  children: fc.array(fc.nat(), { maxLength: 2 }),
})

/** Objects that refer to each other at random, and a schema that follows their references a few levels deep. */
export const relations = fc.record({
  schema: model,
  value: fc.array(links, { minLength: 1, maxLength: 4 }).map((all) => {
    const models = all.map((_, id) => ({ id, secret: 'hunter2' }))
    const at = (n) => models[n % models.length]
    for (const [n, { owner, parent, children }] of all.entries()) {
      Object.assign(models[n], { owner: at(owner), parent: at(parent), children: children.map(at) })
    }
    return models[0]
  }),
})

/** Replaces or removes one member of a JSON value. */
export function spoil(value, path, replacement) {
  const keys = Object(value) === value ? Object.keys(value) : []
  if (keys.length === 0 || path.length === 0) return replacement
  const key = keys[path[0] % keys.length]
  const copy = Array.isArray(value) ? [...value] : { ...value }
  copy[key] = spoil(value[key], path.slice(1), replacement)
  return copy
}
