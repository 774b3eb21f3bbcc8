import { Buffer } from 'node:buffer'
import type { BufferPool } from './buffer-pool.js'
import type { GrowableBuffer } from './growable-buffer.js'

/** A result that still stands in its pooled buffer. The borrower must end the loan. Only the first end counts. */
export class Loan {
  readonly length: number
  /** A view of the pooled buffer. It is valid until `release`. */
  readonly bytes: Buffer
  #isOver = false

  constructor(
    private readonly pool: BufferPool,
    private readonly buffer: GrowableBuffer,
  ) {
    this.length = buffer.length
    this.bytes = Buffer.from(buffer.memory, 0, buffer.length)
  }

  /** Nothing holds `bytes` any more, so the buffer may serve the next result. */
  release(): void {
    if (!this.#isOver) this.pool.release(this.buffer)
    this.#isOver = true
  }

  /** Something may still read `bytes`, so they stay as they are, and the pool forgets the buffer. */
  abandon(): void {
    if (!this.#isOver) this.pool.abandon(this.buffer)
    this.#isOver = true
  }
}
