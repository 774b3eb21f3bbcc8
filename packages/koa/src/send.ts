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

/** Marshals a body. It goes to the client, or with `isEager` into `ctx.body` for outer middleware. */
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

/** Does the last step of Koa's own response to a JSON body. `ctx.body` stays the object. */
export function sendBytes(context: Context, body: Result): void {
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

/** Koa ends with a string, and bytes save about a tenth of a request. Only Node is sure to take either. */
function needsString(context: Context): boolean {
  return ownerOfEnd(context) !== 'node' || headDependsOnBody(context.res)
}

/** Who sees what `end` is given, or may add headers as they go out. Our own wrappers take bytes. */
function ownerOfEnd({ res, [STATE]: state }: ContextWithState): Owner {
  const owner = ownerOf(res, 'end', unwrapped(res, 'end'))
  if (owner === 'wrapper') return owner
  // With `compress` it is mostly bytes that go down, whatever we give.
  if (state?.compress?.policy) return 'node'
  return owner === 'node' ? ownerOf(res, 'writeHead', unwrapped(res, 'writeHead')) : owner
}

/** The `toJSON` goes on a new view, since an app's own marshaller may keep the Buffer that it gave. */
export function shareBytes(context: Context, bytes: Buffer): void {
  replaceBody(context, Object.defineProperty(bytes.subarray(), 'toJSON', { value: asData }))
}

export function replaceBody(context: Context, body: Buffer | Readable): void {
  const { res } = context
  const isTyped = res.hasHeader('content-type')
  context.body = body
  if (!isTyped && !res.headersSent) res.removeHeader('Content-Type')
}

/** Lets outer middleware wrap the bytes in an envelope, and still send data. */
function asData(this: Buffer): unknown {
  return toPlainData(this, 'mount pooledJson({ eager: true }) outside it')
}
