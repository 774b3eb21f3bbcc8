import type { IncomingMessage, ServerResponse } from 'node:http'
import { debuglog } from 'node:util'
import type { Codec } from '../codecs/compressor.js'
import { encoderFor } from '../codecs/encoder.js'
import { REASONS, type Reason } from './reasons.js'

// With `NODE_DEBUG=pooled-json`, this logs one line for each response. Several wrappers may decide about the same
// response in one tick, even from separate bundled copies of this code. The outcome is therefore stored on the
// response, and printed on the next tick.

/** The build puts the package's version here. */
declare const POOLED_JSON_VERSION: string

const LINE: unique symbol = Symbol.for(`pooled-json.${POOLED_JSON_VERSION}.line`)

type Logged = ServerResponse & { [LINE]?: { outcome: Codec | Reason } }

const debug = debuglog('pooled-json')

export function isLogging(): boolean {
  return debug.enabled
}

/** Records an outcome. A codec takes precedence over any reason for not compressing, except that `writeHead` threw. */
export function log(response: Logged, outcome: Codec | Reason): void {
  if (!debug.enabled) return
  const line = response[LINE]
  if (line === undefined) {
    response[LINE] = { outcome }
    process.nextTick(print, response)
  } else if (typeof line.outcome === 'string' || outcome === REASONS.headFailed)
    line.outcome = outcome
}

function print(response: Logged): void {
  const request: (IncomingMessage & { originalUrl?: string }) | undefined = response.req
  // The query string is dropped, as it may hold a token. `%j` escapes line breaks in text that the client sent.
  const path = (request?.originalUrl ?? request?.url)?.split('?')[0]
  const type = response.getHeader('content-type') ?? 'no Content-Type'
  debug(
    '%s %j %d %j: %s',
    request?.method,
    path,
    response.statusCode,
    type,
    describe(response[LINE]!.outcome),
  )
}

function describe(outcome: Codec | Reason): string {
  if (typeof outcome === 'string') return `not compressed, since ${outcome}`
  return `${outcome.encoding}, by ${encoderFor(outcome) ? "pooled-json's encoder" : 'zlib'}`
}
