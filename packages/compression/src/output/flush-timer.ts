import { clearImmediate } from 'node:timers'
import { scheduler } from 'node:timers/promises'
import { afterTurn } from '@pooled-json/core/for-adapters'

/** No byte is held back for longer, so nobody needs to flush. */
const LONGEST_WAIT_MS = 10
/** The mock timers of `node:test` replace `scheduler.wait`, and restore it with a wrong `this`. They leave the prototype alone. */
const { wait = scheduler.wait }: Partial<typeof scheduler> = Object.getPrototypeOf(scheduler)

/**
 * Says when the bytes that wait in a compressor must go. That is never before the end of this turn of
 * the event loop: `end` may come first, and several flushes in one turn count as one.
 * If a test fakes `setImmediate`, the bytes go at the end of each turn.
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

  /** Most bodies end within their turn. A wait that cannot be called off would cost a bare server 3%. */
  private awaitTurn(): void {
    if (this.isAwaitingTurn) return
    this.isAwaitingTurn = true
    this.turnEnd = afterTurn(() => this.endTurn())
    // Under fake timers, 10 ms may never pass.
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
