import assert from 'node:assert/strict'
import { buffer } from 'node:stream/consumers'
import { isDeepStrictEqual } from 'node:util'
import { compileSchema } from '@pooled-json/schema'
import Ajv from 'ajv'
import fc from 'fast-check'
import fastJson from 'fast-json-stringify'
import { assertSameBytes } from '../support/routes.js'
import { relations, schemaWithData, spoil } from './schemas.js'

const asJson = (value) => JSON.parse(JSON.stringify(value))
const validatorOf = (schema) =>
  new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false }).compile(
    schema,
  )
const libraryFor = (schema) => fastJson(structuredClone(schema), { ajv: { logger: false } })
const mismatch = fc.tuple(
  fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
  fc.constantFrom(undefined, null, 1.9, 7, 'false', true, [], {}),
)

/** A copy of a schema in which one object, at any depth, does not list one of its members. */
function withoutOneMember(schema, [whichObject, whichMember]) {
  const lists = []
  const copy = JSON.parse(JSON.stringify(schema), (key, value) => {
    if (key === 'properties' && Object.keys(value).length > 1) lists.push(value)
    return value
  })
  const list = lists[whichObject % lists.length]
  delete list[Object.keys(list)[whichMember % Object.keys(list).length]]
  return copy
}

function outcomeOf(action) {
  try {
    return { bytes: action() }
  } catch (error) {
    return { error }
  }
}

export const SCHEMA_PROPERTIES = Object.entries({
  "two-way relations have fast-json-stringify's bytes, in every mode": fc.asyncProperty(
    relations,
    async ({ schema, value }) => {
      const expected = Buffer.from(libraryFor(schema)(value))
      for (const options of [{}, { validate: 'throw' }, { unions: 'fullest' }]) {
        const { marshal, stream } = compileSchema(schema, options)
        assertSameBytes(marshal(value), expected)
        assertSameBytes(await buffer(stream(value)), expected)
      }
      const kinds = new Set()
      const sent = compileSchema(schema, { dryRun: ({ kind }) => kinds.add(kind) }).marshal(value)
      assertSameBytes(compileSchema(schema).marshal(JSON.parse(sent)), expected)
      assert.ok(!kinds.has('refused'))
    },
  ),
  "matching data is stripped, and has fast-json-stringify's bytes": fc.property(
    schemaWithData,
    ({ schema, pairs }) => {
      const { marshal } = compileSchema(schema, { validate: 'throw' })
      const library = libraryFor(schema)
      for (const { given, clean } of pairs) {
        assert.deepEqual(JSON.parse(marshal(given)), asJson(clean))
        assertSameBytes(marshal(given), Buffer.from(library(given)))
      }
    },
  ),
  'the hot loop, the general path and a stream agree': fc.asyncProperty(
    schemaWithData,
    async ({ schema, pairs }) => {
      const list = { type: 'array', items: schema }
      const values = Array(400)
        .fill(pairs.map((pair) => pair.given))
        .flat()
      const expected = compileSchema(list).marshal(values)
      assertSameBytes(
        compileSchema(list, { replacer: (_key, value) => value }).marshal(values),
        expected,
      )
      assertSameBytes(compileSchema(list).marshal(values), expected)
      assertSameBytes(await buffer(compileSchema(list).stream(values)), expected)
    },
  ),
  'what ajv accepts is never refused, and what is sent has the right types': fc.property(
    schemaWithData,
    mismatch,
    ({ schema, pairs }, [path, replacement]) => {
      const value = [spoil(asJson(pairs[0].clean), path, replacement)]
      const list = { type: 'array', items: schema }
      const { bytes, error } = outcomeOf(() => compileSchema(list).marshal(value))
      if (validatorOf(list)(asJson(value))) assert.equal(error, undefined)
      if (error !== undefined)
        return assert.match(`${error.code} ${error.path}`, /^ERR_SCHEMA_\w+ \/0/)
      // The values of `enum` and `const` are constraints, which only `validate` checks.
      const validate = validatorOf(
        JSON.parse(JSON.stringify(list).replaceAll('"enum"', '"examples"')),
      )
      const isValid = validate(JSON.parse(bytes))
      assert.ok(
        isValid ||
          validate.errors.some(({ keyword }) => keyword === 'const' || keyword === 'minItems'),
      )
    },
  ),
  'a union takes the branch that ajv finds valid': fc.property(
    schemaWithData,
    mismatch,
    ({ schema, pairs }, [path, replacement]) => {
      const value = asJson({ v: spoil(asJson(pairs[0].clean), path, replacement), yes: 1, no: 2 })
      const test = { properties: { v: schema } }
      const fork = {
        if: test,
        then: { properties: { yes: true } },
        else: { properties: { no: true } },
      }
      // Formats are left out, as ajv is given none here.
      const plain = JSON.parse(JSON.stringify(fork).replaceAll('"format":', '"x-format":'))
      const expected = validatorOf(plain.if)(value) ? '{"yes":1}' : '{"no":2}'
      assert.equal(`${compileSchema(plain).marshal(value)}`, expected)
    },
  ),
  "under 'fullest', a value that some branch declares in full comes out whole": fc.property(
    schemaWithData,
    fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 }),
    fc.nat(),
    ({ schema, pairs }, cuts, at) => {
      const full = { type: 'object', properties: { v: schema, w: schema } }
      const branches = cuts.map((cut) => withoutOneMember(full, cut))
      const anyOf = branches.toSpliced(at % (branches.length + 1), 0, full)
      const { marshal } = compileSchema({ items: { anyOf } }, { unions: 'fullest' })
      for (const { given, clean } of pairs) {
        const sent = JSON.parse(marshal([{ v: given, w: given, secret: 1 }]))
        assert.deepEqual(sent, asJson([{ v: clean, w: clean }]))
      }
    },
  ),
  'a dry run changes no byte, and finds something if and only if the schema would': fc.property(
    schemaWithData,
    mismatch,
    ({ schema, pairs }, [path, replacement]) => {
      const list = { type: 'array', items: schema }
      const value = [pairs.at(-1).given, spoil(asJson(pairs[0].given), path, replacement) ?? null]
      const kinds = new Set()
      const dry = compileSchema(list, { dryRun: ({ kind }) => kinds.add(kind) })
      assertSameBytes(dry.marshal(value), Buffer.from(JSON.stringify(value)))
      const { bytes, error } = outcomeOf(() => compileSchema(list).marshal(value))
      assert.equal(kinds.has('refused'), error !== undefined)
      if (bytes) assert.equal(kinds.size === 0, isDeepStrictEqual(JSON.parse(bytes), asJson(value)))
    },
  ),
  'coerce gives the bytes of fast-json-stringify for any data': fc.property(
    schemaWithData,
    mismatch,
    ({ schema, pairs }, [path, replacement]) => {
      const value = spoil(pairs[0].given, path, replacement)
      const expected = outcomeOf(() => Buffer.from(libraryFor(schema)(value)))
      const actual = outcomeOf(() => compileSchema(schema, { coerce: true }).marshal(value))
      assert.deepEqual(actual.bytes, expected.bytes)
    },
  ),
}).map(([name, property]) => [`schema: ${name}`, property])
