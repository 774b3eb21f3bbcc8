import type { Codec } from './compressor.js'

const WEIGHT = /;\s*q\s*=([^;]*)/

/**
 * The codec that an `Accept-Encoding` weighs most (RFC 9110, 12.5.3), and of equals the first.
 * There is none if the client takes none, or would rather have no encoding.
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
  // Only deflate does not win a tie with no encoding. The one that the client names first does.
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
