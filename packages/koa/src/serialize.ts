import type { Readable } from 'node:stream'
import {
  countSteppingAside,
  defaultMarshaller,
  isStringifyPatched,
} from '@pooled-json/core/for-adapters'
import { DEFAULT_STREAM_TYPE, isJsonBody, isObjectStream, sendsBody } from './body.js'
import { type Delivery, deliver } from './deliver.js'
import { takeBack } from './for-koa.js'
import { takenBy } from './guard.js'
import { startsWithText } from './rows.js'
import { refuseLostRows } from './stand-in.js'
import type { State } from './state.js'

/** Serializes `ctx.body` if it is JSON. Returns a promise only if a stream must be waited for. */
export function serialize(state: State, delivery: Delivery): Promise<void> | undefined {
  const { context, mount } = state
  if (!sendsBody(context)) return undefined
  takeBack()
  let { body } = state
  if (mount.streams && isObjectStream(body)) return serializeCursor(state, body, delivery)
  if (!isJsonBody(body)) {
    refuseLostRows(state, body)
    return undefined
  }

  let { marshaller } = state
  // What was taken under a schema, perhaps by a cache in another request, keeps that schema.
  const taken = takenBy(body)
  if (taken !== undefined && marshaller === defaultMarshaller) ({ body, marshaller } = taken)
  if (mount.streams) return deliver(context, state.begin({ body, marshaller }), delivery)
  state.isSerializing = true
  if (marshaller === defaultMarshaller && isStringifyPatched()) {
    countSteppingAside(marshaller, 'patchedStringify')
  } else delivery.value(context, marshaller, body)
  return undefined
}

async function serializeCursor(state: State, body: Readable, delivery: Delivery): Promise<void> {
  const { context } = state
  const isUntyped = context.type === DEFAULT_STREAM_TYPE
  state.leftToKoa = body
  if (!isUntyped && !context.type.includes('json')) return
  const cursor = state.cursors.cursorOf(body)
  try {
    if ((await startsWithText(state, body)) && cursor.giveBack()) return
  } catch (error) {
    if (context.writable) throw error
  }
  state.leftToKoa = undefined
  if (!context.writable) {
    context.respond = false
    return
  }
  if (isUntyped) context.type = 'json'
  await deliver(context, state.begin({ body, marshaller: state.marshaller }), delivery)
}
