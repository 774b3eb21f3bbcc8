import type { Codec } from './compressor.js'

const WEIGHT = /;\s*q\s*=([^;]*)/

/**
 * Returns the codec with the highest q-value in an `Accept-Encoding` header (RFC 9110, 12.5.3). In a tie, the first
 * of `codecs` wins. Returns `undefined` if the client accepts none of them, or prefers `identity`.
 */
export function preferredCodec(codecs: readonly Codec[], header: string): Codec | undefined {
  const weights = weightsOf(header)
  const unnamed = weights.get('*') ?? 0
  let best: Codec | undefined
  let most = 0
  for (const codec of codecs) {
    // `x-gzip` is the old name of gzip (RFC 9110, 8.4.1.3).
    const byOldName = codec.encoding === 'gzip' ? weights.get('x-gzip') : undefined
    const weight = weights.get(codec.encoding) ?? byOldName ?? unnamed
    if (weight <= most) continue
    best = codec
    most = weight
  }
  const plain = weights.get('identity') ?? unnamed
  if (plain !== most || best?.encoding !== 'deflate') return plain > most ? undefined : best
  // gzip, br and zstd win a tie with `identity`. Between deflate and `identity`, the one the client lists first wins.
  const first = [...weights.keys()].find((name) => name === 'identity' || name === 'deflate')
  return first === 'identity' ? undefined : best
}

function weightsOf(header: string): Map<string, number> {
  const weights = new Map<string, number>()
  for (const entry of header.toLowerCase().split(',')) {
    const end = entry.indexOf(';')
    const name = (end < 0 ? entry : entry.slice(0, end)).trim()
    const weight = end < 0 ? 1 : Number.parseFloat(WEIGHT.exec(entry)?.[1] ?? '1') || 0
    weights.set(name, Math.max(weight, weights.get(name) ?? 0))
  }
  return weights
}
