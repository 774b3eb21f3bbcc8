import { setImmediate } from 'node:timers'
import { scheduler } from 'node:timers/promises'

/**
 * Like `setImmediate`, but it also calls back under a test's fake timers. Returns the `Immediate`, or
 * `undefined` if the timers are fake.
 */
export function afterTurn(callback: () => void): NodeJS.Immediate | undefined {
  // A fake immediate is ignored, not cleared: `clearImmediate` may be real, and would corrupt Node's count of them.
  let isFake = false
  const immediate = setImmediate(() => isFake || callback())
  isFake = immediate?.constructor?.name !== 'Immediate'
  if (!isFake) return immediate
  // Fake timers do not replace `scheduler.yield`. It is only the fallback, because a promise turns an exception in the
  // callback into an unhandled rejection.
  scheduler.yield().then(callback)
  return undefined
}
