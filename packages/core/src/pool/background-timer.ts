/** A timer that does not keep the process alive. Under jsdom a timer is a number, and ends with its window. */
export function backgroundTimer(callback: () => void, ms: number): NodeJS.Timeout {
  const timer = setTimeout(callback, ms)
  timer.unref?.()
  return timer
}
