import { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { codedError } from '@pooled-json/core/for-adapters'
import { isJsonBody } from './body.js'
import { type Begun, deliver, TO_CLIENT } from './deliver.js'
import { chunksOf } from './lazy-json.js'
import type { State } from './state.js'

// `JSON.stringify` cannot wait for rows, and would write a cursor as `{}`. So it is given a unique
// text in the body's place. All that the response then sends is checked for that text, and either
// the body takes its place, or the response fails.

/** Begins the body that a text stands for. It may be written in lines if nothing is around it. */
type Begin = (isAlone: boolean) => Begun

const STAND_IN = /^"?\(a body with cursors, to be streamed: [\da-f-]{36}\)"?$/
const LONGEST_STAND_IN = 80

/** It is unique, so that an ETag made of it matches no other response. */
export function standInFor(state: State, begin: Begin): string {
  const text = `(a body with cursors, to be streamed: ${crypto.randomUUID()})`
  state.standIns!.set(text, begin)
  return text
}

/** What begins a text with the body in the place of its stand-in, if it holds one. */
export function restore(state: State, json: string): (() => Begun) | undefined {
  for (const [text, begin] of state.standIns ?? []) {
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

/** Throws if a body is past mending: its stand-in was compressed, or a cache has kept an old one. */
export function refuseLostRows(state: State | undefined, body: unknown): void {
  if (state?.standIns?.size) {
    if (isCompressed(state)) throw lostRowsError()
  } else if (typeof body === 'string' || Buffer.isBuffer(body)) {
    if (body.length <= LONGEST_STAND_IN && STAND_IN.test(`${body}`)) throw lostRowsError()
  }
}

function isCompressed({ context, isSerializing }: State): boolean {
  const encoding = context.res.getHeader('content-encoding') ?? 'identity'
  return !isSerializing && encoding !== 'identity'
}

export function lostRowsError(deed = 'stringified a body with cursors'): Error {
  const advice = 'mount pooledJson({ stream: true, eager: true }) inside it'
  const message = `Cannot serialize: other middleware ${deed}; ${advice}`
  return codedError(TypeError, 'ERR_JSON_CURSOR', message)
}

/** Wraps `write` and `end` of this one response, once. */
export function watchOutput(state: State): void {
  if (state.standIns !== undefined) return
  const standIns = new Map<string, Begin>()
  state.standIns = standIns
  const { context } = state
  const { res } = context
  const { write, end } = res
  let recent = ''
  let hasFailed = false

  /** Fails the response if a chunk holds a stand-in, or may hold one that was compressed. */
  function mayPass(chunk: unknown): boolean {
    if (hasFailed || standIns.size === 0) return !hasFailed
    recent = recent.slice(-LONGEST_STAND_IN) + textOf(chunk)
    const isHeld = [...standIns.keys()].some((text) => recent.includes(text))
    if (!isHeld && !isCompressed(state)) return true
    hasFailed = true
    state.fail(lostRowsError(), res)
    return false
  }

  function checkedWrite(...args: unknown[]): boolean {
    return !mayPass(args[0]) || Reflect.apply(write, res, args)
  }

  function checkedEnd(...args: unknown[]): typeof res {
    const { given } = state
    const json = given || standIns.size > 0 ? textOf(args[0]) : ''
    const isGiven = json === given?.json && isJsonBody(state.body)
    const isLengthSent = res.headersSent && res.hasHeader('content-length')
    const begin =
      hasFailed || isLengthSent ? undefined : isGiven ? given.begin : restore(state, json)
    if (begin === undefined) {
      const isErrorPage = hasFailed && res.statusCode >= 400 && !res.headersSent
      return isErrorPage || mayPass(json) ? Reflect.apply(end, res, args) : res
    }
    state.given = undefined
    state.isSerializing = true
    context.respond = false
    sendInstead(state, begin).catch((error: unknown) => state.fail(error, res))
    return res
  }

  Object.assign(res, { write: checkedWrite, end: checkedEnd })
}

async function sendInstead({ context }: State, begin: () => Begun): Promise<void> {
  await deliver(context, begin(), TO_CLIENT)
}

function textOf(chunk: unknown): string {
  if (chunk instanceof Uint8Array) return Buffer.from(chunk).toString()
  return typeof chunk === 'string' ? chunk : ''
}
