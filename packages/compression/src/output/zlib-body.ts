import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { whenClosed } from '@pooled-json/http'
import { type Codec, type Compressor, createCompressor } from '../codecs/compressor.js'
import type { Chunk } from '../codecs/gzip.js'
import { type Callback, failLater } from './arguments.js'

export interface Receiver {
  /** Writes compressed bytes, and returns `false` if the connection is full. */
  send(bytes: Buffer): unknown
  fail(error: unknown): void
}

/**
 * A body that goes through zlib as it is written, with backpressure. It would hold a pooled compressor
 * for as long as its client likes, so it has its own.
 */
export class ZlibBody {
  readonly #compressor: Compressor
  /** zlib may never call back a write that it is at when it is destroyed. */
  readonly #callbacks: Callback[] = []
  #isWriterWaiting = false

  constructor(
    private readonly response: ServerResponse,
    codec: Codec,
    { send, fail }: Receiver,
  ) {
    const compressor = createCompressor(codec)
    this.#compressor = compressor
    compressor.on('error', fail).on('data', (bytes: Buffer) => {
      counts.bytesOut += bytes.length
      try {
        if (send(bytes) === false) compressor.pause()
      } catch (error) {
        compressor.destroy(error as Error)
      }
    })
    this.#divertDrain()
    whenClosed(response, () => this.#close())
  }

  /** Takes what was gathered, for which its writer does not wait. */
  add(chunk: Chunk, callback?: Callback): boolean {
    counts.bytesIn += Buffer.byteLength(chunk)
    return this.#compressor.write(chunk, callback)
  }

  write(chunk: Chunk, callback: Callback | undefined): boolean {
    if (callback !== undefined) this.#callbacks.push(callback)
    const hasRoom = this.add(chunk, callback && ((error) => this.#callbacks.shift()?.(error)))
    this.#isWriterWaiting ||= !hasRoom
    return hasRoom
  }

  flush(): void {
    this.#compressor.flush()
  }

  /** Calls back when all bytes have been sent, and again when the response closes, which may come first. */
  end(done: () => void): void {
    this.#compressor.on('end', done).end()
    whenClosed(this.response, done)
  }

  /**
   * The connection's `drain` is for the compressor, and the compressor's for the writer. A writer that
   * heard both would add a chunk for each few bytes that leave, without bound.
   */
  #divertDrain(): void {
    const { response } = this
    const compressor = this.#compressor
    const emit: (this: unknown, ...args: unknown[]) => boolean = response.emit as () => boolean
    const body = this
    function emitUnlessEarly(this: unknown, ...args: unknown[]): boolean {
      if (args[0] !== 'drain' || compressor.readableEnded) return emit.apply(this, args)
      compressor.resume()
      return body.#isWriterWaiting || compressor.writableEnded || emit.apply(this, args)
    }
    response.emit = emitUnlessEarly
    compressor.on('drain', () => {
      if (!this.#isWriterWaiting) return
      this.#isWriterWaiting = false
      emit.call(response, 'drain')
    })
  }

  #close(): void {
    this.#compressor.destroy()
    for (const callback of this.#callbacks.splice(0)) {
      failLater(callback, 'ERR_STREAM_DESTROYED', 'The response closed before this was written')
    }
  }
}
