import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import type { Marshaller } from '@pooled-json/core'
import { awaitHead, beginBody } from '@pooled-json/core/internal'
import { isJsonBody, isObjectStream, sendsBody, yieldsRecords } from './body.js'
import type { Context, State } from './context.js'
import { unguarded } from './guard.js'

/** Takes a body that was serialized. */
type Delivery<Whole = never> = (context: Context, body: Whole | Buffer | Readable) => void

const DEFAULT_STREAM_TYPE = 'application/octet-stream'

/** Serializes `ctx.body` if it is JSON. Returns a promise only if a stream must be waited for. */
export function serialize<Whole>(
  context: Context,
  state: State,
  writeWhole: (marshaller: Marshaller, value: unknown) => Whole,
  deliver: Delivery<NoInfer<Whole>>,
): Promise<void> | undefined {
  if (!sendsBody(context)) return undefined
  const body = state.isGuarded ? unguarded(context.body) : context.body
  if (state.mount.streams && isObjectStream(body))
    return serializeCursor(context, state, body, deliver)
  if (!isJsonBody(body)) return undefined
  if (state.mount.streams) return serializeAsStream(context, state, body, deliver)
  deliver(context, writeWhole(state.marshallerFor(context.status), body))
  return undefined
}

async function serializeCursor(
  context: Context,
  state: State,
  cursor: Readable,
  deliver: Delivery,
): Promise<void> {
  const isUntyped = context.type === DEFAULT_STREAM_TYPE
  if ((!isUntyped && !context.type.includes('json')) || !(await yieldsRecords(cursor))) return
  if (isUntyped) context.type = 'json'
  await serializeAsStream(context, state, cursor, deliver)
}

function serializeAsStream(
  context: Context,
  state: State,
  value: unknown,
  deliver: Delivery,
): Promise<void> {
  const begun = beginBody(state.marshallerFor(context.status), value)
  const head = Buffer.isBuffer(begun)
    ? Promise.resolve(begun)
    : awaitHead(begun, context.res, false)
  return head.then((body) => {
    // The client has left. Koa must not go on to send the object.
    if (body === undefined) context.respond = false
    else deliver(context, body)
  })
}
