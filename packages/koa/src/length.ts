import { isSerializationError } from '@pooled-json/core/for-adapters'
import { strips, variesByEncoding } from '@pooled-json/http'
import { type ContextWithState, STATE } from './state.js'

/**
 * Maps each `app.response` to the `length` descriptor that must be defined on every `ctx.response`, or to `undefined`
 * if they inherit it from `app.response`.
 */
const lengths = new WeakMap<object, PropertyDescriptor | undefined>()

/**
 * Koa computes `ctx.length` for a JSON body with `JSON.stringify`, which throws on a BigInt. This makes `ctx.length`
 * fall back to the marshaller in that case. Where possible, the accessor is defined once on `app.response`, which
 * avoids defining it again for every request.
 */
export function measureByMarshaller({
  app: { response: shared },
  response,
}: ContextWithState): void {
  // A mock context's `response` may inherit from anything, even directly from `Object.prototype`.
  if (!shared || !Object.prototype.isPrototypeOf.call(shared, response)) return
  if (!lengths.has(shared)) {
    const length = lengthOver(shared)
    lengths.set(shared, Reflect.defineProperty(shared, 'length', length) ? undefined : length)
  }
  const own = lengths.get(shared)
  if (own && !Object.hasOwn(response, 'length')) Reflect.defineProperty(response, 'length', own)
}

function lengthOver(shared: object): PropertyDescriptor {
  const koa: object = Object.create(
    Object.getPrototypeOf(shared),
    Object.getOwnPropertyDescriptors(shared),
  )
  function get(this: { ctx: ContextWithState }): unknown {
    try {
      return Reflect.get(koa, 'length', this)
    } catch (error) {
      const { ctx } = this
      const state = ctx[STATE]
      // If the marshaller strips, the error came from the marshaller itself, so trying it again would not help.
      if (!state?.config.isCustom || strips(state.marshaller) || !isSerializationError(error))
        throw error
      // koa-compress reads the length before it stringifies the body, which would throw too, so it is told to skip it.
      if (variesByEncoding(ctx.res) && ctx.compress !== false) ctx.compress = false
      return state.marshaller.marshal(state.body).length
    }
  }
  function set(this: object, length: unknown): void {
    Reflect.set(koa, 'length', length, this)
  }
  return { configurable: true, get, set }
}
