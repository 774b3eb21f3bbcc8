import { clearImmediate, setImmediate } from 'node:timers'
import { scheduler } from 'node:timers/promises'

/**
 * Like `setImmediate`, but it also calls back under a test's fake timers. Returns the `Immediate`, or
 * `undefined` if the timers are fake.
 */
export function afterTurn(callback: () => void): NodeJS.Immediate | undefined {
  const immediate = setImmediate(callback)
  if (immediate?.constructor?.name === 'Immediate') return immediate
  clearImmediate(immediate)
  // Fake timers do not replace `scheduler.yield`. It is only the fallback, because a promise turns an exception in the
  // callback into an unhandled rejection.
  scheduler.yield().then(callback)
  return undefined
}
