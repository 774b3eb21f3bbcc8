import { Buffer } from 'node:buffer'
import { type Readable, Stream } from 'node:stream'
import { BODILESS } from '@pooled-json/http'
import type { Context } from './context.js'

/** Whether Koa is going to send `ctx.body`, or at least its length. */
export function sendsBody(context: Context): boolean {
  return context.respond !== false && context.writable && !BODILESS.has(context.status)
}

/** Whether a body is none of those that some version of Koa sends as they are. */
export function isJsonBody(body: unknown): boolean {
  if (typeof body !== 'object') return body !== undefined && typeof body !== 'string'
  if (body === null || Buffer.isBuffer(body) || body instanceof Stream || looksLikeStream(body)) {
    return false
  }
  // Plain data skips the rest, since the first use of `Response` loads all of fetch.
  if (Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype) return true
  return !(body instanceof Blob || body instanceof ReadableStream || body instanceof Response)
}

function looksLikeStream(body: object): boolean {
  const stream = body as Readable
  return 'pipe' in body && typeof stream.pipe === 'function' && stream.readable === true
}

export function isObjectStream(body: unknown): body is Readable {
  if (typeof body !== 'object' || body === null) return false
  return 'pipe' in body && isInObjectMode(body, 'readable')
}

/** Streams of the package readable-stream 2, such as that of koa-json, have no getter for this. */
export function isInObjectMode(stream: object, side: 'readable' | 'writable'): boolean {
  return (
    Reflect.get(stream, `${side}ObjectMode`) ??
    Reflect.get(stream, `_${side}State`)?.objectMode === true
  )
}

/** Tells `Readable.from(text)`, which is in object mode too, from a cursor by its first item. */
export function isText(first: IteratorResult<unknown>): boolean {
  return !first.done && (typeof first.value === 'string' || first.value instanceof Uint8Array)
}

/** Compressors and caches set this before they call `next`. */
export function variesByEncoding({ res }: Context): boolean {
  return /\baccept-encoding\b/i.test(`${res.getHeader('vary')}`)
}

/** Koa gives a stream this type if it has none. */
export const DEFAULT_STREAM_TYPE = 'application/octet-stream'
