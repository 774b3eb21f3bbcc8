import { setTimeout as sleep } from 'node:timers/promises'

export async function until(condition) {
  for (let i = 0; i < 2000 && !condition(); i++) await sleep(5)
  if (!condition()) throw new Error(`Never true: ${condition}`)
}
