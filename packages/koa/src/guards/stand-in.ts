import { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { types } from 'node:util'
import { codedError } from '@pooled-json/core/for-adapters'
import type { Begin, Begun, Guarded } from './guarded.js'
import { chunksOf } from './lazy-json.js'

// `JSON.stringify` cannot wait for rows, and would write a cursor as `{}`. So it is given a unique
// text in the body's place. If the response sends that text as it is, the body takes its place, or
// the response fails. One that middleware has encoded cannot be found, so there is a warning too.

const STAND_IN = /^"?\(a body with cursors, to be streamed: [\da-f-]{36}\)"?$/
const LONGEST_STAND_IN = 80
const ADVICE = 'mount pooledJson({ stream: true, eager: true }) inside it'

let hasWarned = false

/** It is unique, so that an ETag made of it matches no other response. */
export function standInFor(guarded: Guarded, begin: Begin): string {
  if (!hasWarned) {
    hasWarned = true
    const message = `Other middleware stringified a body with cursors, and got a placeholder; ${ADVICE}`
    process.emitWarning(message, { code: 'POOLED_JSON_PLACEHOLDER' })
  }
  const text = `(a body with cursors, to be streamed: ${crypto.randomUUID()})`
  guarded.standIns!.set(text, begin)
  return text
}

/** What begins a text with the body in the place of its stand-in, if it holds one. */
export function restore(guarded: Guarded, json: string): (() => Begun) | undefined {
  for (const [text, begin] of guarded.standIns ?? []) {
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

/** Throws if a body is past mending: its stand-in was compressed, or a cache has kept an old one. */
export function refuseLostRows(body: unknown, guarded?: Guarded): void {
  if (guarded?.standIns?.size ? isCompressed(guarded) : isStandIn(body)) throw lostRowsError()
}

function isCompressed({ context, state }: Guarded): boolean {
  const encoding = context.res.getHeader('content-encoding') ?? 'identity'
  return !state.isSerializing && encoding !== 'identity'
}

export function lostRowsError(deed = 'stringified a body with cursors'): Error {
  const message = `Cannot serialize: other middleware ${deed}; ${ADVICE}`
  return codedError(TypeError, 'ERR_JSON_CURSOR', message)
}

/** Wraps `write` and `end` of this one response, once. */
export function watchOutput(guarded: Guarded): void {
  if (guarded.standIns !== undefined) return
  const standIns = new Map<string, Begin>()
  guarded.standIns = standIns
  const { context } = guarded
  const { res } = context
  const { write, end } = res
  let recent = ''
  let hasFailed = false

  /** Fails the response if a chunk holds a stand-in, or may hold one that was compressed. */
  function mayPass(chunk: unknown): boolean {
    if (hasFailed || standIns.size === 0) return !hasFailed
    recent = recent.slice(-LONGEST_STAND_IN) + textOf(chunk)
    const isHeld = [...standIns.keys()].some((text) => recent.includes(text))
    if (!isHeld && !isCompressed(guarded)) return true
    hasFailed = true
    guarded.fail(lostRowsError(), res)
    return false
  }

  function checkedWrite(...args: unknown[]): boolean {
    return !mayPass(args[0]) || Reflect.apply(write, res, args)
  }

  function checkedEnd(...args: unknown[]): typeof res {
    const json = standIns.size > 0 ? textOf(args[0]) : ''
    const isLengthSent = res.headersSent && res.hasHeader('content-length')
    const begin = hasFailed || isLengthSent ? undefined : restore(guarded, json)
    if (begin === undefined) {
      const isErrorPage = hasFailed && res.statusCode >= 400 && !res.headersSent
      return isErrorPage || mayPass(json) ? Reflect.apply(end, res, args) : res
    }
    guarded.state.isSerializing = true
    context.respond = false
    guarded.deliver(begin).catch((error: unknown) => guarded.fail(error, res))
    return res
  }

  Object.assign(res, { write: checkedWrite, end: checkedEnd })
}

function textOf(chunk: unknown): string {
  if (types.isUint8Array(chunk)) return Buffer.from(chunk).toString()
  return typeof chunk === 'string' ? chunk : ''
}
