import * as timers from 'node:timers'

// All streams of a thread share one allowance of time for each turn of the event loop.

const TURN_MS = 2
/** Shorter slices than a turn divided by this would go mostly on switching. */
const MOST_STREAMS_A_TURN = 8

/** Taken at load, since a test may later put one in its place that never calls back. */
const firstSetImmediate = timers.setImmediate

const waiting: ((sliceMs: number) => void)[] = []
/** The turn whose end has been asked for, if any. */
let turn: { readonly end: number } | undefined

/** The time until which a stream may write now, or `undefined` if this turn's time is spent. */
export function deadlineOfTurn(): number | undefined {
  const now = performance.now()
  // An end further ahead than a turn was read from another clock.
  if (turn === undefined || turn.end > now + TURN_MS) beginTurn(now + TURN_MS)
  return now < turn!.end ? turn!.end : undefined
}

/** Waits in line for a later turn. Resolves to how many milliseconds the stream may then write. */
export function nextSlice(): Promise<number> {
  // Each waiter asks for the turn's end itself, so a callback that was lost holds up nobody else.
  askForEnd(turn)
  return new Promise((resolve) => waiting.push(resolve))
}

function beginTurn(end: number): void {
  turn = { end }
  askForEnd(turn)
}

function askForEnd(ending: typeof turn): void {
  const end = (): void => {
    if (turn === ending) endTurn()
  }
  firstSetImmediate(end)
  // jsdom has none.
  if (globalThis.setImmediate !== firstSetImmediate) globalThis.setImmediate?.(end)
}

function endTurn(): void {
  turn = undefined
  if (waiting.length === 0) return
  // Those who waited get all of the next turn, so that newcomers cannot starve them.
  beginTurn(Number.NEGATIVE_INFINITY)
  const woken = waiting.splice(0, MOST_STREAMS_A_TURN)
  for (const wake of woken) wake(TURN_MS / woken.length)
}
