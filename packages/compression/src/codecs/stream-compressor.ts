import type { Buffer } from 'node:buffer'
import type { Chunk } from './pieces.js'

export type Callback = (error?: Error | null) => void

/** Takes what a `StreamCompressor` makes. */
export interface Receiver {
  /** If it returns `false`, it gets no more until the compressor's `resume` is called. */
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
  /** How many bytes it holds that the receiver has not been given. */
  readonly waitingLength: number
  /** Returns `false` if the writer should wait for `drain`. After `callback`, it may reuse the chunk. */
  write(chunk: Chunk, callback: Callback | undefined): boolean
  /** Sends all that was written, in a form that a client can decode at once. */
  flush(): void
  end(last: Chunk): void
  /** The receiver has room again. */
  resume(): void
  /** Frees its memory, and returns the callbacks that it will now never call. */
  destroy(): Callback[]
}
