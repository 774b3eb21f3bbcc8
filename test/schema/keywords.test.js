import { compileSchema } from '@pooled-json/schema'
import fastJson from 'fast-json-stringify'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/routes.js'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const USER = object({ id: INTEGER })
const ROW = { id: 1, pw: 'SECRET' }

test('a module is refused wherever it stands, and the error names .default', async () => {
  const module = await import(`data:text/javascript,export default ${JSON.stringify(USER)}`)
  for (const [schema, options] of [
    [module],
    [{ ...module }],
    [{ items: module }],
    [{ $ref: 'user' }, { schemas: { user: module } }],
  ]) {
    expect(thrownBy(() => compileSchema(schema, options)).message).toContain('.default')
  }
})

test.each([
  [{ prefixItems: [USER], unevaluatedItems: false }],
  [{ allOf: [{ prefixItems: [USER] }], unevaluatedItems: false }],
])('%j takes no further item', (schema) => {
  expectWritten(schema, [ROW], '[{"id":1}]')
  expectRefused(schema, [ROW, ROW], { code: 'ERR_SCHEMA_TYPE', path: '/1' })
})

test("the keywords of ajv's plug-ins pass, but not members of their names", () => {
  for (const more of [
    { errorMessage: 'bad' },
    { errorMessage: { type: 'bad' } },
    { prohibited: ['a'] },
  ]) {
    expectWritten({ type: 'object', ...more }, { a: 1 }, '{"a":1}')
  }
  for (const schema of [{ range: INTEGER }, { type: 'object', selectCases: { a: USER } }]) {
    expect(thrownBy(() => compileSchema(schema)).code).toBe('ERR_SCHEMA_INVALID')
  }
})

test.each([
  [{ type: 'object', unknown: 1 }, ROW],
  [
    {
      type: 'array',
      items: { $ref: '#/definitions/pair/items' },
      definitions: { pair: { type: 'array', items: [USER, STRING] } },
    },
    [ROW, 'a'],
  ],
])('under coerce, %j gives the bytes of fast-json-stringify', (schema, value) => {
  expectWritten(schema, value, fastJson(structuredClone(schema))(value), { coerce: true })
})
