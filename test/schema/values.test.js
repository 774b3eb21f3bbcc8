import { compileSchema } from '@pooled-json/schema'
import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { thrownBy } from '../support/routes.js'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const DATE = new Date('2024-03-01T20:00:00Z')
const dated = (format) => ({ type: 'string', format })

test.each([
  [INTEGER, null, 'integer', 'null'],
  [INTEGER, 1.9, 'integer', 'number'],
  [INTEGER, Number.POSITIVE_INFINITY, 'integer', 'number'],
  [INTEGER, '1', 'integer', 'string'],
  [INTEGER, DATE, 'integer', 'string'],
  [{ type: 'boolean' }, 'false', 'boolean', 'string'],
  [STRING, 7, 'string', 'number'],
  [STRING, 7n, 'string', 'bigint'],
  [STRING, { pw: 'hunter2' }, 'string', 'object'],
  [dated('date-time'), new Date(Number.NaN), 'string', 'null'],
  [{ type: 'object' }, [], 'object', 'array'],
  [{ type: ['array', 'null'] }, {}, 'array or null', 'object'],
  [{ enum: ['a', 'b'] }, true, 'string', 'boolean'],
])('%j refuses a value of the wrong type (%#)', (v, value, expected, actual) => {
  const error = { name: 'TypeError', code: 'ERR_SCHEMA_TYPE', path: '/v', expected, actual }
  expectRefused(object({ v }), { v: value }, error)
})

test('an error never holds the value', () => {
  const error = thrownBy(() => compileSchema(object({ v: INTEGER })).marshal({ v: 'hunter2' }))
  expect(JSON.stringify(error, Object.getOwnPropertyNames(error))).not.toContain('hunter2')
})

test.each([
  [{ type: 'object' }, { a: 1 }, '{"a":1}'],
  [object({}), { a: { b: 1 } }, '{"a":{"b":1}}'],
  [{ type: 'array' }, [{ a: 1 }, undefined], '[{"a":1},null]'],
  [true, { a: DATE }, '{"a":"2024-03-01T20:00:00.000Z"}'],
  [dated('date'), DATE, '"2024-03-01"'],
  [dated('date'), new Date(8.64e15), '"+275760-09-13"'],
  [dated('date'), 'as it is', '"as it is"'],
  [dated('time'), DATE, '"20:00:00"'],
  [dated('date-time'), 'a"b', '"a\\"b"'],
  [{ anyOf: [dated('date'), { type: 'null' }] }, DATE, '"2024-03-01"'],
  [STRING, DATE, '"2024-03-01T20:00:00.000Z"'],
  [STRING, { toJSON: (key) => key }, '"v"'],
  [
    { type: 'array', items: { type: 'number' } },
    [Number.NaN, Number.POSITIVE_INFINITY],
    '[null,null]',
  ],
  [{ type: ['integer', 'null'] }, 7n, '7'],
  [{ type: ['integer', 'null'] }, Number.NaN, 'null'],
  [INTEGER, 1e21, '1e+21'],
  [INTEGER, Object(3), '3'],
  [{ type: 'string', nullable: true }, null, 'null'],
  [{ allOf: [object({ a: INTEGER })], nullable: true }, null, 'null'],
  [{ properties: { a: INTEGER }, required: ['a'] }, 'not an object', '"not an object"'],
  [{ items: INTEGER }, { 0: 'not an array' }, '{"0":"not an array"}'],
  [{ type: 'string', enum: ['a'], maxLength: 1 }, 'unchecked', '"unchecked"'],
])('%j writes its value (%#)', (v, value, expected) => {
  expectWritten(object({ v }), { v: value }, `{"v":${expected}}`)
})

test.each(['Asia/Tokyo', 'America/Los_Angeles'])('dates are in UTC in %s', async (TZ) => {
  expect(await runFixture('time-zone', { env: { TZ } })).toEqual(['2024-03-01', '20:00:00'])
})

test('the bigint option serves where the schema asks for no number', () => {
  const schema = object({ text: STRING, any: true, whole: INTEGER })
  expectWritten(schema, { text: 1n, any: 2n, whole: 3n }, '{"text":"1","any":"2","whole":3}', {
    bigint: 'string',
  })
  expectRefused(schema, { any: 2n }, { code: 'ERR_JSON_BIGINT', path: '/any' })
})

test('getters and inherited fields of an entity are read, once', () => {
  let reads = 0
  class Entity {
    pw = 'hunter2'
    get id() {
      return ++reads
    }
  }
  Entity.prototype.name = 'inherited'
  const { marshal } = compileSchema(object({ id: INTEGER, name: STRING }))
  expect(`${marshal(new Entity())}`).toBe('{"id":1,"name":"inherited"}')
  expect(reads).toBe(1)
})

test.runIf(JSON.rawJSON)('raw JSON is checked by the type of its text', () => {
  expectWritten(
    object({ v: INTEGER }),
    { v: JSON.rawJSON('9007199254740993') },
    '{"v":9007199254740993}',
  )
  expectRefused(object({ v: INTEGER }), { v: JSON.rawJSON('"1"') }, { code: 'ERR_SCHEMA_TYPE' })
})

test('stored data may nest deeper under a schema than a getter may', () => {
  let value = {}
  for (let depth = 0; depth < 9000; depth++) value = { next: value, pw: 1 }
  expect(`${compileSchema(object({ next: { $ref: '#' } })).marshal(value)}`).toBe(
    `${'{"next":'.repeat(9000)}{}${'}'.repeat(9000)}`,
  )
})
