import type { Marshaller } from '@pooled-json/core'
import { type Accepts, engineOf, type Result } from '@pooled-json/core/for-adapters'

/** Serializes a body that goes straight to a socket, in the cheapest form that the caller accepts. */
export function wholeBody(marshaller: Marshaller, value: unknown, accepts: Accepts): Result {
  const engine = engineOf(marshaller)
  const isUnwrapped = engine?.marshal === marshaller.marshal
  return isUnwrapped ? engine.marshalAs(value, accepts) : marshaller.marshal(value)
}
