import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import type { Marshaller } from '@pooled-json/core'
import {
  countSteppingAside,
  defaultMarshaller,
  isStringifyPatched,
} from '@pooled-json/core/for-adapters'
import { awaitHead, beginBody, isLineType } from '@pooled-json/http'
import { DEFAULT_STREAM_TYPE, isJsonBody, isObjectStream, sendsBody } from './body.js'
import type { Delivery } from './deliver.js'
import { takenBy } from './guard.js'
import { startsWithText } from './rows.js'
import { restoredBody } from './stand-in.js'
import type { State } from './state.js'

/** Serializes `ctx.body` if it is JSON. Returns a promise only if a stream must be waited for. */
export function serialize(state: State, delivery: Delivery): Promise<void> | undefined {
  const { context, mount } = state
  if (!sendsBody(context)) return undefined
  state.isSerializing = true
  let { body } = state
  const restored = restoredBody(state, body)
  if (restored !== undefined) return deliverHead(state, restored, delivery)
  if (mount.streams && isObjectStream(body)) return serializeCursor(state, body, delivery)
  if (!isJsonBody(body)) return undefined

  let { marshaller } = state
  // What was taken under a schema, perhaps by a cache in another request, keeps that schema.
  const taken = takenBy(body)
  if (taken !== undefined && marshaller === defaultMarshaller) ({ body, marshaller } = taken)
  if (mount.streams) return serializeAsStream(state, marshaller, body, delivery)
  if (marshaller === defaultMarshaller && isStringifyPatched()) {
    countSteppingAside(marshaller, 'patchedStringify')
  } else delivery.value(context, marshaller, body)
  return undefined
}

async function serializeCursor(state: State, source: Readable, delivery: Delivery): Promise<void> {
  const { context } = state
  const isUntyped = context.type === DEFAULT_STREAM_TYPE
  state.leftToKoa = source
  if (!isUntyped && !context.type.includes('json')) return
  const cursor = state.cursors.cursorOf(source)
  try {
    if ((await startsWithText(state, source)) && cursor.giveBack()) return
  } catch (error) {
    if (context.writable) throw error
  }
  state.leftToKoa = undefined
  if (!context.writable) {
    context.respond = false
    return
  }
  if (isUntyped) context.type = 'json'
  await serializeAsStream(state, state.marshaller, source, delivery)
}

function serializeAsStream(
  state: State,
  marshaller: Marshaller,
  value: unknown,
  delivery: Delivery,
): Promise<void> {
  const lines = isLineType(state.context.type)
  return deliverHead(state, beginBody(marshaller, value, lines, state.cursors), delivery)
}

async function deliverHead(
  { context }: State,
  begun: Buffer | Readable,
  delivery: Delivery,
): Promise<void> {
  const body = Buffer.isBuffer(begun) ? begun : await awaitHead(begun, context.res, false)
  // The client has left, or Koa has sent an error. It must not go on to send the object.
  if (body === undefined || context.res.writableEnded) context.respond = false
  else delivery.bytes(context, body)
}
