import { Buffer } from 'node:buffer'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import type { Codec } from '../codecs/compressor.js'
import { type Chunk, gzipAtOnce } from '../codecs/gzip.js'
import type { ZlibBody } from './zlib-body.js'

/** What has come of a body that may yet be compressed whole. Each way to take it leaves it empty. */
export class Gathered {
  /** In bytes. */
  size = 0
  wantsFlush = false
  /** The end of the turn, if the pieces may not wait any longer than that. */
  deadline: NodeJS.Immediate | undefined = undefined
  #chunks: Chunk[] = []

  /** Adds a piece, unless the whole would then be over `limit`. The writer may use its bytes again. */
  offer(piece: Chunk, limit: number): boolean {
    const size = this.size + Buffer.byteLength(piece)
    if (size > limit) return false
    this.size = size
    this.#chunks.push(typeof piece === 'string' ? piece : Buffer.from(piece))
    return true
  }

  addLast(piece: Chunk): void {
    if (piece.length === 0) return
    this.size += Buffer.byteLength(piece)
    this.#chunks.push(piece)
  }

  /** Gives the gzip by our own encoder. Takes nothing if that does not serve. */
  takeAtOnce({ isAtOnce }: Codec): Buffer | undefined {
    const packed = isAtOnce ? gzipAtOnce(this.#chunks, this.size) : undefined
    if (packed === undefined) return undefined
    counts.hits++
    counts.bytesIn += this.size
    counts.bytesOut += packed.length
    this.take()
    return packed
  }

  takeAsBytes(): Uint8Array {
    const all = this.take().map((chunk) => (typeof chunk === 'string' ? Buffer.from(chunk) : chunk))
    return all.length === 1 ? all[0]! : Buffer.concat(all)
  }

  moveTo(stream: ZlibBody): void {
    // Each write costs a trip to the thread pool.
    if (this.#chunks.length > 0) stream.add(this.takeAsBytes())
    if (this.wantsFlush) stream.flush()
    this.wantsFlush = false
  }

  take(): Chunk[] {
    const chunks = this.#chunks
    this.#chunks = []
    this.size = 0
    return chunks
  }
}
