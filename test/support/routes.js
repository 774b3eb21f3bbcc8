import { createMarshaller } from '@pooled-json/core'
import { withOptions } from '@pooled-json/core/for-adapters'

export const ROUTES = ['generic', 'native', 'chosen']

/** A marshaller held to one route. */
export const held = (marshaller, route) => withOptions(marshaller, { route })

export function onRoute(route, options = {}) {
  const marshaller = createMarshaller(options)
  return route === 'chosen' ? marshaller : held(marshaller, route)
}

/** Runs values until their keys are learned. */
export function warm(marshaller, ...values) {
  for (let i = 0; i < 40; i++) for (const value of values) marshaller.marshal(value)
  return marshaller
}

export const native = (...args) => Buffer.from(JSON.stringify(...args))

export function thrownBy(action) {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}

/** Compares bytes, and shows only the place where they differ. */
export function assertSameBytes(actual, expected) {
  if (actual.equals(expected)) return
  let at = 0
  while (actual[at] === expected[at]) at++
  const around = (bytes) => JSON.stringify(bytes.toString('latin1', Math.max(at - 40, 0), at + 40))
  throw new Error(`Byte ${at} differs: got ${around(actual)}, expected ${around(expected)}`)
}
