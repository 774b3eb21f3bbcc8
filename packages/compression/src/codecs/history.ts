import { Buffer } from 'node:buffer'
import { BoundedPool } from '@pooled-json/core'
import { backgroundTimer } from '@pooled-json/core/for-adapters'

/** The size of DEFLATE's window, which is as far back as a match can refer. */
const LONGEST = 32 * 1024
/** This is enough for the last few dozen events of an event stream. */
const SHORTEST = 4 * 1024
/**
 * How many bytes of history to keep for each byte of a block. The encoder looks back this far, and the next block is
 * likely to be the same size.
 */
const PER_BYTE = 16
/** A stream's history shrinks after this much idle time. It is longer than most pauses within a streamed page. */
const IDLE_MS = 250
/** The pool holds at most 2 MiB. */
const MOST_POOLED = 64
const POOL_LIFETIME_MS = 10_000
const NOTHING = Buffer.alloc(0)

/** A pool of `LONGEST`-sized buffers. Allocating one for each stream would trigger full garbage collections. */
const pool = new BoundedPool<Buffer>(MOST_POOLED, () => Buffer.allocUnsafeSlow(LONGEST))
let isEmptyingDue = false

/**
 * The compression history: the most recent uncompressed bytes of a body, to which matches in its next block may
 * refer. It is the only buffer that an idle stream holds.
 */
export class History {
  /** Only the first `#size` bytes are ever read. The rest of a pooled buffer holds stale data from other streams. */
  #bytes: Buffer = NOTHING
  #size = 0
  #idleTimer: NodeJS.Timeout | undefined = undefined

  /** Copies the history to the start of `input`, and returns its size. */
  copyTo(input: Buffer): number {
    return this.#bytes.copy(input, 0, 0, this.#size)
  }

  /** Appends the block from `start` to `end` of `input`. The current history must directly precede it in `input`. */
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

  /** Clears the history, and returns a pooled buffer to the pool. It is safe to call more than once. */
  release(): void {
    clearTimeout(this.#idleTimer)
    if (this.#bytes.length === LONGEST) recycle(this.#bytes)
    this.#idleTimer = undefined
    this.#bytes = NOTHING
    this.#size = 0
  }

  /** Shrinks an idle stream's history. This also reclaims the pooled buffer from a stream that is never ended. */
  #shorten(): void {
    const short = Buffer.allocUnsafeSlow(SHORTEST)
    const size = copyEnd(this.#bytes, this.#size, short)
    this.release()
    this.#bytes = short
    this.#size = size
  }
}

/** Copies the last bytes before `end`, as many as fit in `target`, and returns how many it copied. */
function copyEnd(source: Buffer, end: number, target: Buffer): number {
  return source.copy(target, 0, Math.max(0, end - target.length), end)
}

/** Returns a buffer to the pool, and schedules the pool to be emptied. A busy server refills it at little cost. */
function recycle(bytes: Buffer): void {
  pool.release(bytes)
  if (!isEmptyingDue) backgroundTimer(emptyPool, POOL_LIFETIME_MS)
  isEmptyingDue = true
}

function emptyPool(): void {
  isEmptyingDue = false
  while (pool.size > 0) pool.discard(pool.acquire())
}
