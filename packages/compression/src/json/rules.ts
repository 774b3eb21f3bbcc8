import type { IncomingMessage, ServerResponse } from 'node:http'
import { BODILESS } from '@pooled-json/http'
import { preferredCodec } from '../codecs/accept-encoding.js'
import type { Codec } from '../codecs/compressor.js'
import { forbidsTransform, varyByEncoding } from '../output/head.js'
import type { Rules } from '../output/rules.js'

/** The rules of the option `compress`. */
export function jsonRules(threshold: number, codecs: readonly Codec[]): Rules {
  function choose(
    request: IncomingMessage,
    response: ServerResponse,
    size: number,
  ): Codec | undefined {
    const { statusCode } = response
    const isBodiless = BODILESS.has(statusCode)
    if ((isBodiless && statusCode !== 304) || forbidsTransform(response)) return undefined
    varyByEncoding(response)
    // A 304 confirms the ETag in the form that the client has.
    if (
      isBodiless &&
      request.headers['if-none-match']?.includes(`W/${response.getHeader('etag')}`)
    ) {
      weakenEtag(response)
    }
    const accepted = request.headers['accept-encoding']
    if (isBodiless || request.method === 'HEAD' || size < threshold || !accepted) return undefined
    const isFinal = response.hasHeader('content-encoding') || response.hasHeader('content-range')
    const codec = isFinal ? undefined : preferredCodec(codecs, `${accepted}`)
    if (codec !== undefined) weakenEtag(response)
    return codec
  }
  return { isForJson: true, choose }
}

/** The ETag is that of the JSON. A strong one would promise the same bytes in every encoding. */
function weakenEtag(response: ServerResponse): void {
  const etag = response.getHeader('etag')
  if (etag && !`${etag}`.startsWith('W/')) response.setHeader('ETag', `W/${etag}`)
}
