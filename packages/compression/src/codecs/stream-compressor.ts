import type { Buffer } from 'node:buffer'
import type { Chunk } from './pieces.js'

export type Callback = (error?: Error | null) => void

/** Receives the output of a `StreamCompressor`. */
export interface Receiver {
  /** Returning `false` signals backpressure: no more bytes arrive until the compressor's `resume` is called. */
  write(bytes: Buffer): unknown
  /** The compressed body is complete. The last bytes may come with this call. */
  end(bytes?: Buffer): void
  /** The compressor has room for more input. It is never called from inside the compressor's `write`. */
  drain(): void
  /** Compressing has failed, or `write` or `end` above has thrown. */
  fail(error: unknown): void
}

/** Compresses one body as it is written, with backpressure. */
export interface StreamCompressor {
  /** How many bytes are buffered in the compressor and have not reached the receiver. */
  readonly waitingLength: number
  /** Returns `false` if the writer should wait for `drain`. Once `callback` has run, the writer may reuse the chunk. */
  write(chunk: Chunk, callback: Callback | undefined): boolean
  /** Sends everything written so far, in a form that a client can decode without waiting for more. */
  flush(): void
  end(last: Chunk): void
  /** Tells the compressor that the receiver can take more output. */
  resume(): void
  /** Frees the compressor's memory, and returns the pending `write` callbacks, which it will no longer call. */
  destroy(): Callback[]
}
