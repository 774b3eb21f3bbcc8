import { Readable, Stream } from 'node:stream'
import { types } from 'node:util'
import { engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import type { BodyAndMarshaller } from '../state.js'
import type { BodyStreamer } from './body-streamer.js'
import { LazyJson } from './lazy-json.js'
import { EAGER_ADVICE, strippedRows } from './rows.js'
import { lostRowsError, standInFor } from './stand-in.js'

// koa-compress, @koa/etag and `ctx.length` call `JSON.stringify(ctx.body)` themselves, and a cache
// keeps `ctx.body` for later requests. So `ctx.body` reads as a guard: a Proxy of the body whose
// `toJSON` gives the stripped data, whoever calls it and whenever. Only its own marshaller is given
// the body itself, and only at the top or at a place in an envelope that its schema describes.

/** Whether the body holds no cursor, holds some, or holds some and reads as a stream of its JSON. */
export type GuardKind = 'data' | 'cursors' | 'stream'

const ORIGINAL: unique symbol = Symbol('original')
/** `pipeline` would take these members of a body for the state of its stream. */
const STREAM_STATE = ['closed', 'destroyed', 'errored', 'readable']
/** Makes a guard an instance of `Stream`, and hides the methods of that from `for…in`. */
const STREAM_PROTOTYPE: object = Object.create(Stream.prototype)
for (const key in Stream.prototype) Object.defineProperty(STREAM_PROTOTYPE, key, {})

/** What a value stands for, if it is a guard. */
export function originalOf(value: unknown): BodyAndMarshaller | undefined {
  return types.isProxy(value) ? (value as { [ORIGINAL]?: BodyAndMarshaller })[ORIGINAL] : undefined
}

export function proxyOf(
  streamer: BodyStreamer,
  original: BodyAndMarshaller,
  kind: GuardKind,
): object {
  const { body, marshaller } = original as BodyAndMarshaller<object>
  const { state } = streamer
  const isStripped = strips(marshaller)
  const stream =
    kind === 'stream' ? new LazyJson(streamer, () => streamer.begin(original)) : undefined
  let standIn: string | undefined

  function toJSON(key: string): unknown {
    const standing = engineOf(marshaller)?.standing()
    if (standing === 'covered' || (!isStripped && state.isSerializing)) return converted(body, key)
    if (kind === 'data') return toPlainData(marshaller.marshal(body), EAGER_ADVICE)
    // An exception could end the process if it met a logger after the response.
    if (state.isSerializing && !streamer.context.res.writableEnded) {
      throw lostRowsError('put a body with cursors where its schema does not reach')
    }
    standIn ??= standInFor(streamer, (isAlone) => streamer.begin(original, isAlone))
    return standIn
  }

  function get(_target: object, key: string | symbol): unknown {
    if (key === ORIGINAL) return original
    if (key === 'toJSON') return toJSON
    if (key === Symbol.asyncIterator && key in body && isStripped && state.hasLeft) {
      return (): AsyncIterator<unknown> => strippedRows(streamer, original)
    }
    const holder = stream !== undefined && isLeftToStream(body, key) ? stream : body
    const value: unknown = Reflect.get(holder, key)
    // A method that uses private fields must run on the object itself.
    const isMethod = typeof value === 'function' && key !== 'constructor'
    return isMethod && !Object.hasOwn(holder, key) ? value.bind(holder) : value
  }

  return new Proxy(targetFor(body), {
    get,
    set: (_target, key, value) => Reflect.set(body, key, value),
    getPrototypeOf: (target) =>
      stream && Object.isExtensible(target) ? STREAM_PROTOTYPE : Object.getPrototypeOf(target),
  })
}

/** The body's own members come first. If one could mislead, the stream can only be piped and iterated. */
function isLeftToStream(body: object, key: string | symbol): boolean {
  if (key in body) return false
  if (key === 'pipe' || key === Symbol.asyncIterator) return true
  return key in Readable.prototype && !STREAM_STATE.some((name) => name in body)
}

function converted(body: object, key: string): unknown {
  const { toJSON } = body as { toJSON?: unknown }
  return typeof toJSON === 'function' ? toJSON.call(body, key) : body
}

/** A Proxy may not answer differently from what is frozen in its target, so that is then a copy. */
function targetFor(body: object): object {
  const isFixed = Object.getOwnPropertyDescriptor(body, 'toJSON')?.configurable === false
  if (!isFixed && Object.isExtensible(body)) return body
  const { toJSON: _, ...properties } = Object.getOwnPropertyDescriptors(body)
  const copy = Object.setPrototypeOf(Array.isArray(body) ? [] : {}, Object.getPrototypeOf(body))
  return Object.defineProperties(copy, properties)
}
