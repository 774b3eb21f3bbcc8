import { type Codec, isAvailable } from './compressor.js'

const WEIGHT = /;\s*q\s*=([^;]*)/

/**
 * The codec that an `Accept-Encoding` weighs most (RFC 9110, 12.5.3), and of equals the first.
 * There is none if the client takes none, or would rather have no encoding.
 */
export function preferredCodec(codecs: readonly Codec[], header: string): Codec | undefined {
  const weights = weightsOf(header)
  const weigh = (name: string): number => weights.get(name) ?? weights.get('*') ?? 0
  let best: Codec | undefined
  let most = 0
  for (const codec of codecs) {
    const weight = weigh(codec.encoding)
    if (weight <= most || !isAvailable(codec)) continue
    best = codec
    most = weight
  }
  return weigh('identity') > most ? undefined : best
}

function weightsOf(header: string): Map<string, number> {
  const weights = new Map<string, number>()
  for (const entry of header.toLowerCase().split(',')) {
    const name = entry.split(';', 1)[0]!.trim()
    weights.set(name, Number.parseFloat(WEIGHT.exec(entry)?.[1] ?? '1') || 0)
  }
  // The old name of gzip (RFC 9110, 8.4.1.3).
  const old = weights.get('x-gzip')
  return old === undefined || weights.has('gzip') ? weights : weights.set('gzip', old)
}
