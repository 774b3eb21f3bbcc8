import assert from 'node:assert/strict'
import { compileSchema } from '@pooled-json/schema'
import fc from 'fast-check'
import { z } from 'zod'
import * as mini from 'zod/mini'

// A recipe builds a schema with either flavour of Zod, and says which values are likely to fit it.

const KEYS = ['a', 'b', 'id', 'pw']
const junk = fc.oneof(
  fc.constantFrom(1, 'x', true, null),
  fc.constant({ pw: 'SECRET', a: [{ b: 1 }] }),
)
const leaf = (build, ...values) => fc.constant({ build, value: fc.constantFrom(...values) })
const members = (fields) =>
  fc
    .tuple(
      fc.dictionary(fc.constantFrom(...KEYS), junk, { noNullPrototype: true }),
      fc.record(Object.fromEntries(fields.map(([key, { value }]) => [key, value])), {
        noNullPrototype: true,
      }),
      fc.boolean(),
    )
    .map(([extra, own, keepsUndefined]) => {
      const entries = Object.entries({ ...extra, ...own })
      return Object.fromEntries(
        entries.filter(([, value]) => keepsUndefined || value !== undefined),
      )
    })

const { recipe } = fc.letrec((tie) => {
  const inner = tie('recipe')
  const wrap = (build, more = fc.constant(undefined)) =>
    inner.map((of) => ({
      build: (Z) => build(Z, of.build(Z)),
      value: fc.oneof(of.value, of.value, more),
    }))
  const object = fc
    .tuple(
      fc.uniqueArray(fc.tuple(fc.constantFrom(...KEYS), inner), {
        selector: ([key]) => key,
        maxLength: 3,
      }),
      fc.constantFrom('object', 'object', 'object', 'looseObject', 'strictObject'),
    )
    .map(([fields, kind]) => ({
      build: (Z) => Z[kind](Object.fromEntries(fields.map(([key, of]) => [key, of.build(Z)]))),
      value: members(fields),
    }))
  const record = inner.map((of) => ({
    build: (Z) => Z.record(Z.string(), of.build(Z)),
    value: fc.dictionary(fc.constantFrom(...KEYS), of.value, { noNullPrototype: true }),
  }))
  const pair = (part, join, valuesOf) =>
    fc.tuple(part, part).map(([a, b]) => ({
      build: (Z) => join(Z, a.build(Z), b.build(Z)),
      value: valuesOf(a.value, b.value),
    }))
  const merged = (a, b) => fc.tuple(a, b).map((both) => Object.assign({}, ...both))
  return {
    recipe: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        leaf((Z) => Z.string(), 'x', 'é'),
        leaf((Z) => Z.url(), 'https://example.com/?a[]=1'),
        leaf((Z) => Z.number().check(Z.multipleOf(0.01)), 19.99, 1),
        leaf((Z) => Z.int(), 1, -7),
        leaf((Z) => Z.date(), new Date(0)),
        leaf((Z) => Z.literal(['x', 1]), 'x', 1),
        leaf((Z) => Z.undefined(), undefined),
        leaf((Z) => Z._default(Z.string(), () => 'made'), undefined, 'given'),
        fc.constant({ build: (Z) => Z.unknown(), value: fc.option(junk, { nil: undefined }) }),
      ),
      { weight: 4, arbitrary: object },
      record,
      wrap((Z, of) => Z.optional(of)),
      wrap((Z, of) => Z.nullable(of), fc.constant(null)),
      wrap((Z, of) => Z.lazy(() => of)),
      wrap((Z, of) => of.check(Z.refine((value) => JSON.stringify(value)?.length % 3 !== 0))),
      wrap((Z, of) => Z.pipe(of, Z.any())),
      inner.map((of) => ({
        build: (Z) => Z.array(of.build(Z)),
        value: fc.array(of.value, { maxLength: 2 }),
      })),
      pair(inner, (Z, a, b) => Z.tuple([a, b]), fc.tuple),
      { weight: 2, arbitrary: pair(inner, (Z, a, b) => Z.union([a, b]), fc.oneof) },
      { weight: 2, arbitrary: pair(object, (Z, a, b) => Z.union([a, b]), merged) },
      pair(fc.oneof(object, record), (Z, a, b) => Z.intersection(a, b), merged),
    ),
  }
})

const FLAVOURS = [mini, { ...z, _default: (schema, value) => schema.default(value) }]

function parsed(schema, value) {
  try {
    return schema.safeParse(value)
  } catch {
    // An intersection throws where its two results cannot be merged.
    return { success: false }
  }
}

/** A Date is an object, so `z.object` accepts it and transforms it into a plain one. */
function losesDate(given, data) {
  if (typeof given !== 'object' || given === null || data === undefined) return false
  if (given instanceof Date) return !(data instanceof Date)
  return Object.keys(given).some((key) => losesDate(given[key], data[key]))
}

export const ZOD_PROPERTIES = [
  [
    'Zod: what parse gives is sent, or the schema is refused',
    fc.property(
      recipe.chain(({ build, value }) =>
        fc.tuple(fc.constant(build), fc.array(value, { minLength: 8 })),
      ),
      fc.nat(1),
      ([build, values], flavour) => {
        const Z = FLAVOURS[flavour]
        const schema = Z.object({ v: build(Z) })
        let marshaller
        try {
          marshaller = compileSchema(schema)
        } catch (error) {
          return assert.match(error.message, /default cannot make a tuple longer/)
        }
        for (const v of values) {
          const { success, data } = parsed(schema, { v })
          if (success && !losesDate({ v }, data))
            assert.deepEqual(
              JSON.parse(marshaller.marshal({ v })),
              JSON.parse(JSON.stringify(data)),
            )
        }
      },
    ),
  ],
]
