import { setImmediate as turn } from 'node:timers/promises'
import { onTestFinished } from 'vitest'

/** Until the test ends, `performance.now()` adds `step` to `now`, and gives that. No stream is at work at first. */
export async function ownClock(step = 0) {
  for (let n = 0; n < 3; n++) await turn()
  const clock = { now: 0 }
  performance.now = () => {
    clock.now += step
    return clock.now
  }
  onTestFinished(() => delete performance.now)
  return clock
}
