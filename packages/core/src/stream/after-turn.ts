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
  // Fake timers leave `scheduler.yield` alone. It is second choice, since a promise turns the
  // callback's exception into an unhandled rejection.
  scheduler.yield().then(callback)
  return undefined
}
