import { Readable } from 'node:stream'
import { CHUNK_SIZE } from '../tape/output.js'
import type { Chunker } from './chunker.js'
import { deadlineOfTurn, waitForTurn } from './turns.js'

/** How long the items of a cursor wait for a chunk to fill before they are sent anyway. */
const LINGER_MS = 50

/**
 * A compression stream, or a response that is compressed. It buffers bytes until it has enough or `flush` is called.
 */
interface Flushable {
  flush?: unknown
  readonly destroyed?: boolean
  readonly writableEnded?: boolean
}

/** A Readable that steps a `Chunker` while there is no backpressure and this turn of the event loop has time left. */
export class JsonStream extends Readable {
  readonly #chunker: Chunker
  #hasReader = false
  #isWanted = false
  #isBusy = false
  /** Whether the stream is waiting for a later turn of the event loop. */
  #isAsleep = false
  #hasEnded = false
  #linger: NodeJS.Timeout | undefined = undefined
  /** Whether bytes have already waited `LINGER_MS`, so that a compressor downstream must be flushed. */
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
    // A getter may destroy the stream in the middle of a step. `#pump` then closes the chunker after that step.
    if (!this.#isBusy) this.#chunker.close()
    callback(error)
  }

  /** @param granted The deadline of the first step, if the stream has waited for its turn. */
  #pump(granted?: number): void {
    if (this.#isBusy || this.destroyed) return
    this.#isBusy = true
    try {
      // A cursor's error is reported at once, even if the reader is applying backpressure.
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

  /**
   * Starts the timer that sends a partial chunk. The output before a body's first row is held back, so that a failed
   * query can still become an error response.
   */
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

  /** A getter may throw any value, and `destroy` would treat a falsy one as no error. */
  #fail(error: unknown): void {
    this.destroy((error || new Error('Cannot serialize: a falsy value was thrown')) as Error)
  }
}
