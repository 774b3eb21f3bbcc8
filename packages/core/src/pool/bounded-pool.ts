import { codedError, type PooledJsonError } from '../check/errors.js'

const NOTHING: unique symbol = Symbol('nothing')

/**
 * An object pool that keeps at most `capacity` idle items. It is last in, first out, so the warmest item is reused.
 *
 * @example
 * const pool = new BoundedPool(4, () => new Map())
 * const map = pool.acquire()
 * map.clear()
 * pool.release(map)
 */
export class BoundedPool<T> {
  readonly #capacity: number
  readonly #factory: () => T
  readonly #idle: T[] = []
  /** Every object that the factory made. It distinguishes a double release from an item of another origin. */
  readonly #made = new WeakSet<object>()
  /** The items in use. The latest is kept out of the set, which avoids hashing when only one is in use at a time. */
  #latest: T | typeof NOTHING = NOTHING
  readonly #earlier = new Set<T>()
  #closed = false

  constructor(capacity: number, factory: () => T) {
    if (!Number.isSafeInteger(capacity) || capacity < 0) {
      const message = 'BoundedPool: capacity must be an integer of at least 0'
      throw codedError(RangeError, 'ERR_INVALID_ARGUMENT', message)
    }
    if (typeof factory !== 'function') {
      throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', 'BoundedPool: factory must be a function')
    }
    this.#capacity = capacity
    this.#factory = factory
  }

  /** The most idle items that the pool keeps. */
  get capacity(): number {
    return this.#capacity
  }

  /** How many items are idle. */
  get size(): number {
    return this.#idle.length
  }

  /** Returns the most recently released item, or a new one if none is idle. It never waits. */
  acquire(): T {
    if (this.#closed) throw closedError()
    const item = this.#idle.length > 0 ? (this.#idle.pop() as T) : this.#make()
    if (this.#latest !== NOTHING) this.#earlier.add(this.#latest)
    this.#latest = item
    return item
  }

  /** Takes an item back. Returns `false` if the pool was full and discarded it. */
  release(item: T): boolean {
    this.discard(item)
    if (this.#idle.length === this.#capacity) return false
    this.#idle.push(item)
    return true
  }

  /** Takes back an acquired item that must not be reused, and does not keep it. */
  discard(item: T): void {
    if (this.#closed) throw closedError()
    if (item === this.#latest) this.#latest = NOTHING
    else if (!this.#earlier.delete(item)) throw this.#notLentError(item)
  }

  /** Drops all items. Any later `acquire`, `release` or `discard` throws. */
  close(): void {
    this.#closed = true
    this.#idle.length = 0
    this.#latest = NOTHING
    this.#earlier.clear()
  }

  #make(): T {
    const item = this.#factory()
    if (Object(item) === item) this.#made.add(item as object)
    return item
  }

  #notLentError(item: T): PooledJsonError {
    return this.#made.has(item as object) || this.#idle.includes(item)
      ? codedError(Error, 'ERR_POOL_DOUBLE_RELEASE', 'The item was already released')
      : codedError(Error, 'ERR_POOL_FOREIGN_ITEM', 'The item does not belong to this pool')
  }
}

function closedError(): PooledJsonError {
  return codedError(Error, 'ERR_POOL_CLOSED', 'The pool is closed')
}
