import { Buffer } from 'node:buffer'
import { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import { pipeBody, toPlainData } from '@pooled-json/core/internal'
import type { Context } from './context.js'

/** Does the last step of Koa's own response to a JSON body. `ctx.body` stays the object. */
export function sendBody(context: Context, body: Buffer | Readable): void {
  const { res } = context
  const isHead = context.method === 'HEAD'
  context.respond = false
  if (!Buffer.isBuffer(body)) {
    if (!res.headersSent) res.removeHeader('Content-Length')
    if (isHead) {
      body.destroy()
      res.end()
    } else pipeBody(body, res, (error) => context.onerror(error))
  } else if (isHead) {
    // Koa keeps a length that was set, and gives none for `0` and `false`.
    const needsLength = !res.headersSent && !res.hasHeader('content-length') && context.body
    if (needsLength) context.length = body.length
    res.end()
  } else {
    if (!res.headersSent) context.length = body.length
    // Whoever wrapped `res.end` has always been given a string.
    res.end(res.end === ServerResponse.prototype.end ? body : body.toString())
  }
}

/** Puts the bytes in `ctx.body`, for outer middleware to share. */
export function replaceBody(context: Context, body: Buffer | Readable): void {
  const { res } = context
  const isTyped = res.hasHeader('content-type')
  if (Buffer.isBuffer(body)) Object.defineProperty(body, 'toJSON', { value: asData })
  context.body = body
  if (!isTyped && !res.headersSent) res.removeHeader('Content-Type')
  if (Buffer.isBuffer(body)) return
  // Koa 2 only logs an error after the headers, and koa-compress passes none on.
  body.once('error', () => {
    if (!res.writableEnded) res.destroy()
  })
}

/** Lets outer middleware wrap the bytes in an envelope, and still send data. */
function asData(this: Buffer): unknown {
  return toPlainData(this, 'mount pooledJson({ eager: true }) outside it')
}
