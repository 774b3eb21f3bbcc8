// How streams share the event loop. The clock is the test's own, so these count turns and time nothing.

import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate as turn } from 'node:timers/promises'
import { createMarshaller } from '@pooled-json/core'
import { deadlineOfTurn, waitForTurn } from '@pooled-json/core/for-adapters'
import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { ownClock } from '../support/clock.js'

/** A stream of `steps` steps of 1 ms each. */
function working(clock, steps) {
  const stream = { done: 0 }
  function work(granted) {
    for (; stream.done < steps; granted = undefined) {
      if ((granted ?? deadlineOfTurn()) === undefined) return waitForTurn(work)
      clock.now++
      stream.done++
    }
  }
  work()
  return stream
}

test.each([
  [0, 2],
  [1, 2],
  [10, 10],
  [16, 16],
  [100, 16],
])('beside %i ms of other work, streams get %i ms of each turn', async (othersMs, expected) => {
  for (const count of [1, 50]) {
    const clock = await ownClock()
    const streams = Array.from({ length: count }, () => working(clock, 400 / count))
    const done = () => streams.reduce((sum, each) => sum + each.done, 0)
    const shares = []
    for (let before = done(); before < 400; before = done()) {
      clock.now += othersMs
      await turn()
      shares.push(done() - before)
    }
    expect(new Set(shares.slice(1, -1))).toEqual(new Set([expected]))
  }
})

test('any number of waiting streams go on in one turn, if they take no time', async () => {
  const clock = await ownClock()
  working(clock, 2)
  let woken = 0
  for (let n = 0; n < 500; n++) waitForTurn(() => woken++)
  await turn()
  expect(woken).toBe(500)
})

test('newcomers neither starve a waiting stream nor add to the allowance', async () => {
  const clock = await ownClock()
  const first = working(clock, 12)
  const newcomers = []
  let turns = 0
  for (; first.done < 12 && turns < 100; turns++) {
    const before = clock.now
    newcomers.push(working(clock, 2))
    expect(clock.now).toBe(before)
    await turn()
  }
  expect(turns).toBeLessThan(60)
  while (newcomers.some(({ done }) => done < 2)) await turn()
})

test("a stream goes on in its own async context, and not in another's", async () => {
  const clock = await ownClock()
  const storage = new AsyncLocalStorage()
  const seen = []
  storage.run('first', () => working(clock, 2))
  for (const name of ['a', 'b']) storage.run(name, waitForTurn, () => seen.push(storage.getStore()))
  await turn()
  expect(seen).toEqual(['a', 'b'])
})

test.each([
  ['a list', (rows) => rows],
  [
    'a cursor',
    async function* (rows) {
      yield* rows
    },
  ],
])('on a busy loop, a JSON stream of %s takes about twice as long', async (_name, shape) => {
  const clock = await ownClock()
  // Each row takes 0.1 ms, and all of them 400 ms.
  const row = {
    toJSON() {
      clock.now += 0.1
      return 'x'.repeat(1000)
    },
  }
  const stream = createMarshaller()
    .stream(shape(Array(4000).fill(row)))
    .resume()
  let turns = 0
  for (; !stream.readableEnded; turns++) {
    clock.now += 10
    await turn()
  }
  expect(turns).toBeGreaterThan(30)
  expect(turns).toBeLessThan(50)
})

test("the time that a cursor takes for its rows counts as the stream's", async () => {
  const clock = await ownClock()
  async function* rows() {
    for (let n = 0; n < 200; n++) yield clock.now++
  }
  const stream = createMarshaller().stream(rows()).resume()
  let longest = 0
  for (let before = clock.now; !stream.readableEnded; before = clock.now) {
    await turn()
    longest = Math.max(longest, clock.now - before)
  }
  expect(longest).toBeLessThan(8)
})

test('a fake setImmediate leaves the real one working', async () => {
  expect(await runFixture('fake-immediates', { timeout: 10_000 })).toBe(55)
})
