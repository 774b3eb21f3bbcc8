import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { losesDigits, toPlainData } from '@pooled-json/core/for-adapters'
import { isLineType } from '@pooled-json/http'
import { variesByEncoding } from './body.js'
import type { Begun } from './deliver.js'
import { EAGER_ADVICE } from './rows.js'
import { standInFor } from './stand-in.js'
import type { State, Taken } from './state.js'

// Where Koa responds by itself, a `toJSON` leads its `JSON.stringify` to the marshaller. That cannot
// tell Koa from middleware, so it gives what serves both.

/** The marshalled data, whose text `res.end` will know again, or a stand-in if data cannot serve. */
export function dataForKoa(state: State, taken: Taken): unknown {
  const { context, mount } = state
  // A compressor needs the data. For anyone else, a long body must not be written in one go.
  const isStreamed = mount.streams && !variesByEncoding(context)
  let begun: Begun
  try {
    state.isSerializing = true
    begun = isStreamed ? state.begin(taken) : taken.marshaller.marshal(taken.body)
  } finally {
    state.isSerializing = false
  }
  if (!Buffer.isBuffer(begun) || (isStreamed && isLineType(context.type))) {
    return standInFor(state, () => begun)
  }
  if (losesDigits(`${begun}`) && !('rawJSON' in JSON)) return standInFor(state, () => begun)
  const data = toPlainData(begun, EAGER_ADVICE)
  const begin = (): Begun => (mount.streams && !isStreamed ? state.begin(taken) : begun)
  state.given = { json: JSON.stringify(data), begin }
  return data
}

let lent: object | undefined

/**
 * Gives a plain body that `toJSON` until the next microtask, by which Koa has stringified what it has
 * read. So middleware finds the object itself, and no Proxy. Returns `false` if the body cannot take it.
 */
export function lendToJson(state: State, taken: Taken<object>): boolean {
  const { body } = taken
  takeBack()
  const isPlain = Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype
  if (types.isProxy(body) || !isPlain || 'toJSON' in body) return false
  function toJSON(key: string): unknown {
    takeBack()
    return key === '' ? dataForKoa(state, taken) : body
  }
  if (!Reflect.defineProperty(body, 'toJSON', { value: toJSON, configurable: true })) return false
  lent = body
  queueMicrotask(takeBack)
  return true
}

/** Other requests may send the same object. */
export function takeBack(): void {
  if (lent !== undefined) Reflect.deleteProperty(lent, 'toJSON')
  lent = undefined
}
