import { engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import { EAGER_ADVICE, strippedRows } from './rows.js'
import { lostRowsError, standInFor } from './stand-in.js'
import type { State, Taken } from './state.js'

// koa-compress, @koa/etag and `ctx.length` call `JSON.stringify(ctx.body)` themselves, and a cache
// keeps `ctx.body` for later requests. So `ctx.body` reads as a guard: a Proxy of the body whose
// `toJSON` gives the stripped data, whoever calls it and whenever. Only its own marshaller is given
// the body itself, and only at the top or at a place in an envelope that its schema describes.

const takenByGuard = new WeakMap<object, Taken>()

/** What a value stands for, if it is a guard. */
export function takenBy(value: unknown): Taken | undefined {
  return takenByGuard.get(value as object)
}

export function guardOf(state: State, taken: Taken, holdsCursors: boolean): object {
  const { body, marshaller } = taken
  const isStripped = strips(marshaller)

  function toJSON(key: string): unknown {
    const standing = engineOf(marshaller)?.standing()
    if (standing === 'covered' || (!isStripped && state.isSerializing)) return converted(body, key)
    if (!holdsCursors) return toPlainData(marshaller.marshal(body), EAGER_ADVICE)
    // An exception could end the process if it met a logger after the response.
    if (state.isSerializing && !state.context.res.writableEnded) {
      throw lostRowsError('put a body with cursors where its schema does not reach')
    }
    return standInFor(state, taken)
  }

  const guard = new Proxy(targetFor(body), {
    get(_target: object, key: string | symbol): unknown {
      if (key === 'toJSON') return toJSON
      if (key === Symbol.asyncIterator && key in body && isStripped && state.hasLeft) {
        return (): AsyncIterator<unknown> => strippedRows(state, taken)
      }
      const member: unknown = Reflect.get(body, key)
      // A method that uses private fields must run on the body itself.
      const isMethod = typeof member === 'function' && key !== 'constructor'
      return isMethod && !Object.hasOwn(body, key) ? member.bind(body) : member
    },
    set: (_target: object, key: string | symbol, value: unknown): boolean =>
      Reflect.set(body, key, value),
  })
  takenByGuard.set(guard, taken)
  return guard
}

function converted(body: object, key: string): unknown {
  const { toJSON } = body as { toJSON?: unknown }
  return typeof toJSON === 'function' ? toJSON.call(body, key) : body
}

/** A Proxy may not answer differently from a frozen member of its target, so that one is left out. */
function targetFor(body: object): object {
  if (Object.getOwnPropertyDescriptor(body, 'toJSON')?.configurable !== false) return body
  const { toJSON: _, ...members } = Object.getOwnPropertyDescriptors(body)
  const copy = Object.setPrototypeOf(Array.isArray(body) ? [] : {}, Object.getPrototypeOf(body))
  return Object.defineProperties(copy, members)
}
