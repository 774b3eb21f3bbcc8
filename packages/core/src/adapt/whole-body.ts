import { blueprintOf, type Marshaller } from '../marshaller.js'
import type { Json } from '../write/json-text.js'

/** Serializes a body that goes straight to a socket, in whichever form is cheaper. */
export function wholeBody(marshaller: Marshaller, value: unknown): Json {
  const engine = blueprintOf(marshaller)?.engine
  const isUnwrapped = engine?.marshal === marshaller.marshal
  return isUnwrapped ? engine.marshalOrText(value) : marshaller.marshal(value)
}
