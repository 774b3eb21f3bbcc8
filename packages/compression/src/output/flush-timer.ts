import { clearImmediate, clearTimeout, setImmediate, setTimeout } from 'node:timers'

/** No byte is held back for longer, so nobody needs to flush. */
const LONGEST_WAIT_MS = 10

/**
 * Says when the bytes that wait in a compressor must go. That is never before the end of this turn of
 * the event loop: `end` may come first, and several flushes in one turn count as one.
 */
export class FlushTimer {
  #isDue = false
  #turnEnd: NodeJS.Immediate | undefined = undefined
  #timer: NodeJS.Timeout | undefined = undefined

  constructor(private readonly flush: () => void) {}

  flushSoon(): void {
    if (this.#timer === undefined) this.#awaitTurn()
  }

  flushAfterTurn(): void {
    this.#isDue = true
    this.#awaitTurn()
  }

  stop(): void {
    clearImmediate(this.#turnEnd)
    clearTimeout(this.#timer)
  }

  #awaitTurn(): void {
    this.#turnEnd ??= setImmediate(() => this.#endTurn())
  }

  /** Most bodies are over by now. A timer for each would cost a bare server a few percent. */
  #endTurn(): void {
    this.#turnEnd = undefined
    if (this.#isDue) this.#fire()
    else this.#timer ??= setTimeout(() => this.#fire(), LONGEST_WAIT_MS)
  }

  #fire(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    this.#isDue = false
    this.flush()
  }
}
