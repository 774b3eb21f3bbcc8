/**
 * Starts a timer that does not keep the process alive. Under jsdom, a timer is a number without `unref`, and it ends
 * when its window closes.
 */
export function backgroundTimer(callback: () => void, ms: number): NodeJS.Timeout {
  const timer = setTimeout(callback, ms)
  timer.unref?.()
  return timer
}
