// This folder handles requests whose `pooledJson()` call strips properties or streams. Other middleware could then
// read `ctx.body` and send properties that a schema strips, or lose the rows of a cursor (an iterator, async iterable
// or object-mode stream in the body). So `ctx.body` returns a guard instead: an object that takes the body's place
// and is safe to stringify. A guard or a stand-in (see `stand-in.ts`) that a cache replays in a later request is
// handled here too.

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
    // A guard that was created under a schema keeps that schema, even if a cache took it from another request.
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
