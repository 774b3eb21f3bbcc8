import { strips, toPlainData } from '@pooled-json/core/internal'
import { isJsonBody } from './body.js'
import type { Context, State } from './context.js'

// koa-compress, @koa/etag and `ctx.length` call `JSON.stringify(ctx.body)` themselves, which would
// send or measure what a schema strips. So under a schema or a replacer, `ctx.body` reads as a
// Proxy of the body whose `toJSON` gives the stripped data.

const EAGER_ADVICE = 'mount pooledJson({ eager: true }) inside it'

const bodiesByGuard = new WeakMap<object, object>()

export function guardBody(context: Context, state: State): void {
  state.isGuarded = true
  const { response } = context
  const own = Object.getOwnPropertyDescriptor(response, 'body')
  const koa: object = own ? Object.defineProperty({}, 'body', own) : Object.getPrototypeOf(response)
  const current = (): unknown => Reflect.get(koa, 'body', response)
  let guarded: object | undefined
  let guard: object | undefined

  const stripped = (body: object): unknown =>
    toPlainData(state.marshallerFor(context.status).marshal(body), EAGER_ADVICE)

  Object.defineProperty(response, 'body', {
    configurable: true,
    get(): unknown {
      const body = current()
      if (typeof body !== 'object' || !isJsonBody(body)) return body
      if (!strips(state.marshallerFor(context.status))) return body
      if (body !== guarded) {
        guarded = body as object
        // Inside a later body, the marshaller reaches this one from the top, so the guard rests.
        guard = proxyOf(guarded, () => current() === body, stripped)
      }
      return guard
    },
    set(body: unknown): void {
      Reflect.set(koa, 'body', unguarded(body), response)
    },
  })
}

export function unguarded(body: unknown): unknown {
  return bodiesByGuard.get(body as object) ?? body
}

function proxyOf(body: object, isOnDuty: () => boolean, strip: (body: object) => unknown): object {
  const guard = new Proxy(body, {
    get(target: object, key: string | symbol): unknown {
      if (key === 'toJSON' && isOnDuty()) return (): unknown => strip(target)
      const member: unknown = Reflect.get(target, key)
      // A method that uses private fields must run on the body itself.
      const isMethod = typeof member === 'function' && key !== 'constructor'
      return isMethod && !Object.hasOwn(target, key) ? member.bind(target) : member
    },
    set: (target: object, key: string | symbol, value: unknown): boolean =>
      Reflect.set(target, key, value),
  })
  bodiesByGuard.set(guard, body)
  return guard
}
