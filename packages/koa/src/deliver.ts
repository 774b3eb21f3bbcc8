import { Buffer } from 'node:buffer'
import { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { type Json, JsonText, pipeBody, SHORT_TEXT, toPlainData } from '@pooled-json/core/internal'
import type { Context } from './context.js'

const NON_ASCII = /[\x80-\xff]/

/** Does the last step of Koa's own response to a JSON body. `ctx.body` stays the object. */
export function sendBody(context: Context, body: Json | Readable): void {
  context.respond = false
  if (body instanceof JsonText || Buffer.isBuffer(body)) sendWhole(context, body)
  else sendStream(context, body)
}

function sendWhole(context: Context, body: Json): void {
  const { res } = context
  const isHead = context.method === 'HEAD'
  // For HEAD, Koa keeps a length that was set, and gives none for `0` and `false`.
  const needsLength = !isHead || (!res.hasHeader('content-length') && context.body)
  if (needsLength && !res.headersSent) context.length = body.length
  if (isHead) res.end()
  else if (body instanceof JsonText) res.end(body.text)
  else res.end(body.length <= SHORT_TEXT || needsString(res) ? body.toString() : body)
}

function sendStream(context: Context, body: Readable): void {
  const { res } = context
  if (!res.headersSent) res.removeHeader('Content-Length')
  if (context.method === 'HEAD') {
    body.destroy()
    res.end()
  } else pipeBody(body, res, (error) => context.onerror(error))
}

/**
 * Koa ends with a string. Whoever wrapped `res.end` counts on that, and Node then writes the
 * headers as UTF-8, where before bytes it writes them as Latin-1.
 */
function needsString(res: ServerResponse): boolean {
  if (res.end !== ServerResponse.prototype.end) return true
  return NON_ASCII.test(`${res.statusMessage} ${Object.values(res.getHeaders())}`)
}

/** Puts the bytes in `ctx.body`, for outer middleware to share. */
export function replaceBody(context: Context, body: Buffer | Readable): void {
  const { res } = context
  const isTyped = res.hasHeader('content-type')
  if (Buffer.isBuffer(body)) context.body = Object.defineProperty(body, 'toJSON', { value: asData })
  else replaceWithStream(context, body)
  if (!isTyped && !res.headersSent) res.removeHeader('Content-Type')
}

/** Koa 2 reports a body's error but leaves the client waiting. Koa 3 misses it behind compress. */
function replaceWithStream(context: Context, stream: Readable): void {
  const listeners = stream.listenerCount('error')
  context.body = stream
  const koaListens = stream.listenerCount('error') > listeners
  stream.once('error', (error) => {
    if (!koaListens && context.body !== stream) context.onerror(error)
    if (!context.res.writableEnded) context.res.destroy()
  })
}

/** Lets outer middleware wrap the bytes in an envelope, and still send data. */
function asData(this: Buffer): unknown {
  return toPlainData(this, 'mount pooledJson({ eager: true }) outside it')
}
