import { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { types } from 'node:util'
import { codedError } from '@pooled-json/core/for-adapters'
import type { Begin, Begun, BodyStreamer } from './body-streamer.js'
import { chunksOf } from './lazy-json.js'

// `JSON.stringify` cannot wait for rows, and would write a cursor as `{}`. So it gets a stand-in instead of the body:
// a unique placeholder string. If the response is about to send that string unchanged, either the real body replaces
// it or the response fails. A stand-in that middleware has encoded cannot be detected, so the process also emits a
// warning.

const STAND_IN = /^"?\(a body with cursors, to be streamed: [\da-f-]{36}\)"?$/
const LONGEST_STAND_IN = 80
const ADVICE = 'mount pooledJson({ stream: true, eager: true }) inside it'

let hasWarned = false

/** Creates a stand-in. Each is unique, so that an ETag computed from it matches no other response. */
export function standInFor(streamer: BodyStreamer, begin: Begin): string {
  if (!hasWarned) {
    hasWarned = true
    const message = `Other middleware stringified a body with cursors, and got a placeholder; ${ADVICE}`
    process.emitWarning(message, { code: 'POOLED_JSON_PLACEHOLDER' })
  }
  const text = `(a body with cursors, to be streamed: ${crypto.randomUUID()})`
  streamer.standIns!.set(text, begin)
  return text
}

/** If `json` contains a stand-in, this returns a function that starts the same text with the real body in its place. */
export function restore(streamer: BodyStreamer, json: string): (() => Begun) | undefined {
  for (const [text, begin] of streamer.standIns ?? []) {
    const [before, after, again] = json.split(`"${text}"`)
    if (after === undefined || again !== undefined) continue
    if (before === '' && after === '') return () => begin(true)
    return () => Readable.from(framed(before!, begin(false), after), { objectMode: false })
  }
  return undefined
}

async function* framed(before: string, begun: Begun, after: string): AsyncGenerator<unknown> {
  yield before
  yield* chunksOf(begun)
  yield after
}

export function isStandIn(body: unknown): boolean {
  const isText = typeof body === 'string' || Buffer.isBuffer(body)
  return isText && body.length <= LONGEST_STAND_IN && STAND_IN.test(`${body}`)
}

/** Throws if the rows can no longer be restored: the stand-in was compressed, or a cache has replayed an old one. */
export function throwIfRowsLost(body: unknown, streamer?: BodyStreamer): void {
  if (streamer?.standIns?.size ? isCompressed(streamer) : isStandIn(body)) throw lostRowsError()
}

function isCompressed({ context, state }: BodyStreamer): boolean {
  const encoding = context.res.getHeader('content-encoding') ?? 'identity'
  return !state.isSerializing && encoding !== 'identity'
}

export function lostRowsError(deed = 'stringified a body with cursors'): Error {
  const message = `Cannot serialize: other middleware ${deed}; ${ADVICE}`
  return codedError(TypeError, 'ERR_JSON_CURSOR', message)
}

/** Wraps this response's `write` and `end` to look for stand-ins in the output. A second call does nothing. */
export function watchOutput(streamer: BodyStreamer): void {
  if (streamer.standIns !== undefined) return
  const standIns = new Map<string, Begin>()
  streamer.standIns = standIns
  const { context } = streamer
  const { res } = context
  const { write, end } = res
  let recent = ''
  let hasFailed = false

  /** Fails the response if a chunk holds a stand-in, or may hold one that was compressed. */
  function mayPass(chunk: unknown): boolean {
    if (hasFailed || standIns.size === 0) return !hasFailed
    recent = recent.slice(-LONGEST_STAND_IN) + textOf(chunk)
    const isHeld = [...standIns.keys()].some((text) => recent.includes(text))
    if (!isHeld && !isCompressed(streamer)) return true
    hasFailed = true
    streamer.fail(lostRowsError(), res)
    return false
  }

  function checkedWrite(...args: unknown[]): boolean {
    return !mayPass(args[0]) || Reflect.apply(write, res, args)
  }

  function checkedEnd(...args: unknown[]): typeof res {
    const json = standIns.size > 0 ? textOf(args[0]) : ''
    const isLengthSent = res.headersSent && res.hasHeader('content-length')
    const begin = hasFailed || isLengthSent ? undefined : restore(streamer, json)
    if (begin === undefined) {
      const isErrorPage = hasFailed && res.statusCode >= 400 && !res.headersSent
      return isErrorPage || mayPass(json) ? Reflect.apply(end, res, args) : res
    }
    streamer.state.isSerializing = true
    context.respond = false
    streamer.deliver(begin).catch((error: unknown) => streamer.fail(error, res))
    return res
  }

  Object.assign(res, { write: checkedWrite, end: checkedEnd })
}

function textOf(chunk: unknown): string {
  if (types.isUint8Array(chunk)) return Buffer.from(chunk).toString()
  return typeof chunk === 'string' ? chunk : ''
}
