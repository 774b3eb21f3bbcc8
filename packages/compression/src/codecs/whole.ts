import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { finished } from 'node:stream'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { whenClosed } from '@pooled-json/http'
import type { Codec } from './compressor.js'
import { encoderFor, LARGEST_AT_ONCE } from './encoder.js'
import { gzipAtOnce } from './gzip.js'
import { GzipStream } from './gzip-stream.js'
import type { Pieces } from './pieces.js'
import { compressOnThreadPool } from './pool.js'

// Compresses a body of which all is there.

/** Takes nothing if the body is too large for that, or is zlib's work. */
export function compressAtOnce(pieces: Pieces, codec: Codec): Buffer | undefined {
  const { size } = pieces
  const encoder = size <= LARGEST_AT_ONCE ? encoderFor(codec) : undefined
  return encoder && counted(size, gzipAtOnce(encoder, pieces))
}

/** Lets the event loop turn meanwhile. Resolves to `undefined` if the client has left. */
export function compressInBackground(
  pieces: Pieces,
  codec: Codec,
  response: ServerResponse,
): Promise<Buffer | undefined> {
  const encoder = encoderFor(codec)
  if (encoder === undefined) return compressOnThreadPool(pieces.takeAll(), codec, response)
  return new Promise((resolve, reject) => {
    const { size } = pieces
    const blocks: Buffer[] = []
    const stream = new GzipStream(encoder, pieces).on('data', (block) => blocks.push(block)).end()
    whenClosed(response, () => stream.destroy())
    finished(stream, (error) => {
      if (stream.errored) reject(stream.errored)
      else resolve(error ? undefined : counted(size, Buffer.concat(blocks.splice(0))))
    })
  })
}

function counted(size: number, packed: Buffer): Buffer {
  counts.hits++
  counts.bytesIn += size
  counts.bytesOut += packed.length
  return packed
}
