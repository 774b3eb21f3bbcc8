import { buffer } from 'node:stream/consumers'
import { compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { assertSameBytes, native, onRoute, thrownBy, warm } from '../support/routes.js'

const keyOf = (n) => `${String.fromCharCode(97 + (n % 26))}${'x'.repeat(n / 26)}`
const WRITERS = {
  learned: () => onRoute('generic'),
  declared: (keys) =>
    compileSchema({ items: { properties: Object.fromEntries(keys.map((key) => [key, true])) } }),
}

describe.each(Object.entries(WRITERS))('a %s record', (_name, make) => {
  describe.each([16, 17, 47, 48, 49, 97, 128, 256, 257])('of %i fields', (width) => {
    const keys = Array.from({ length: width }, (_, n) => keyOf(n))
    const record = (valueAt) => Object.fromEntries(keys.map((key, n) => [key, valueAt(n)]))
    const full = record((n) => (n % 2 ? 'text' : { n }))
    const marshaller = warm(make(keys), [full])

    test('has its commas right, whichever fields are left out', () => {
      const onlyOne = keys.map((_key, kept) => record((n) => (n === kept ? 1 : undefined)))
      const withoutOne = keys.map((key) => (({ [key]: _, ...rest }) => rest)(full))
      const value = [record(() => undefined), ...onlyOne, ...withoutOne]
      assertSameBytes(marshaller.marshal(value), native(value))
    })

    test('names the field at fault', () => {
      for (const key of keys) {
        expect(thrownBy(() => marshaller.marshal([{ ...full, [key]: 1n }])).path).toBe(`/0/${key}`)
      }
    })

    test('streams on from any field', async () => {
      const value = keys.map((key) => ({ ...full, [key]: 'long'.repeat(2000) }))
      assertSameBytes(await buffer(marshaller.stream(value)), native(value))
    })
  })
})
