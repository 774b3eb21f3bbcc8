import { performance } from 'node:perf_hooks'
import { Readable } from 'node:stream'
import { CHUNK_SIZE } from '../write/output.js'
import type { Chunker } from './chunker.js'
import { deadlineOfTurn, nextSlice } from './turns.js'

/** How long items of a slow cursor wait for a chunk to fill before they are sent anyway. */
const LINGER_MS = 100

/** Drives a chunker while the reader wants bytes and the event loop has time. */
export class JsonStream extends Readable {
  readonly #chunker: Chunker
  #isWanted = false
  #isPumping = false
  #deadline = 0
  #linger: NodeJS.Timeout | undefined = undefined

  constructor(chunker: Chunker) {
    super({ highWaterMark: CHUNK_SIZE })
    this.#chunker = chunker
  }

  override _read(): void {
    this.#isWanted = true
    if (this.#isPumping) return
    this.#isPumping = true
    this.#pump().catch((error: unknown) => this.#fail(error))
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    clearTimeout(this.#linger)
    this.#chunker.close()
    callback(error)
  }

  async #pump(): Promise<void> {
    const chunker = this.#chunker
    while (!this.destroyed) {
      if (chunker.isDone || chunker.size > CHUNK_SIZE || !this.#isWanted) {
        this.#flush()
        if (chunker.isDone) this.push(null)
        if (chunker.isDone || !this.#isWanted) break
        continue
      }
      const cursor = chunker.hungry
      if (cursor !== undefined) {
        const result = await chunker.pull(cursor)
        if (this.destroyed) break
        chunker.feed(cursor, result)
        this.#linger ??= setTimeout(() => this.#flushLate(), LINGER_MS)
      }
      if (performance.now() >= this.#deadline) {
        this.#deadline = deadlineOfTurn() ?? (await nextSlice()) + performance.now()
        if (this.destroyed) break
      }
      chunker.step(this.#deadline)
    }
    this.#isPumping = false
  }

  #flush(): void {
    clearTimeout(this.#linger)
    this.#linger = undefined
    const chunk = this.#chunker.take()
    if (chunk.length > 0) this.#isWanted = this.push(chunk)
  }

  #flushLate(): void {
    try {
      this.#flush()
    } catch (error) {
      this.#fail(error)
    }
  }

  /** A getter may throw any value, and `destroy` would take a falsy one for a clean end. */
  #fail(error: unknown): void {
    this.destroy((error || new Error('Cannot serialize: a falsy value was thrown')) as Error)
  }
}
