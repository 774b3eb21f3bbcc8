import { compileSchema } from '@pooled-json/schema'
import { expect } from 'vitest'
import { thrownBy } from './routes.js'

export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }
export const object = (properties, more) => ({ type: 'object', properties, ...more })

/** Runs a check on each way of writing: the hot loop, cold and warm, and the general path. */
function onEachWriter(schema, options, check) {
  const marshaller = compileSchema(schema, options)
  check(marshaller)
  if (options?.onInvalid === undefined) check(marshaller)
  check(compileSchema(schema, { ...options, replacer: (_key, value) => value }))
}

export function expectWritten(schema, value, expected, options) {
  onEachWriter(schema, options, ({ marshal }) => expect(`${marshal(value)}`).toBe(expected))
}

export function expectRefused(schema, value, expected, options) {
  onEachWriter(schema, options, ({ marshal }) => {
    expect(thrownBy(() => marshal(value))).toMatchObject(expected)
  })
}
