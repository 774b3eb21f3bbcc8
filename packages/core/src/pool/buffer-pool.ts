import { checkOptions, integerRule, type OptionRules } from '../check/options.js'
import { backgroundTimer } from './background-timer.js'
import { BoundedPool } from './bounded-pool.js'
import { GrowableBuffer } from './growable-buffer.js'
import { type DropReason, emptyStats, type PoolStats } from './stats.js'
import { Tally } from './tally.js'

/** Options of a `BufferPool`. Its idle buffers hold at most `capacity × maxBufferSize` bytes. */
export interface BufferPoolOptions {
  /** The most idle buffers to keep. Default: 64. */
  capacity?: number | undefined
  /** A buffer that has grown past this many bytes is dropped when it is released. Default: 65,536. */
  maxBufferSize?: number | undefined
  /** The pool drops its idle buffers when it has been unused for one to two times this many ms. Default: 10,000. */
  idleTimeout?: number | undefined
}

export const DEFAULT_MAX_BUFFER_SIZE: number = 64 * 1024
/**
 * This many buffers hold 4 MiB at the default `maxBufferSize`, so a result of a few megabytes allocates nothing but
 * its final Buffer.
 */
const DEFAULT_CAPACITY = 64
const DEFAULT_IDLE_TIMEOUT = 10_000
/** Most responses fit this size, so most buffers never grow. */
const INITIAL_BUFFER_SIZE = 8 * 1024
/**
 * A buffer larger than the default `maxBufferSize` is dropped if it is under a quarter full at five releases in a
 * row.
 */
const UNDERUSE_DIVISOR = 4
const UNDERUSE_STRIKES = 5
const LONGEST_TIMER = 2 ** 31 - 1

const RULES: OptionRules<BufferPoolOptions> = {
  capacity: integerRule(0, 2 ** 31),
  maxBufferSize: integerRule(1),
  idleTimeout: integerRule(1, LONGEST_TIMER),
}

/**
 * A pool of growable buffers that limits how many it keeps, and how large they may be.
 *
 * @example
 * const marshaller = createMarshaller({ pool: new BufferPool({ maxBufferSize: 1 << 20 }) })
 */
export class BufferPool {
  /** A buffer that has grown past this many bytes is dropped when it is released. */
  readonly maxBufferSize: number
  /** @internal Counts the results of the marshallers that use this pool. */
  readonly tally: Tally = new Tally()
  /** @internal */
  isClosed = false
  readonly #buffers: BoundedPool<GrowableBuffer>
  readonly #idleTimeout: number
  readonly #drops: Record<DropReason, number> = emptyStats().drops
  #hits = 0
  #misses = 0
  #inUse = 0
  #bytesHeld = 0
  #idleTimer: NodeJS.Timeout | undefined = undefined

  constructor(options?: BufferPoolOptions) {
    const given = checkOptions('BufferPool', options, RULES)
    this.maxBufferSize = given.maxBufferSize ?? DEFAULT_MAX_BUFFER_SIZE
    this.#idleTimeout = given.idleTimeout ?? DEFAULT_IDLE_TIMEOUT
    const initialSize = Math.min(INITIAL_BUFFER_SIZE, this.maxBufferSize)
    this.#buffers = new BoundedPool(
      given.capacity ?? DEFAULT_CAPACITY,
      () => new GrowableBuffer(initialSize, this.maxBufferSize),
    )
  }

  /** The most idle buffers that the pool keeps. */
  get capacity(): number {
    return this.#buffers.capacity
  }

  /** How many buffers are idle. */
  get size(): number {
    return this.#buffers.size
  }

  /** Returns an empty buffer, which the caller must release. It never waits. */
  acquire(): GrowableBuffer {
    const reused = this.#buffers.size > 0
    const buffer = this.#buffers.acquire()
    if (reused) {
      this.#hits++
      this.#bytesHeld -= buffer.size
    } else this.#misses++
    this.#inUse++
    return buffer
  }

  /** Takes a buffer back, or drops it if it has grown past `maxBufferSize`. Do not use it afterwards. */
  release(buffer: GrowableBuffer): void {
    const unwanted = buffer instanceof GrowableBuffer ? this.#unwanted(buffer) : undefined
    if (unwanted !== undefined) {
      this.#buffers.discard(buffer)
      this.#drops[unwanted]++
    } else if (this.#buffers.release(buffer)) {
      buffer.strikes = isUnderused(buffer) ? buffer.strikes + 1 : 0
      buffer.length = 0
      this.#bytesHeld += buffer.size
      if (this.#idleTimer === undefined) this.#watchForIdleness()
    } else this.#drops.full++
    this.#inUse--
  }

  /** Drops all buffers. Any later `acquire` or `release` throws. */
  close(): void {
    clearTimeout(this.#idleTimer)
    this.isClosed = true
    this.#buffers.close()
    this.#bytesHeld = 0
    this.#inUse = 0
  }

  /** A snapshot of the counters. */
  stats(): PoolStats {
    const stats: PoolStats = {
      ...emptyStats(),
      hits: this.#hits,
      misses: this.#misses,
      drops: { ...this.#drops },
      inUse: this.#inUse,
      idle: this.size,
      bytesHeld: this.#bytesHeld,
    }
    this.tally.reportTo(stats)
    return stats
  }

  #unwanted(buffer: GrowableBuffer): DropReason | undefined {
    if (buffer.size > this.maxBufferSize) return 'oversize'
    return isUnderused(buffer) && buffer.strikes + 1 >= UNDERUSE_STRIKES ? 'underused' : undefined
  }

  /** Detects idleness by comparing counters whenever the timer fires, which avoids reading a clock at each release. */
  #watchForIdleness(): void {
    const acquisitions = this.#hits + this.#misses
    this.#idleTimer = backgroundTimer(() => {
      this.#idleTimer = undefined
      if (this.#hits + this.#misses === acquisitions) this.#empty()
      else this.#watchForIdleness()
    }, this.#idleTimeout)
  }

  #empty(): void {
    this.#drops.idle += this.size
    while (this.size > 0) this.#buffers.discard(this.#buffers.acquire())
    this.#bytesHeld = 0
  }
}

function isUnderused(buffer: GrowableBuffer): boolean {
  return buffer.size > DEFAULT_MAX_BUFFER_SIZE && buffer.length * UNDERUSE_DIVISOR < buffer.size
}

/** The pool of every marshaller that has no `pool` option. Each thread has its own. */
export const defaultPool: BufferPool = new BufferPool()
