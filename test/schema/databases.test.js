import { compileSchema } from '@pooled-json/schema'
import Decimal from 'decimal.js'
import mongoose from 'mongoose'
import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { thrownBy } from '../support/routes.js'
import { expectRefused, expectWritten, INTEGER, object, STRING } from '../support/schemas.js'

const NUMBER = { type: 'number' }
const NUMERIC = { numericStrings: true }

test.each([
  [INTEGER, '9223372036854775807', '9223372036854775807'],
  [INTEGER, '-42.00', '-42.00'],
  [INTEGER, '1.5e1', '1.5e1'],
  [NUMBER, '0.10000000000000000001', '0.10000000000000000001'],
  [{ type: ['number', 'null'] }, new Decimal('19.90'), '19.9'],
  [{ type: ['number', 'string'] }, '7', '"7"'],
  [{ anyOf: [object({ n: { type: 'null' } }), object({ n: INTEGER })] }, { n: '7' }, '{"n":7}'],
])('with numericStrings, %j writes %j as %s', (schema, value, expected) => {
  expectWritten(schema, value, expected, NUMERIC)
})

test.each([
  ...['', ' 1', '1\n', '01', '+1', '1.', '.5', 'NaN', 'Infinity', '0x1', '1,"a":2', '١'].map(
    (text) => [NUMBER, text],
  ),
  ...['1.5', '15e-1', '1.00000000000000000001'].map((text) => [INTEGER, text]),
])('with numericStrings, %j still refuses %j', (schema, text) => {
  expectRefused(schema, text, { code: 'ERR_SCHEMA_TYPE', actual: 'string' }, NUMERIC)
})

test.each(['Europe/Berlin', 'America/Sao_Paulo', 'Pacific/Kiritimati', 'UTC'])(
  'in %s, a day stays its own day',
  async (TZ) => {
    expect(await runFixture('days', { env: { TZ } })).toEqual(Array(7).fill('2018-11-04'))
  },
)

const Row = new mongoose.Mongoose().model('Row', new mongoose.Schema({ name: String }))

test.each([
  [NUMBER, new Decimal(1), /got string, which its toJSON gave; numericStrings/],
  [STRING, mongoose.Types.Decimal128.fromString('1'), /got object, which its toJSON gave/],
  [STRING, Buffer.from('a'), /got object, which its toJSON gave/],
  [
    object({ id: STRING }, { required: ['id'] }),
    new Row({}),
    /required.*toJSON gave an object without it/,
  ],
  [{ required: ['id'] }, new Row({}), /toJSON gave an object without it/],
  [object({ id: STRING }, { required: ['id'] }), {}, /got undefined$/],
  [STRING, 7n, /bigint: 'string'/],
  [INTEGER, '42', /numericStrings: true/],
  [INTEGER, 'x', /got string$/],
  [{ ...STRING, enum: [1, 2] }, 'x', /schema at "\/properties\/v" admits no value/],
])('a refusal under %j says why (%#)', (v, value, words) => {
  expect(thrownBy(() => compileSchema(object({ v })).marshal({ v: value })).message).toMatch(words)
})
