import { Buffer } from 'node:buffer'
import { PassThrough, type Readable, type Writable } from 'node:stream'
import { codedError } from '@pooled-json/core/for-adapters'
import { beginBody, isLineType, whenClosed } from '@pooled-json/http'
import { isJsonBody } from './body.js'
import type { State, Taken } from './state.js'

// `JSON.stringify` cannot wait for rows, and would write a cursor as `{}`. So middleware that
// stringifies a body with cursors gets a unique text in its place. When that text comes back, in
// `ctx.body` or on its way into a compressor, the streamed body takes its place.

interface Found {
  readonly taken: Taken
  readonly before: string
  readonly after: string
}

/** The text for a body. It is unique, so that an ETag made of it matches no other response. */
export function standInFor(state: State, taken: Taken): string {
  state.standIns ??= new Map()
  for (const [text, known] of state.standIns) if (known === taken) return text
  const text = `(a body with cursors, to be streamed: ${crypto.randomUUID()})`
  state.standIns.set(text, taken)
  return text
}

function find(state: State, json: unknown): Found | undefined {
  if (typeof json !== 'string') return undefined
  for (const [text, taken] of state.standIns ?? []) {
    const [before, after, again] = json.split(`"${text}"`)
    if (after !== undefined && again === undefined) return { taken, before: before!, after }
  }
  return undefined
}

/** koa-compress sets its text as the body, then a compressor, and then ends that with the text. */
export function catchStandIn(state: State, earlier: unknown, body: unknown): void {
  const target = body as Writable | null
  const found = find(state, earlier)
  if (found === undefined || typeof target?.end !== 'function') return
  const { end } = target
  target.end = (...args: unknown[]): Writable => {
    target.end = end
    if (`${args[0]}` !== earlier) return Reflect.apply(end, target, args)
    restoreInto(target, state, found)
    return target
  }
}

/** The stream for a body whose text holds a stand-in. Throws if the rows can no longer be sent. */
export function restoredBody(state: State, body: unknown): Readable | undefined {
  if (state.standIns === undefined || isJsonBody(body)) return undefined
  const text = Buffer.isBuffer(body) ? body.toString() : body
  const found = find(state, text)
  if (found !== undefined) {
    const target = new PassThrough()
    restoreInto(target, state, found)
    return target
  }
  const isMangled = [...state.standIns.keys()].some((standIn) => `${text}`.includes(standIn))
  if (!isMangled && !state.context.res.hasHeader('content-encoding')) return undefined
  throw lostRowsError('stringified a body with cursors')
}

export function lostRowsError(deed: string): Error {
  const advice = 'mount pooledJson({ stream: true, eager: true }) inside it'
  return codedError(
    TypeError,
    'ERR_JSON_CURSOR',
    `Cannot serialize: other middleware ${deed}; ${advice}`,
  )
}

function restoreInto(target: Writable, state: State, { taken, before, after }: Found): void {
  state.standIns = undefined
  const lines = before + after === '' && isLineType(state.context.type)
  if (before !== '') target.write(before)
  pipeInto(target, state, taken, lines, () => target.end(after))
}

/** Streams a body into something that other middleware sends. `end` is called if all went well. */
export function pipeInto(
  target: NodeJS.WritableStream,
  state: State,
  { body, marshaller }: Taken,
  lines: boolean,
  end: () => void,
): void {
  const { context } = state
  state.isSerializing = true
  if (!context.res.headersSent) context.res.removeHeader('Content-Length')
  const begun = beginBody(marshaller, body, lines, state.cursors)
  if (Buffer.isBuffer(begun)) {
    target.write(begun)
    end()
    return
  }
  whenClosed(context.res, () => begun.destroy())
  begun.once('error', (error) => state.fail(error, target)).once('end', end)
  begun.pipe(target, { end: false })
}
