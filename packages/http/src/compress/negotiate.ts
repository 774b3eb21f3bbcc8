import type { IncomingMessage, ServerResponse } from 'node:http'
import { BODILESS } from '../responses.js'
import { preferredCodec } from './accept-encoding.js'
import type { Codec } from './compressor.js'
import type { Compression } from './options.js'

const NO_TRANSFORM = /(?:^|,)\s*no-transform\s*(?:,|$)/i
const VARIES = /(?:^|,)\s*(?:accept-encoding|\*)\s*(?:,|$)/i

/** Picks the codec for a body of `size` bytes, if it is to be compressed, and sets `Vary`. */
export function negotiate(
  request: IncomingMessage,
  response: ServerResponse,
  { threshold, codecs }: Compression,
  size: number,
): Codec | undefined {
  const { statusCode } = response
  const isBodiless = BODILESS.has(statusCode)
  if (isBodiless && statusCode !== 304) return undefined
  if (NO_TRANSFORM.test(`${response.getHeader('cache-control')}`)) return undefined
  const vary = response.getHeader('vary')
  if (!vary) response.setHeader('Vary', 'Accept-Encoding')
  else if (!VARIES.test(`${vary}`)) response.setHeader('Vary', `${vary}, Accept-Encoding`)
  // A 304 confirms the ETag in the form that the client has.
  if (isBodiless && request.headers['if-none-match']?.includes(`W/${response.getHeader('etag')}`)) {
    weakenEtag(response)
  }
  const accepted = request.headers['accept-encoding']
  if (isBodiless || request.method === 'HEAD' || size < threshold || !accepted) return undefined
  const isFinal = response.hasHeader('content-encoding') || response.hasHeader('content-range')
  return isFinal ? undefined : preferredCodec(codecs, `${accepted}`)
}

/** Sets the headers of a compressed body. `length` is `undefined` if it is not known yet. */
export function markEncoded(
  response: ServerResponse,
  { encoding }: Codec,
  length: number | undefined,
): void {
  response.setHeader('Content-Encoding', encoding)
  if (length === undefined || response.hasHeader('transfer-encoding')) {
    response.removeHeader('Content-Length')
  } else response.setHeader('Content-Length', `${length}`)
  weakenEtag(response)
}

/** The ETag is that of the JSON. A strong one would promise the same bytes in every encoding. */
function weakenEtag(response: ServerResponse): void {
  const etag = response.getHeader('etag')
  if (etag && !`${etag}`.startsWith('W/')) response.setHeader('ETag', `W/${etag}`)
}
