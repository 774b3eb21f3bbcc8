// A request comes here if its mount strips or streams.
// Other middleware may then read `ctx.body` and send what a schema strips, or lose a cursor's rows.
// So it is given a guard in the body's place. What a cache has kept of one comes back here too.

import type { Readable } from 'node:stream'
import { defaultMarshaller } from '@pooled-json/core/for-adapters'
import { isJsonBody } from '../body.js'
import { sendValue } from '../send.js'
import type { State } from '../state.js'
import { originalOf } from './body-proxy.js'
import { DEFAULT_STREAM_TYPE, isObjectStream, startsWithText } from './rows.js'
import { isStandIn, throwIfRowsLost } from './stand-in.js'
import { Watch } from './watch.js'

export { throwIfRowsLost }

export function guardBody(state: State): Watch {
  return state.holder instanceof Watch ? state.holder : new Watch(state)
}

export function isFromCache(body: unknown): boolean {
  return originalOf(body) !== undefined || isStandIn(body)
}

export function sendGuarded(state: State, isEager: boolean): Promise<void> | undefined {
  const streamer = guardBody(state)
  const { body, config } = state
  if (config.streams && isObjectStream(body)) return serializeCursor(streamer, body, isEager)
  if (isJsonBody(body)) {
    const { marshaller } = state
    // What was taken under a schema, perhaps by a cache in another request, keeps that schema.
    const kept = marshaller === defaultMarshaller ? originalOf(body) : undefined
    const original = kept ?? { body, marshaller }
    if (config.streams) return streamer.deliver(() => streamer.begin(original), isEager)
    sendValue(state, original, isEager)
  } else throwIfRowsLost(body, streamer)
  return undefined
}

async function serializeCursor(streamer: Watch, body: Readable, isEager: boolean): Promise<void> {
  const { context, state } = streamer
  const isUntyped = context.type === DEFAULT_STREAM_TYPE
  streamer.textStream = body
  if (!isUntyped && !context.type.includes('json')) return
  const cursor = streamer.cursors.cursorOf(body)
  try {
    if ((await startsWithText(streamer, body)) && cursor.giveBack()) return
  } catch (error) {
    if (context.writable) throw error
  }
  streamer.textStream = undefined
  if (!context.writable) {
    streamer.giveUp()
    return
  }
  if (isUntyped) context.type = 'json'
  await streamer.deliver(() => streamer.begin({ body, marshaller: state.marshaller }), isEager)
}
