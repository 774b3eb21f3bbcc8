import { setTimeout as sleep } from 'node:timers/promises'

export async function until(condition, everyMs = 5) {
  for (let ms = 0; ms < 10_000 && !condition(); ms += everyMs) await sleep(everyMs)
  if (!condition()) throw new Error(`Never true: ${condition}`)
}
