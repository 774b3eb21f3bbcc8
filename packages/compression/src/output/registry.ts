import type { ServerResponse } from 'node:http'
import type { Policy } from './policy.js'

// What our entries leave on a response for each other. Each scoped package bundles its own copy of this
// code, so the keys are global ones. They hold the version, so that two releases in one app treat each
// other like any other middleware.

/** The build puts the package's version here. */
declare const POOLED_JSON_VERSION: string

const WRAPPER: unique symbol = Symbol.for(`pooled-json.${POOLED_JSON_VERSION}.wrapper`)
const ADAPTER: unique symbol = Symbol.for(`pooled-json.${POOLED_JSON_VERSION}.adapter`)

export type Method = (...args: unknown[]) => unknown
export type Methods = Record<'writeHead' | 'write' | 'end' | 'flush', Method>

/** One wrapper of ours. */
export interface Wrapper {
  readonly response: ServerResponse
  readonly methods: Methods
  /** The methods that it has covered. */
  readonly below: Omit<Methods, 'flush'> & Partial<Methods>
  readonly older: Wrapper | undefined
}

/** An adapter on which `compress` is set. It decides for its JSON, whichever wrapper of ours meets that. */
export interface JsonAdapter {
  /** Gives `undefined` if the body that is about to go out is not its JSON, and `false` to send it as it is. */
  policyForBody(): Policy | false | undefined
  /** Takes an error that comes after the body was handed over. */
  fail(error: unknown): void
}

type Registered = ServerResponse & { [WRAPPER]?: Wrapper; [ADAPTER]?: JsonAdapter }

export function methodsOf(response: ServerResponse): Methods {
  return response as unknown as Methods
}

/** A response that is derived from another does not have the wrappers of that one. */
export function newestWrapper(response: Registered): Wrapper | undefined {
  const wrapper = response[WRAPPER]
  return wrapper?.response === response ? wrapper : undefined
}

export function wrap(response: Registered, wrapper: Wrapper): void {
  const wrapped = methodsOf(response)
  wrapped.writeHead = wrapper.methods.writeHead
  wrapped.write = wrapper.methods.write
  wrapped.end = wrapper.methods.end
  wrapped.flush = wrapper.methods.flush
  response[WRAPPER] = wrapper
}

/** The method that a response would have without those wrappers of ours that are on top. */
export function unwrapped(response: Registered, name: 'writeHead' | 'end'): Method {
  let method = response[name] as Method
  for (let each = response[WRAPPER]; each?.methods[name] === method; each = each.older) {
    method = each.below[name]
  }
  return method
}

export function jsonAdapterOf(response: Registered): JsonAdapter | undefined {
  return response[ADAPTER]
}

export function setJsonAdapter(response: Registered, adapter: JsonAdapter): void {
  response[ADAPTER] = adapter
}
