import { compileSchema } from '@pooled-json/schema'
import { expect } from 'vitest'
import { thrownBy } from './routes.js'

export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }
export const object = (properties, more) => ({ type: 'object', properties, ...more })

/** A replacer keeps a marshaller on the generic writer, so each case runs on both. */
const onBothWriters = (schema, options) =>
  [options, { ...options, replacer: (_key, value) => value }].map((each) =>
    compileSchema(schema, each),
  )

export function expectWritten(schema, value, expected, options) {
  for (const { marshal } of onBothWriters(schema, options))
    expect(`${marshal(value)}`).toBe(expected)
}

export function expectRefused(schema, value, expected, options) {
  for (const { marshal } of onBothWriters(schema, options)) {
    expect(thrownBy(() => marshal(value))).toMatchObject(expected)
  }
}
