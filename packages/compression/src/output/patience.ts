import type { ServerResponse } from 'node:http'
import type { Codec } from '../codecs/compressor.js'
import { LARGEST_AT_ONCE } from '../codecs/gzip.js'
import { isEventStream } from './head.js'
import type { Rules } from './rules.js'

/** How long the pieces of a body may wait for its end. */
export interface Patience {
  /** The most bytes that may wait. */
  readonly limit: number
  /** Whether they may wait past the end of a turn of the event loop, until somebody flushes. */
  readonly outlastsTurn: boolean
  readonly flushesEachPiece: boolean
}

/** @param size The `Content-Length`, or Infinity. */
export function patienceFor(
  response: ServerResponse,
  { isAtOnce, options }: Codec,
  { isForJson }: Rules,
  size: number,
): Patience {
  const isKnown = Number.isFinite(size)
  const mayFit = isAtOnce && !(isKnown && size > LARGEST_AT_ONCE)
  return {
    // JSON of a known length is in memory anyway. A later wrapper has split it, as express-session does.
    limit: isForJson && isKnown ? Number.POSITIVE_INFINITY : mayFit ? LARGEST_AT_ONCE : 0,
    // With the option `flush`, zlib is to flush each piece by itself.
    outlastsTurn: isKnown && !options.flush,
    flushesEachPiece: isEventStream(response),
  }
}
