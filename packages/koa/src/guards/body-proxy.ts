import { Readable, Stream } from 'node:stream'
import { types } from 'node:util'
import { engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import type { BodyAndMarshaller } from '../state.js'
import type { BodyStreamer } from './body-streamer.js'
import { LazyJson } from './lazy-json.js'
import { EAGER_ADVICE, strippedRows } from './rows.js'
import { lostRowsError, standInFor } from './stand-in.js'

// koa-compress, @koa/etag and `ctx.length` call `JSON.stringify(ctx.body)` themselves, and a cache keeps `ctx.body`
// for later requests. So `ctx.body` returns a guard: a Proxy of the body whose `toJSON` returns the stripped data, no
// matter who calls it or when. If the body is to be stripped, `toJSON` returns the original only to the body's own
// marshaller, and only at the top level or at a position in an envelope that the schema describes.

/**
 * `data`: the body has no cursors. `cursors`: it has some. `stream`: it has some, and the guard also acts as a stream
 * of the body's JSON.
 */
export type GuardKind = 'data' | 'cursors' | 'stream'

const ORIGINAL: unique symbol = Symbol('original')
/** If a body has properties with these names, `pipeline` would mistake them for the state of the stream. */
const STREAM_STATE = ['closed', 'destroyed', 'errored', 'readable']
/** This prototype makes a guard pass `instanceof Stream`, while hiding the methods of `Stream` from `for…in`. */
const STREAM_PROTOTYPE: object = Object.create(Stream.prototype)
for (const key in Stream.prototype) Object.defineProperty(STREAM_PROTOTYPE, key, {})

/** If a value is a guard Proxy, this returns the original body and its marshaller. */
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
    // This throws only while the response is open. Later, an exception inside a logger could crash the process.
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

/**
 * Whether a property is read from the stream. The body's properties take precedence. If the body has one that looks
 * like stream state, only `pipe` and async iteration come from the stream.
 */
function isLeftToStream(body: object, key: string | symbol): boolean {
  if (key in body) return false
  if (key === 'pipe' || key === Symbol.asyncIterator) return true
  return key in Readable.prototype && !STREAM_STATE.some((name) => name in body)
}

function converted(body: object, key: string): unknown {
  const { toJSON } = body as { toJSON?: unknown }
  return typeof toJSON === 'function' ? toJSON.call(body, key) : body
}

/**
 * A Proxy must report its target's frozen properties unchanged, so the target is a copy if the body is not extensible
 * or has a non-configurable `toJSON`.
 */
function targetFor(body: object): object {
  const isFixed = Object.getOwnPropertyDescriptor(body, 'toJSON')?.configurable === false
  if (!isFixed && Object.isExtensible(body)) return body
  const { toJSON: _, ...properties } = Object.getOwnPropertyDescriptors(body)
  const copy = Object.setPrototypeOf(Array.isArray(body) ? [] : {}, Object.getPrototypeOf(body))
  return Object.defineProperties(copy, properties)
}
