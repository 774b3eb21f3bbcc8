import { Readable } from 'node:stream'
import { CHUNK_SIZE } from '../tape/output.js'
import type { Chunker } from './chunker.js'
import { deadlineOfTurn, waitForTurn } from './turns.js'

/** How long the items of a cursor wait for a chunk to fill before they are sent anyway. */
const LINGER_MS = 50

/** A compressor, or a response behind one. It holds bytes back until it has enough, or is told. */
interface Flushable {
  flush?: unknown
  readonly destroyed?: boolean
  readonly writableEnded?: boolean
}

/** Drives a chunker while the reader wants bytes and the event loop has time. */
export class JsonStream extends Readable {
  readonly #chunker: Chunker
  #hasReader = false
  #isWanted = false
  #isBusy = false
  /** Whether it waits for a later turn of the event loop. */
  #isAsleep = false
  #hasEnded = false
  #linger: NodeJS.Timeout | undefined = undefined
  /** Whether bytes have lingered, and must not wait in a compressor as well. */
  #isLate = false
  readonly #flushers: (() => void)[] = []

  constructor(chunker: Chunker) {
    super({ highWaterMark: CHUNK_SIZE })
    this.#chunker = chunker
    chunker.cursors.listen(() => {
      chunker.isWaiting = false
      this.#pump()
    })
  }

  override pipe<Target extends NodeJS.WritableStream>(
    target: Target,
    options?: { end?: boolean | undefined },
  ): Target {
    super.pipe(target, options)
    const flushable = target as Flushable
    const { flush } = flushable
    if (typeof flush !== 'function') return target
    this.#flushers.push(() => flushable.destroyed || flushable.writableEnded || flush.call(target))
    this.on('data', () => this.#flushIfLate())
    this.#flushIfLate()
    return target
  }

  override _read(): void {
    this.#isWanted = this.#hasReader = true
    this.#lingerIfDue()
    this.#pump()
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    clearTimeout(this.#linger)
    // A getter may destroy the stream in the middle of a step, which then cleans up after itself.
    if (!this.#isBusy) this.#chunker.close()
    callback(error)
  }

  /** @param granted The deadline of the first step, if the stream has waited for its turn. */
  #pump(granted?: number): void {
    if (this.#isBusy || this.destroyed) return
    this.#isBusy = true
    try {
      // A failure is told at once, even to a reader that has stalled.
      if (this.#hasReader) this.#chunker.cursors.throwIfFailed()
      if (this.#isWanted) this.#write(granted)
    } catch (error) {
      this.#fail(error)
    }
    this.#isBusy = false
    if (this.destroyed) this.#chunker.close()
  }

  #write(granted: number | undefined): void {
    const chunker = this.#chunker
    for (; !this.destroyed && !this.#isAsleep && !this.#hasEnded; granted = undefined) {
      if (chunker.isDone || chunker.size > CHUNK_SIZE) this.#send()
      if (!this.#isWanted || chunker.isDone || chunker.isWaiting) return
      const deadline = granted ?? deadlineOfTurn()
      if (deadline === undefined) this.#sleep()
      else {
        chunker.step(deadline)
        this.#lingerIfDue()
      }
    }
  }

  #sleep(): void {
    this.#isAsleep = true
    waitForTurn((deadline) => {
      this.#isAsleep = false
      this.#pump(deadline)
    })
  }

  #send(): void {
    const chunker = this.#chunker
    const chunk = chunker.take()
    if (chunk.length > 0) this.#isWanted = this.push(chunk)
    if (!chunker.isDone) return
    this.#hasEnded = true
    clearTimeout(this.#linger)
    chunker.cursors.close()
    this.push(null)
  }

  /** What stands before a body's first row is held back, so that a failed query can still be told. */
  #lingerIfDue(): void {
    const { hasRows, isWaiting, taken } = this.#chunker
    if (!this.#hasEnded && (hasRows || (isWaiting && taken > 0))) {
      this.#linger ??= setTimeout(() => this.#sendLate(), LINGER_MS)
    }
  }

  #sendLate(): void {
    this.#linger = undefined
    try {
      this.#isLate = true
      if (!this.#chunker.isDone) this.#send()
      this.#flushIfLate()
    } catch (error) {
      this.#fail(error)
    }
  }

  #flushIfLate(): void {
    if (!this.#isLate || this.readableLength > 0 || this.#flushers.length === 0) return
    this.#isLate = false
    for (const flush of this.#flushers) flush()
  }

  /** A getter may throw any value, and `destroy` would take a falsy one for a clean end. */
  #fail(error: unknown): void {
    this.destroy((error || new Error('Cannot serialize: a falsy value was thrown')) as Error)
  }
}
