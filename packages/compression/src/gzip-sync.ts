import { types } from 'node:util'
import { type Bytes, codedError } from '@pooled-json/core/for-adapters'
import { zlib } from './codecs/compressor.js'
import { loadEncoder } from './codecs/encoder.js'
import { gzipAtOnce } from './codecs/gzip.js'
import { type Chunk, Pieces } from './codecs/pieces.js'

/**
 * Gzips a string (encoded as UTF-8) or binary data, and returns a Buffer that the caller owns.
 *
 * @example
 * await redis.set(key, gzipSync(JSON.stringify(page)))
 */
export function gzipSync(data: string | ArrayBufferView | ArrayBufferLike): Bytes {
  const chunk = toChunk(data)
  const encoder = loadEncoder()
  return encoder ? gzipAtOnce(encoder, new Pieces().add(chunk)) : zlib().gzipSync(chunk)
}

function toChunk(data: unknown): Chunk {
  if (typeof data === 'string' || types.isUint8Array(data)) return data
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
  if (types.isAnyArrayBuffer(data)) return new Uint8Array(data)
  const message = 'gzipSync: data must be a string, a Buffer, a typed array or an ArrayBuffer'
  throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
}
