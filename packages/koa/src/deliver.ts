import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import type { Readable } from 'node:stream'
import type { Marshaller } from '@pooled-json/core'
import {
  countSteppingAside,
  JsonText,
  Loan,
  type Result,
  toPlainData,
} from '@pooled-json/core/for-adapters'
import { endWithBytes, isUnwrapped, pipeBody, wholeBody } from '@pooled-json/http'
import type { Context } from './context.js'

const NON_ASCII = /[\x80-\xff]/
const TEXT = { text: true, loan: false }
const TEXT_OR_LOAN = { text: true, loan: true }

/** Where a serialized body goes. */
export interface Delivery {
  value(context: Context, marshaller: Marshaller, value: unknown): void
  bytes(context: Context, body: Buffer | Readable): void
}

/** Does the last step of Koa's own response to a JSON body. `ctx.body` stays the object. */
export const TO_CLIENT: Delivery = {
  value(context: Context, marshaller: Marshaller, value: unknown): void {
    const takesBytes = isUnwrapped(context.res)
    if (!takesBytes) countSteppingAside(marshaller, 'wrapper')
    const body = wholeBody(marshaller, value, takesBytes ? TEXT_OR_LOAN : TEXT)
    try {
      sendWhole(context, body)
    } finally {
      if (body instanceof Loan) body.release()
    }
  },
  bytes(context: Context, body: Buffer | Readable): void {
    if (Buffer.isBuffer(body)) sendWhole(context, body)
    else sendStream(context, body)
  },
}

/** Puts the bytes in `ctx.body`, for outer middleware to share. */
export const TO_OUTER_MIDDLEWARE: Delivery = {
  value: (context, marshaller, value) => replaceBody(context, marshaller.marshal(value)),
  bytes: replaceBody,
}

function sendWhole(context: Context, body: Result): void {
  const { res } = context
  const isHead = context.method === 'HEAD'
  context.respond = false
  // For HEAD, Koa keeps a length that was set, and gives none for `0` and `false`.
  const needsLength = !isHead || (!res.hasHeader('content-length') && context.body)
  if (needsLength && !res.headersSent) context.length = body.length
  if (isHead) res.end()
  else if (body instanceof JsonText) res.end(body.text)
  else if (needsString(res)) res.end((body instanceof Loan ? body.bytes : body).toString())
  else endWithBytes(res, body)
}

function sendStream(context: Context, body: Readable): void {
  const { res } = context
  context.respond = false
  if (!res.headersSent) res.removeHeader('Content-Length')
  if (context.method === 'HEAD') {
    body.destroy()
    res.end()
  } else pipeBody(body, res, (error) => context.onerror(error))
}

/**
 * Koa ends with a string. Whoever wrapped `res.end` counts on that. Node then writes the headers as
 * UTF-8, where before bytes it writes them as Latin-1, and a wrapper of `writeHead` may add some.
 */
function needsString(res: ServerResponse): boolean {
  if (!isUnwrapped(res)) return true
  return NON_ASCII.test(`${res.statusMessage} ${Object.values(res.getHeaders())}`)
}

function replaceBody(context: Context, body: Buffer | Readable): void {
  const { res } = context
  const isTyped = res.hasHeader('content-type')
  if (Buffer.isBuffer(body)) context.body = Object.defineProperty(body, 'toJSON', { value: asData })
  else replaceWithStream(context, body)
  if (!isTyped && !res.headersSent) res.removeHeader('Content-Type')
}

/** Koa 2 reports a body's error but leaves the client waiting. Koa 3 misses it behind compress. */
function replaceWithStream(context: Context, stream: Readable): void {
  context.body = stream
  stream.once('error', (error) => {
    context.onerror(error)
    if (!context.res.writableEnded) context.res.destroy()
  })
}

/** Lets outer middleware wrap the bytes in an envelope, and still send data. */
function asData(this: Buffer): unknown {
  return toPlainData(this, 'mount pooledJson({ eager: true }) outside it')
}
