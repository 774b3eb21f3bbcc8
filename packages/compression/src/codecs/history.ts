import { Buffer } from 'node:buffer'
import { BoundedPool } from '@pooled-json/core'
import { backgroundTimer } from '@pooled-json/core/for-adapters'

/** DEFLATE's window. */
const LONGEST = 32 * 1024
/** Enough for the last few dozen events. */
const SHORTEST = 4 * 1024
/** The encoder looks back this far for each byte of a block, and the next block is likely of the same size. */
const PER_BYTE = 16
/** Longer than most gaps between the parts of a page. */
const IDLE_MS = 250
/** The pool holds at most 2 MiB. */
const MOST_POOLED = 64
const POOL_LIFETIME_MS = 10_000
const NOTHING = Buffer.alloc(0)

/** Buffers of the longest size. Allocating one for each stream would trigger full garbage collections. */
const pool = new BoundedPool<Buffer>(MOST_POOLED, () => Buffer.allocUnsafeSlow(LONGEST))
let isEmptyingDue = false

/** The bytes that a body has sent last, which its next block may repeat. It is all that an idle stream holds. */
export class History {
  /** Only the first `#size` bytes are ever read. The rest of a pooled buffer is from other streams. */
  #bytes: Buffer = NOTHING
  #size = 0
  #idleTimer: NodeJS.Timeout | undefined = undefined

  /** Puts the history at the start of `input`, and returns its size. */
  copyTo(input: Buffer): number {
    return this.#bytes.copy(input, 0, 0, this.#size)
  }

  /** Goes on with the block from `start` to `end`, which follows the history in `input`. */
  add(input: Buffer, start: number, end: number): void {
    let room = SHORTEST
    while (room < LONGEST && room < PER_BYTE * (end - start)) room *= 2
    if (room > this.#bytes.length) {
      this.#bytes = room === LONGEST ? pool.acquire() : Buffer.allocUnsafeSlow(room)
    }
    if (room > SHORTEST && room === this.#bytes.length) {
      clearTimeout(this.#idleTimer)
      this.#idleTimer = backgroundTimer(() => this.#shorten(), IDLE_MS)
    }
    this.#size = copyEnd(input, end, this.#bytes)
  }

  /** Forgets all, and gives the buffer back. It may be called again. */
  release(): void {
    clearTimeout(this.#idleTimer)
    if (this.#bytes.length === LONGEST) recycle(this.#bytes)
    this.#idleTimer = undefined
    this.#bytes = NOTHING
    this.#size = 0
  }

  /** This also takes the pooled buffer back from a stream that is abandoned without an end. */
  #shorten(): void {
    const short = Buffer.allocUnsafeSlow(SHORTEST)
    const size = copyEnd(this.#bytes, this.#size, short)
    this.release()
    this.#bytes = short
    this.#size = size
  }
}

/** Copies as much of what stands before `end` as fits the target. Returns the count. */
function copyEnd(source: Buffer, end: number, target: Buffer): number {
  return source.copy(target, 0, Math.max(0, end - target.length), end)
}

/** The pool is emptied some seconds after a release. A busy server refills it at little cost. */
function recycle(bytes: Buffer): void {
  pool.release(bytes)
  if (!isEmptyingDue) backgroundTimer(emptyPool, POOL_LIFETIME_MS)
  isEmptyingDue = true
}

function emptyPool(): void {
  isEmptyingDue = false
  while (pool.size > 0) pool.discard(pool.acquire())
}
