import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import type { Marshaller } from '@pooled-json/core'
import {
  countSteppingAside,
  engineOf,
  JsonText,
  type Result,
  toPlainData,
} from '@pooled-json/core/for-adapters'
import { awaitHead, cut, isHttp2, pipeBody } from '@pooled-json/http'
import type { Context } from './context.js'
import { type MountedContext, STATE } from './state.js'
import { isNodes, isWrapped } from './wrappers.js'

const NON_ASCII = /[\x80-\xff]/

/** A body of which the first chunk is written: all of it if that is all, else a stream. */
export type Begun = Buffer | Readable

/** Where a serialized body goes. */
export interface Delivery {
  value(context: Context, marshaller: Marshaller, value: unknown): void
  bytes(context: Context, body: Begun): void
}

/** Does the last step of Koa's own response to a JSON body. `ctx.body` stays the object. */
export const TO_CLIENT: Delivery = {
  value(context: Context, marshaller: Marshaller, value: unknown): void {
    if (isWatched(context)) countSteppingAside(marshaller, 'wrapper')
    const engine = engineOf(marshaller)
    const isOurs = engine?.marshal === marshaller.marshal
    sendWhole(context, isOurs ? engine.marshalForSocket(value) : marshaller.marshal(value))
  },
  bytes(context: Context, body: Begun): void {
    if (Buffer.isBuffer(body)) sendWhole(context, body)
    else sendStream(context, body)
  },
}

/** Puts the bytes in `ctx.body`, for outer middleware to share. */
export const TO_OUTER_MIDDLEWARE: Delivery = {
  value: (context, marshaller, value) => replaceBody(context, marshaller.marshal(value)),
  bytes: replaceBody,
}

/** Delivers a body once it is clear whether it fits one chunk. */
export async function deliver(context: Context, begun: Begun, delivery: Delivery): Promise<void> {
  const body = Buffer.isBuffer(begun) ? begun : await awaitHead(begun, context.res, false)
  // The client has left, or Koa has sent an error. It must not go on to send the object.
  if (body === undefined || context.res.writableEnded) context.respond = false
  else delivery.bytes(context, body)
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
  else res.end(needsString(context) ? body.toString() : body)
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
 * Koa ends with a string, and bytes save about a tenth of a request. But any other `end` than Node's may
 * count on the string, and HTTP/1 writes the headers before one as UTF-8, and before bytes as Latin-1.
 */
function needsString(context: Context): boolean {
  const { res } = context
  if (!endsInOurs(context) && !(isNodes(res, 'end') && isNodes(res, 'writeHead'))) return true
  if (isHttp2(res)) return false
  if (NON_ASCII.test(res.statusMessage ?? '')) return true
  return res.getHeaderNames().some((name) => NON_ASCII.test(`${res.getHeader(name)}`))
}

/** Whether other code sees what `end` is given, or may add headers as they go out. */
function isWatched(context: Context): boolean {
  const { res } = context
  return !endsInOurs(context) && (isWrapped(res, 'end') || isWrapped(res, 'writeHead'))
}

function endsInOurs(context: MountedContext): boolean {
  return context.res.end === context[STATE]?.compressingEnd
}

function replaceBody(context: Context, body: Begun): void {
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
    if (!context.res.writableEnded) cut(context.res, error)
  })
}

/** Lets outer middleware wrap the bytes in an envelope, and still send data. */
function asData(this: Buffer): unknown {
  return toPlainData(this, 'mount pooledJson({ eager: true }) outside it')
}
