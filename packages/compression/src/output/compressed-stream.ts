import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import type { Duplex } from 'node:stream'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { whenClosed } from '@pooled-json/http'
import { type Codec, createCompressor, flushKindOf } from '../codecs/compressor.js'
import { encoderFor } from '../codecs/encoder.js'
import { GzipStream } from '../codecs/gzip-stream.js'
import type { Chunk, Pieces } from '../codecs/pieces.js'
import { type Callback, refuseWrite } from './arguments.js'

export interface Receiver {
  /** Writes compressed bytes, and returns `false` if the connection is full. */
  send(bytes: Buffer): unknown
  fail(error: unknown): void
}

type Compressor = Duplex & { flush(kind?: number): void }

/** A body that is compressed as it is written, with backpressure. */
export class CompressedStream {
  readonly #compressor: Compressor
  /** A compressor may never call back a write that it is at when it is destroyed. */
  readonly #callbacks: Callback[] = []
  /** From a `write` that gave `false` until the next `drain`. */
  isWriterWaiting = false

  /** @param pieces The body so far, for which its writer does not wait. */
  constructor(
    private readonly response: ServerResponse,
    private readonly codec: Codec,
    pieces: Pieces,
    { send, fail }: Receiver,
  ) {
    counts.bytesIn += pieces.size
    const compressor = startCompressor(codec, pieces)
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

  /** How much a waiting writer has written that the compressor has not yet taken. Until `drain`, it is never 0. */
  get waitingLength(): number {
    return Math.max(this.#compressor.writableLength, 1)
  }

  write(chunk: Chunk, callback: Callback | undefined): boolean {
    counts.bytesIn += Buffer.byteLength(chunk)
    if (callback !== undefined) this.#callbacks.push(callback)
    const done = callback && ((error?: Error | null): void => this.#callbacks.shift()?.(error))
    const hasRoom = this.#compressor.write(chunk, done)
    this.isWriterWaiting ||= !hasRoom
    return hasRoom
  }

  flush(): void {
    this.#compressor.flush(flushKindOf(this.codec))
  }

  /** Calls back when all bytes have been sent, and again when the response closes, which may come first. */
  end(last: Chunk, done: () => void): void {
    if (last.length > 0) this.write(last, undefined)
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
      return body.isWriterWaiting || compressor.writableEnded || emit.apply(this, args)
    }
    response.emit = emitUnlessEarly
    compressor.on('drain', () => {
      if (!this.isWriterWaiting) return
      this.isWriterWaiting = false
      emit.call(response, 'drain')
    })
  }

  #close(): void {
    this.isWriterWaiting = false
    this.#compressor.destroy()
    for (const callback of this.#callbacks.splice(0)) refuseWrite(callback, 'closed')
  }
}

function startCompressor(codec: Codec, pieces: Pieces): Compressor {
  const encoder = encoderFor(codec)
  if (encoder !== undefined) return new GzipStream(encoder, pieces)
  // A stream would hold a pooled compressor for as long as its client likes, so it has its own.
  const compressor = createCompressor(codec)
  if (pieces.size > 0) compressor.write(pieces.takeAll())
  return compressor
}
