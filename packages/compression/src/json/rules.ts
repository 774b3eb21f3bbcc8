import type { IncomingMessage, ServerResponse } from 'node:http'
import { BODILESS } from '@pooled-json/http'
import { preferredCodec } from '../codecs/accept-encoding.js'
import type { Codec } from '../codecs/compressor.js'
import { commonReason, REASONS, type Reason, type Rules } from '../output/rules.js'

/** The rules of the option `compress`. */
export function jsonRules(threshold: number, codecs: readonly Codec[]): Rules {
  function choose(
    request: IncomingMessage,
    response: ServerResponse,
    size: number,
  ): Codec | Reason {
    const isNotModified = response.statusCode === 304
    if (BODILESS.has(response.statusCode) && !isNotModified) return REASONS.bodiless
    const reason = commonReason(request, response, size, threshold)
    if (isNotModified && reason !== REASONS.noTransform) {
      // It confirms the ETag in the form that the client has.
      const weak = `W/${response.getHeader('etag')}`
      if (request.headers['if-none-match']?.includes(weak)) weakenEtag(response)
      return REASONS.bodiless
    }
    if (reason !== undefined) return reason
    if (response.hasHeader('content-range')) return REASONS.range
    if (response.hasHeader('content-encoding')) return REASONS.encoded
    const accepted = request.headers['accept-encoding']
    if (!accepted) return REASONS.unasked
    const codec = preferredCodec(codecs, `${accepted}`)
    if (codec === undefined) return REASONS.unaccepted
    weakenEtag(response)
    return codec
  }
  return { isForJson: true, choose }
}

/** The ETag is that of the JSON. A strong one would promise the same bytes in every encoding. */
function weakenEtag(response: ServerResponse): void {
  const etag = response.getHeader('etag')
  if (etag && !`${etag}`.startsWith('W/')) response.setHeader('ETag', `W/${etag}`)
}
