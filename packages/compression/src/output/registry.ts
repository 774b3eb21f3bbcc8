import type { ServerResponse } from 'node:http'
import type { Policy } from './policy.js'

// Our entry points find each other through state that they store on the response. Each scoped package bundles its own
// copy of this code, so the keys are global symbols. The keys include the version, so that two releases in one app
// treat each other like any other middleware.

/** The build puts the package's version here. */
declare const POOLED_JSON_VERSION: string

const WRAPPER: unique symbol = Symbol.for(`pooled-json.${POOLED_JSON_VERSION}.wrapper`)
const ADAPTER: unique symbol = Symbol.for(`pooled-json.${POOLED_JSON_VERSION}.adapter`)

export type Method = (...args: unknown[]) => unknown
export type Methods = Record<'writeHead' | 'write' | 'end' | 'flush', Method>

/** A wrapper is one set of our replacements for a response's `writeHead`, `write`, `end` and `flush`. */
export interface Wrapper {
  readonly response: ServerResponse
  readonly methods: Methods
  /** The underlying methods, which the response had before this wrapper replaced them. */
  readonly below: Omit<Methods, 'flush'> & Partial<Methods>
  readonly older: Wrapper | undefined
}

/**
 * The Express or Koa adapter of a response for which `compress` is set. It supplies the policy for its own JSON
 * bodies, whichever of our wrappers handles them.
 */
export interface JsonAdapter {
  /** Returns `undefined` if the outgoing body is not the adapter's JSON, and `false` to send it uncompressed. */
  policyForBody(): Policy | false | undefined
  /** Reports an error that occurs after the adapter has passed the body to the response. */
  fail(error: unknown): void
}

type Registered = ServerResponse & { [WRAPPER]?: Wrapper; [ADAPTER]?: JsonAdapter }

export function methodsOf(response: ServerResponse): Methods {
  return response as unknown as Methods
}

/** Ignores a wrapper that is only inherited or copied from another response, as through `Object.create(res)`. */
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

/** Returns the response's method, skipping any of our own wrappers that are outermost. */
export function unwrapped(response: Registered, name: 'writeHead' | 'end'): Method {
  let method = response[name] as Method
  for (let each = response[WRAPPER]; each?.methods[name] === method; each = each.older) {
    method = each.below[name]
  }
  return method
}

/** Whether other middleware has wrapped `write` after all of our wrappers. */
export function hasLaterWrite(response: Registered): boolean {
  return response.write !== response[WRAPPER]?.methods.write
}

export function jsonAdapterOf(response: Registered): JsonAdapter | undefined {
  return response[ADAPTER]
}

export function setJsonAdapter(response: Registered, adapter: JsonAdapter): void {
  response[ADAPTER] = adapter
}
