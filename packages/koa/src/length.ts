import { isSerializationError } from '@pooled-json/core/for-adapters'
import { strips, variesByEncoding } from '@pooled-json/http'
import { type ContextWithState, STATE } from './state.js'

/** By an app's `response`: the `length` that each of its responses needs, or `undefined` if they inherit it. */
const lengths = new WeakMap<object, PropertyDescriptor | undefined>()

/**
 * Koa measures a JSON body by `JSON.stringify`, which throws on a BigInt. This has the marshaller measure
 * that. If it can, it extends the app's `response`, since doing so for each costs a tenth of a small one.
 */
export function measureByMarshaller({
  app: { response: shared },
  response,
}: ContextWithState): void {
  // A test's own context may inherit from anything, even straight from `Object.prototype`.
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
      // Under a schema, it was the marshaller that threw.
      if (!state?.config.isCustom || strips(state.marshaller) || !isSerializationError(error))
        throw error
      // koa-compress asks before it stringifies, and must leave this body.
      if (variesByEncoding(ctx.res) && ctx.compress !== false) ctx.compress = false
      return state.marshaller.marshal(state.body).length
    }
  }
  function set(this: object, length: unknown): void {
    Reflect.set(koa, 'length', length, this)
  }
  return { configurable: true, get, set }
}
