import { Buffer } from 'node:buffer'
import type { SharedOptions } from '@pooled-json/compression/for-adapters'
import { codedError } from '@pooled-json/core/for-adapters'

// Reports koa-compress options that were left in place when an app switched to our `compression()`.

const ZLIB_ADVICE = "put zlib's options at the top, as in { level: 6 }"
const ADVICE = {
  gzip: ZLIB_ADVICE,
  deflate: ZLIB_ADVICE,
  br: 'write brotli: { params }, or nothing for br: false',
  encodingPreference: 'gzip comes first, or br if you write brotli: {}',
  wildcardAcceptEncoding: 'leave it out, since * always stands for every encoding',
}
const ENCODINGS = ['gzip', 'br', 'deflate', 'identity']

export function reportLeftovers(options: SharedOptions): void {
  const { defaultEncoding, enforceEncoding } = options
  // zlib's streams also have a `defaultEncoding` option, for the character encoding of strings. That use is allowed.
  if (defaultEncoding != null && !Buffer.isEncoding(defaultEncoding)) {
    const message = 'compression: option "defaultEncoding" is called "enforceEncoding" here'
    throw codedError(TypeError, 'ERR_INVALID_OPTION', message)
  }
  const problems = Object.entries(ADVICE)
    .filter(([name]) => options[name] !== undefined)
    .map(([name, advice]) => `option "${name}" is ignored: ${advice}`)
  if (typeof options.zstd === 'function') {
    problems.push('option "zstd" is ignored: write true or zlib\'s options, and no function')
  }
  const encodings = options.zstd ? [...ENCODINGS, 'zstd'] : ENCODINGS
  if (enforceEncoding && !encodings.includes(enforceEncoding)) {
    problems.push(`option "enforceEncoding" is ignored: write one of '${encodings.join("', '")}'`)
  }
  if (problems.length === 0) return
  process.emitWarning(`compression: ${problems.join('; ')}`, { code: 'POOLED_JSON_IGNORED_OPTION' })
}
