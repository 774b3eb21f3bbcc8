import { Buffer } from 'node:buffer'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { type Codec, type Compressor, createCompressor, flushKindOf } from './compressor.js'
import type { Chunk, Pieces } from './pieces.js'
import type { Callback, Receiver, StreamCompressor } from './stream-compressor.js'

/**
 * Compresses a stream on Node's thread pool. The client controls how long a stream lasts, so each stream creates its
 * own zlib compressor instead of occupying a pooled one.
 */
export class ZlibStream implements StreamCompressor {
  private readonly compressor: Compressor
  /** Pending `write` callbacks. When zlib is destroyed during a write, it may never call that write's callback. */
  private readonly unanswered = new Set<Callback>()

  /** @param pieces The chunks written so far. The stream takes ownership of them. */
  constructor(
    private readonly codec: Codec,
    pieces: Pieces,
    receiver: Receiver,
  ) {
    const compressor = createCompressor({ ...codec, options: codec.streamOptions ?? codec.options })
    this.compressor = compressor
    compressor.on('error', receiver.fail).on('drain', receiver.drain)
    compressor.on('data', (bytes: Buffer) => {
      counts.bytesOut += bytes.length
      try {
        if (receiver.write(bytes) === false) compressor.pause()
      } catch (error) {
        compressor.destroy(error as Error)
      }
    })
    compressor.on('end', () => {
      try {
        receiver.end()
      } catch (error) {
        receiver.fail(error)
      }
    })
    if (pieces.size > 0) this.write(pieces.takeAll(), undefined)
  }

  get waitingLength(): number {
    return this.compressor.writableLength + this.compressor.readableLength
  }

  write(chunk: Chunk, callback: Callback | undefined): boolean {
    counts.bytesIn += Buffer.byteLength(chunk)
    if (callback === undefined) return this.compressor.write(chunk)
    const answer: Callback = (error) => {
      if (this.unanswered.delete(answer)) callback(error)
    }
    this.unanswered.add(answer)
    return this.compressor.write(chunk, answer)
  }

  flush(): void {
    this.compressor.flush(flushKindOf(this.codec))
  }

  end(last: Chunk): void {
    if (last.length > 0) this.write(last, undefined)
    this.compressor.end()
  }

  resume(): void {
    this.compressor.resume()
  }

  destroy(): Callback[] {
    this.compressor.destroy()
    return [...this.unanswered]
  }
}
