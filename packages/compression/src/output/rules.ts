import type { IncomingMessage, ServerResponse } from 'node:http'
import { varyByEncoding } from '@pooled-json/http'
import type { Codec } from '../codecs/compressor.js'

/** Why a response is not compressed. */
export const REASONS = {
  noTransform: 'it has Cache-Control: no-transform',
  head: 'the request is HEAD',
  small: 'the body is under the threshold',
  filter: 'the filter says no',
  bodiless: 'its status has no body',
  range: 'it is a range',
  encoded: 'it already has a Content-Encoding',
  unasked: 'the request has no Accept-Encoding',
  unaccepted: 'its Accept-Encoding prefers none of the encodings on offer',
  notJson: 'compress takes only JSON',
  switchedOff: 'the option compress, or ctx.compress, is false',
  wrapped: 'earlier middleware has wrapped res.end, and counts on a string',
  headSent: 'its headers had been sent before',
  headFailed: 'writing its headers threw',
  closed: 'the client has left',
} as const

export type Reason = (typeof REASONS)[keyof typeof REASONS]

/** Say which responses are compressed, and how. `compression()` has one kind, and `compress` another. */
export interface Rules {
  /**
   * Whether they are those of `compress`. Its bodies are whole as a rule, so they keep the head open
   * until their bytes go down. Each then gets a length, and a failure can still become an error page.
   */
  readonly isForJson: boolean
  /** Picks the codec for a body of `size` bytes, or says why there is none. It sets `Vary`. */
  choose(request: IncomingMessage, response: ServerResponse, size: number): Codec | Reason
}

const NO_TRANSFORM = /(?:^|,)\s*no-transform\s*(?:,|$)/i

/** The checks that all rules share. Unless no request could get the response compressed, it sets `Vary`. */
export function commonReason(
  request: IncomingMessage,
  response: ServerResponse,
  size: number,
  threshold: number,
): Reason | undefined {
  const control = response.getHeader('cache-control')
  if (control !== undefined && NO_TRANSFORM.test(`${control}`)) return REASONS.noTransform
  varyByEncoding(response)
  if (request.method === 'HEAD') return REASONS.head
  return size < threshold ? REASONS.small : undefined
}
