import { scheduler } from 'node:timers/promises'

// All streams of a thread share one allowance of time for each turn of the event loop.

const TURN_MS = 2
/** A shorter slice would go mostly on switching. */
const SHORTEST_SLICE_MS = TURN_MS / 8

const waiting: { readonly leastMs: number; wake(sliceMs: number): void }[] = []
/** The turn whose end has been asked for, if any. */
let turn: { readonly end: number } | undefined

/** The time until which a stream may write now, or `undefined` if this turn's time is spent. */
export function deadlineOfTurn(): number | undefined {
  const now = performance.now()
  // An end further ahead than a turn was read from another clock.
  if (turn === undefined || turn.end > now + TURN_MS) beginTurn(now + TURN_MS)
  return now < turn!.end ? turn!.end : undefined
}

/**
 * Waits in line for a later turn, once `deadlineOfTurn` has found this one spent. Resolves to how many
 * milliseconds the stream may then write.
 *
 * @param leastMs How long its next step takes, which cannot be split.
 */
export function nextSlice(leastMs: number = SHORTEST_SLICE_MS): Promise<number> {
  return new Promise((wake) => waiting.push({ leastMs, wake }))
}

function beginTurn(end: number): void {
  turn = { end }
  askForEnd(turn)
}

/** A test's fake timers replace `setImmediate`, and leave this alone. */
async function askForEnd(ending: typeof turn): Promise<void> {
  await scheduler.yield()
  if (turn === ending) endTurn()
}

function endTurn(): void {
  turn = undefined
  if (waiting.length === 0) return
  // Those who waited get all of the next turn, so that newcomers cannot starve them.
  beginTurn(Number.NEGATIVE_INFINITY)
  let count = 0
  for (let ms = 0; ms < TURN_MS && count < waiting.length; count++) ms += waiting[count]!.leastMs
  for (const { wake } of waiting.splice(0, count)) wake(TURN_MS / count)
}
