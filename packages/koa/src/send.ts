import type { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { unwrapped } from '@pooled-json/compression/for-adapters'
import {
  countSteppingAside,
  defaultMarshaller,
  engineOf,
  isStringifyPatched,
  JsonText,
  type Result,
  toPlainData,
} from '@pooled-json/core/for-adapters'
import { headDependsOnBody, type Owner, ownerOf } from '@pooled-json/http'
import type { Context } from './context.js'
import { type BodyAndMarshaller, type ContextWithState, STATE, type State } from './state.js'

/** Serializes a body and sends it. With `isEager`, it puts the bytes in `ctx.body` for outer middleware instead. */
export function sendValue(
  state: State,
  { body, marshaller }: BodyAndMarshaller,
  isEager: boolean,
): void {
  const { context } = state
  state.isSerializing = true
  if (marshaller === defaultMarshaller && isStringifyPatched()) {
    countSteppingAside(marshaller, 'patchedStringify')
  } else if (isEager) shareBytes(context, marshaller.marshal(body))
  else {
    if (ownerOfEnd(context) === 'wrapper') countSteppingAside(marshaller, 'wrapper')
    const engine = engineOf(marshaller)
    const isOurs = engine?.marshal === marshaller.marshal
    sendBytes(context, isOurs ? engine.marshalForSocket(body) : marshaller.marshal(body))
  }
}

/** Ends the response as Koa itself would for a JSON body. `ctx.body` keeps the original object. */
export function sendBytes(context: Context, body: Result): void {
  const { res } = context
  const isHead = context.method === 'HEAD'
  context.respond = false
  // For HEAD, Koa keeps an existing `Content-Length`, and sets none if the body is `0` or `false`.
  const needsLength = !isHead || (!res.hasHeader('content-length') && context.body)
  if (needsLength && !res.headersSent) context.length = body.length
  if (isHead) res.end()
  else if (body instanceof JsonText) res.end(body.text)
  else res.end(needsString(context) ? body.toString() : body)
}

/**
 * Koa passes `res.end` a string. Passing bytes avoids decoding and re-encoding them, but only Node's own methods are
 * sure to accept either.
 */
function needsString(context: Context): boolean {
  return ownerOfEnd(context) !== 'node' || headDependsOnBody(context.res)
}

/**
 * Returns who sees the argument of `res.end`, or may add headers in `writeHead`. Our own wrappers accept bytes, so
 * they are skipped.
 */
function ownerOfEnd({ res, [STATE]: state }: ContextWithState): Owner {
  const owner = ownerOf(res, 'end', unwrapped(res, 'end'))
  if (owner === 'wrapper') return owner
  // With `compress`, the underlying `end` mostly gets compressed bytes, whether we pass a string or a Buffer.
  if (state?.compress?.policy) return 'node'
  return owner === 'node' ? ownerOf(res, 'writeHead', unwrapped(res, 'writeHead')) : owner
}

/** `toJSON` is defined on a new view of the bytes, since a custom marshaller may keep the Buffer that it returned. */
export function shareBytes(context: Context, bytes: Buffer): void {
  replaceBody(context, Object.defineProperty(bytes.subarray(), 'toJSON', { value: asData }))
}

export function replaceBody(context: Context, body: Buffer | Readable): void {
  const { res } = context
  const isTyped = res.hasHeader('content-type')
  context.body = body
  if (!isTyped && !res.headersSent) res.removeHeader('Content-Type')
}

/**
 * The Buffer's `toJSON`. If outer middleware wraps the Buffer in an envelope, its data is sent, not a list of bytes.
 */
function asData(this: Buffer): unknown {
  return toPlainData(this, 'mount pooledJson({ eager: true }) outside it')
}
