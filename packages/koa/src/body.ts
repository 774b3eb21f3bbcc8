import { Buffer } from 'node:buffer'
import { type Readable, Stream } from 'node:stream'
import { BODILESS } from '@pooled-json/http'
import type { Context } from './context.js'

/** jsdom lacks some of these. */
const WEB_BODIES = ['Blob', 'ReadableStream', 'Response'] as const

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
  return !WEB_BODIES.some((name) => globalThis[name] && body instanceof globalThis[name])
}

function looksLikeStream(body: object): boolean {
  const stream = body as Readable
  return 'pipe' in body && typeof stream.pipe === 'function' && stream.readable === true
}
