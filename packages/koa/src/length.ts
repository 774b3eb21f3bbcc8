import { isRefusal } from '@pooled-json/core/for-adapters'
import { strips, variesByEncoding } from '@pooled-json/http'
import { type MountedContext, STATE } from './state.js'

const extended = new WeakSet<object>()

/**
 * Koa measures a JSON body by `JSON.stringify`, which throws on a BigInt. This has the marshaller measure
 * that. It extends what all responses of the app share, since doing so for each costs a tenth of a small one.
 */
export function measureByMarshaller({ response }: MountedContext): void {
  const shared: object = Object.getPrototypeOf(response)
  if (extended.has(shared)) return
  extended.add(shared)
  const koa: object = Object.create(
    Object.getPrototypeOf(shared),
    Object.getOwnPropertyDescriptors(shared),
  )
  function get(this: { ctx: MountedContext }): unknown {
    try {
      return Reflect.get(koa, 'length', this)
    } catch (error) {
      const { ctx } = this
      const state = ctx[STATE]
      // Under a schema, it was the marshaller that threw.
      if (!state?.mount.isCustom || strips(state.marshaller) || !isRefusal(error)) throw error
      // koa-compress asks before it stringifies, and must leave this body.
      if (variesByEncoding(ctx.res) && ctx.compress !== false) ctx.compress = false
      return state.marshaller.marshal(state.body).length
    }
  }
  function set(this: object, length: unknown): void {
    Reflect.set(koa, 'length', length, this)
  }
  Object.defineProperty(shared, 'length', { configurable: true, get, set })
}
