import type { IncomingMessage, ServerResponse } from 'node:http'
import { debuglog } from 'node:util'
import type { Codec } from '../codecs/compressor.js'
import { encoderFor } from '../codecs/encoder.js'
import { REASONS, type Reason } from './reasons.js'

// With `NODE_DEBUG=pooled-json`, one line for each response. Several wrappers may decide about it in one
// tick, also from several copies of this code, so the line waits on the response until then.

/** The build puts the package's version here. */
declare const POOLED_JSON_VERSION: string

const LINE: unique symbol = Symbol.for(`pooled-json.${POOLED_JSON_VERSION}.line`)

type Logged = ServerResponse & { [LINE]?: { outcome: Codec | Reason } }

const debug = debuglog('pooled-json')

export function isLogging(): boolean {
  return debug.enabled
}

/** A codec wins over every reason, unless its head has failed. */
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
  // A query may hold a token. `%j` keeps a client's text on its line.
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
