import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { whenClosed } from '@pooled-json/http'
import type { Codec } from './compressor.js'
import { encoderFor, LARGEST_AT_ONCE } from './encoder.js'
import { gzipAtOnce } from './gzip.js'
import { GzipStream } from './gzip-stream.js'
import type { Pieces } from './pieces.js'
import { compressOnThreadPool } from './pool.js'

// Compresses a body that is already complete, as opposed to one that is still being written.

/** A pooled compressor buffers all of its output. Above this size, a stream with backpressure uses less memory. */
const LARGEST_UNSTREAMED = 4 * 2 ** 20

/**
 * Whether `compression()` should give a complete body to a pooled compressor rather than to a new zlib stream. It
 * does so for zstd, whose compressors are expensive to create.
 */
export function suitsPool({ size }: Pieces, { encoding }: Codec): boolean {
  return encoding === 'zstd' && size <= LARGEST_UNSTREAMED
}

/**
 * Compresses a body synchronously with our encoder. If the body is too large for that, or the codec needs zlib, this
 * returns `undefined` and leaves `pieces` untouched.
 */
export function compressAtOnce(pieces: Pieces, codec: Codec): Buffer | undefined {
  const { size } = pieces
  const encoder = size <= LARGEST_AT_ONCE ? encoderFor(codec) : undefined
  if (encoder === undefined) return undefined
  const packed = gzipAtOnce(encoder, pieces)
  counts.hits++
  counts.bytesIn += size
  counts.bytesOut += packed.length
  return packed
}

/** Compresses a body while the event loop keeps running. Resolves to `undefined` if the client has disconnected. */
export function compressInBackground(
  pieces: Pieces,
  codec: Codec,
  response: ServerResponse,
): Promise<Buffer | undefined> {
  const encoder = encoderFor(codec)
  if (encoder === undefined) return compressOnThreadPool(pieces.takeAll(), codec, response)
  return new Promise((resolve, reject) => {
    const blocks: Buffer[] = []
    const stream = new GzipStream(encoder, pieces, {
      write: (block: Buffer): unknown => blocks.push(block),
      end(last: Buffer): void {
        counts.hits++
        resolve(Buffer.concat([...blocks.splice(0), last]))
      },
      drain(): void {},
      fail: reject,
    })
    whenClosed(response, () => {
      stream.destroy()
      resolve(undefined)
    })
    stream.end('')
  })
}
