import { compileSchema } from '@pooled-json/schema'
import { expect } from 'vitest'
import { held, thrownBy } from './routes.js'

export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }
export const object = (properties, more) => ({ type: 'object', properties, ...more })

/**
 * Runs a check on each way of writing: the walker's fast loop, the loop that a replacer asks for, and
 * the writer that the first call on the compiled route leaves behind.
 */
function onEachWriter(schema, options, check) {
  const compiled = held(compileSchema(schema, options), 'compiled')
  check(compiled)
  if (options?.onInvalid === undefined) check(compiled)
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
