import type { IncomingMessage, ServerResponse } from 'node:http'
import { preferredCodec } from '../codecs/accept-encoding.js'
import type { Codec } from '../codecs/compressor.js'
import { forbidsTransform, varyByEncoding } from '../output/head.js'
import type { Rules } from '../output/rules.js'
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
  ): Codec | undefined {
    if (!accepts(request, response) || forbidsTransform(response)) return undefined
    varyByEncoding(response)
    if (size < threshold || request.method === 'HEAD' || isRange(response)) return undefined
    if ((response.getHeader('content-encoding') || 'identity') !== 'identity') return undefined
    const accepted = request.headers['accept-encoding']
    return accepted ? preferredCodec(codecs, `${accepted}`) : enforced
  }
  return { isForJson: false, choose }
}

/** Its offsets count the bytes as they are. A response of several ranges has them only in its body. */
function isRange(response: ServerResponse): boolean {
  return response.statusCode === 206 || response.hasHeader('content-range')
}
