import type { ServerResponse } from 'node:http'
import { BODILESS } from '../bodiless.js'
import { isAvailable } from './compressor.js'
import type { Codec, Compression } from './options.js'

/** The framework's `acceptsEncodings`, for a request with these headers. */
export type Parser = (request: { readonly headers: object }, offered: string[]) => unknown

const NO_TRANSFORM = /(?:^|,)\s*no-transform\s*(?:,|$)/i
const VARIES = /(?:^|,)\s*(?:accept-encoding|\*)\s*(?:,|$)/i

/** Picks the codec for a body of `size` bytes, if it is to be compressed, and sets `Vary`. */
export function negotiate(
  response: ServerResponse,
  { threshold, codecs }: Compression,
  size: number,
  parser: Parser,
): Codec | undefined {
  const { statusCode, req: request } = response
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
  if (response.hasHeader('content-encoding') || response.hasHeader('content-range'))
    return undefined

  const available = codecs.filter(isAvailable)
  const offered = [...available.map(({ encoding }) => encoding), 'identity']
  const chosen = parser({ headers: { 'accept-encoding': inOrderOf(offered, accepted) } }, offered)
  return available.find(({ encoding }) => encoding === chosen)
}

/** The parser breaks a tie by the header's order, so it is given the client's weights in ours. */
function inOrderOf(offered: readonly string[], header: string): string {
  const weights = new Map<string, string>()
  for (const entry of header.toLowerCase().split(',')) {
    const [name = '', weight = ''] = entry.split(';')
    weights.set(name.trim(), weight.trim() || 'q=1')
  }
  const named = offered.filter((name) => weights.has(name) || weights.has('*'))
  return named.map((name) => `${name};${weights.get(name) ?? weights.get('*')}`).join()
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
