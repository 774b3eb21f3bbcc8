import { performance } from 'node:perf_hooks'

// All streams of a thread share one allowance of time for each turn of the event loop.

const TURN_MS = 2
/** Shorter slices than a turn divided by this would go mostly on switching. */
const MOST_STREAMS_A_TURN = 8

const waiting: ((sliceMs: number) => void)[] = []
let isCounting = false
let turnEnd = 0

/** The time until which a stream may write now, or `undefined` if this turn's time is spent. */
export function deadlineOfTurn(): number | undefined {
  const now = performance.now()
  if (!isCounting) beginTurn(now + TURN_MS)
  return now < turnEnd ? turnEnd : undefined
}

/** Waits in line for a later turn. Resolves to how many milliseconds the stream may then write. */
export function nextSlice(): Promise<number> {
  return new Promise((resolve) => waiting.push(resolve))
}

function beginTurn(end: number): void {
  isCounting = true
  turnEnd = end
  setImmediate(endTurn)
}

function endTurn(): void {
  isCounting = false
  if (waiting.length === 0) return
  // Those who waited get all of the next turn, so that newcomers cannot starve them.
  beginTurn(0)
  const woken = waiting.splice(0, MOST_STREAMS_A_TURN)
  for (const wake of woken) wake(TURN_MS / woken.length)
}
