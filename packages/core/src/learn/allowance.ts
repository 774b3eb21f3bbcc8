import { performance } from 'node:perf_hooks'

/** Enough for the shapes of a large app at start-up. */
const BURST_MS = 250
/** The share of the thread's time that compiling may take once the burst is spent. */
const SHARE = 0.05

/** Bounds the time spent compiling, however many shapes a client makes hot. */
export class Allowance {
  #balance = BURST_MS
  #updatedAt = performance.now()

  /** Runs `work` if there is time left for it. Returns whether it ran. */
  spend(work: () => void): boolean {
    const start = performance.now()
    this.#balance = Math.min(this.#balance + (start - this.#updatedAt) * SHARE, BURST_MS)
    this.#updatedAt = start
    if (this.#balance <= 0) return false
    work()
    this.#balance -= performance.now() - start
    return true
  }
}
