import type { IncomingMessage, ServerResponse } from 'node:http'
import { preferredCodec } from '../codecs/accept-encoding.js'
import type { Codec } from '../codecs/compressor.js'
import { commonReason, REASONS, type Reason, type Rules } from '../output/rules.js'
import type { Filter } from './filter.js'

/** The rules of `compression()`. `enforced` serves a request that names no encoding. */
export function dropInRules(
  accepts: Filter,
  threshold: number,
  codecs: readonly Codec[],
  enforced: Codec | undefined,
): Rules {
  function choose(
    request: IncomingMessage,
    response: ServerResponse,
    size: number,
  ): Codec | Reason {
    if (!accepts(request, response)) return REASONS.filter
    const reason = commonReason(request, response, size, threshold)
    if (reason !== undefined) return reason
    if (isRange(response)) return REASONS.range
    if ((response.getHeader('content-encoding') || 'identity') !== 'identity')
      return REASONS.encoded
    const accepted = request.headers['accept-encoding']
    if (!accepted) return enforced ?? REASONS.unasked
    return preferredCodec(codecs, `${accepted}`) ?? REASONS.unaccepted
  }
  return { isForJson: false, choose }
}

/** Its offsets count the bytes as they are. A response of several ranges has them only in its body. */
function isRange(response: ServerResponse): boolean {
  return response.statusCode === 206 || response.hasHeader('content-range')
}
