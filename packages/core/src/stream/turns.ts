import { AsyncResource } from 'node:async_hooks'
import { afterTurn } from './after-turn.js'

// In each turn of the event loop, streams get as much time as all other work took, but between 2 and 16 ms. JSON
// streams and gzip compression share that allowance. A stream that finds it used up waits in a queue.

const LEAST_ALLOWANCE_MS = 2
/** This limits the delay that streams add to any other request. */
const MOST_ALLOWANCE_MS = 16
/** A shorter time slice would be spent mostly on switching between streams. */
const SHORTEST_SLICE_MS = 0.25

interface Waiter {
  readonly resume: (deadline: number) => void
  /** The stream's async context, so that the app's `AsyncLocalStorage` survives the wait. */
  readonly context: AsyncResource
}

const queue: Waiter[] = []
/**
 * Streams may work until this time, and whatever runs after it counts as other work. It is `undefined` when no stream
 * has asked for time in this turn, and none is waiting.
 */
let deadline: number | undefined
/** Whether any queued stream ran in this turn. If so, the other work of the next turn is measured too. */
let wasServed = false

/** The time until which a stream may work now, or `undefined` if it must call `waitForTurn`. */
export function deadlineOfTurn(): number | undefined {
  const now = performance.now()
  if (deadline === undefined) {
    deadline = now + LEAST_ALLOWANCE_MS
    scheduleQueue()
  }
  return now < deadline ? deadline : undefined
}

/**
 * Queues a stream for which `deadlineOfTurn` returned `undefined`. `resume` may take one step even if its deadline
 * has passed. It is not called from a promise, so an exception that escapes it is an uncaught exception.
 */
export function waitForTurn(resume: Waiter['resume']): void {
  queue.push({ resume, context: new AsyncResource('PooledJsonTurn') })
}

/**
 * Node runs all pending `process.nextTick` callbacks and microtasks between two immediates. So the time between these
 * two includes the work that the streams trigger: their writes to sockets, and their cursors' next rows.
 */
function scheduleQueue(): void {
  afterTurn(serveQueue)
  afterTurn(endAllowance)
}

function serveQueue(): void {
  wasServed = queue.length > 0
  if (!wasServed) return
  let now = performance.now()
  const othersMs = now - deadline!
  const allowanceMs = Math.min(Math.max(othersMs, LEAST_ALLOWANCE_MS), MOST_ALLOWANCE_MS)
  const sliceMs = Math.max(allowanceMs / queue.length, SHORTEST_SLICE_MS)
  const end = now + allowanceMs
  // The streams that have waited longest go first, so that new ones cannot starve them.
  for (; queue.length > 0 && now < end; now = performance.now()) {
    const { resume, context } = queue.shift()!
    deadline = Math.min(now + sliceMs, end)
    context.runInAsyncScope(resume, undefined, deadline)
  }
  deadline = end
}

function endAllowance(): void {
  const isInUse = wasServed || queue.length > 0
  deadline = isInUse ? performance.now() : undefined
  if (isInUse) scheduleQueue()
}
