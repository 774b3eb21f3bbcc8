import { clearImmediate } from 'node:timers'
import { scheduler } from 'node:timers/promises'
import { afterTurn } from '@pooled-json/core/for-adapters'

/** Written data is flushed after at most this long, so apps do not need to call `res.flush()`. */
const LONGEST_WAIT_MS = 10
/**
 * The mock timers of `node:test` replace `scheduler.wait`, and restore it with the wrong `this`. They do not touch
 * the prototype, so the method is taken from there.
 */
const { wait = scheduler.wait }: Partial<typeof scheduler> = Object.getPrototypeOf(scheduler)

/**
 * Decides when to flush the data that is buffered in a compressor. It never flushes before the end of the current
 * event loop turn, because `end` may still be called, and so that several flushes in one turn merge into one. If a
 * test fakes `setImmediate`, it flushes at the end of every turn.
 */
export class FlushTimer {
  private hasBytes = false
  private isDue = false
  private isAwaitingTurn = false
  private isAwaitingTimer = false
  private turnEnd: NodeJS.Immediate | undefined = undefined

  constructor(private flush: (() => void) | undefined) {}

  flushSoon(): void {
    this.hasBytes = true
    if (!this.isAwaitingTimer) this.awaitTurn()
  }

  flushAfterTurn(): void {
    this.hasBytes = this.isDue = true
    this.awaitTurn()
  }

  stop(): void {
    this.flush = undefined
    if (this.turnEnd !== undefined) clearImmediate(this.turnEnd)
  }

  /**
   * Waits for the end of this turn with an immediate, which `stop` can cancel. Most bodies end in the turn in which
   * they began, so this avoids starting the 10 ms timer, which cannot be cancelled.
   */
  private awaitTurn(): void {
    if (this.isAwaitingTurn) return
    this.isAwaitingTurn = true
    this.turnEnd = afterTurn(() => this.endTurn())
    // Under fake timers, the 10 ms may never elapse, so the flush happens at the end of this turn.
    if (this.turnEnd === undefined) this.isDue = true
  }

  private endTurn(): void {
    this.isAwaitingTurn = false
    this.turnEnd = undefined
    if (this.isDue) this.fire()
    else this.awaitTimer()
  }

  private async awaitTimer(): Promise<void> {
    this.isAwaitingTimer = true
    await wait.call(scheduler, LONGEST_WAIT_MS)
    this.isAwaitingTimer = false
    if (this.hasBytes) this.fire()
  }

  private fire(): void {
    this.hasBytes = this.isDue = false
    this.flush?.()
  }
}
