import { Buffer } from 'node:buffer'
import { type Readable, Stream } from 'node:stream'
import { BODILESS } from '@pooled-json/http'
import type { Context } from './context.js'

/** These globals are looked up by name, since jsdom lacks some of them. */
const WEB_BODIES = ['Blob', 'ReadableStream', 'Response'] as const

/** Whether Koa is going to send `ctx.body`, or at least its length. */
export function sendsBody(context: Context): boolean {
  return context.respond !== false && context.writable && !BODILESS.has(context.status)
}

/** Whether a body is to be sent as JSON, that is, it is not of a type that any version of Koa sends unchanged. */
export function isJsonBody(body: unknown): boolean {
  if (typeof body !== 'object') return body !== undefined && typeof body !== 'string'
  if (body === null || Buffer.isBuffer(body) || body instanceof Stream || looksLikeStream(body)) {
    return false
  }
  // Arrays and plain objects return early, since the first access to `Response` loads Node's whole fetch
  // implementation.
  if (Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype) return true
  return !WEB_BODIES.some((name) => globalThis[name] && body instanceof globalThis[name])
}

function looksLikeStream(body: object): boolean {
  const stream = body as Readable
  return 'pipe' in body && typeof stream.pipe === 'function' && stream.readable === true
}
