import { BufferPool, createMarshaller, mergeStats } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { onRoute, warm } from '../support/routes.js'
import { rows } from '../support/rows.js'

function statsAfter(work, options) {
  const pool = new BufferPool()
  work(createMarshaller({ pool, ...options }))
  return pool.stats()
}

test.each([2, 63, 64, 65, 127, 128, 65_535, 65_536])('%i bytes count in their bucket', (size) => {
  const { boundaries, counts, sum } = statsAfter(({ marshal }) =>
    marshal('x'.repeat(size - 2)),
  ).sizes
  expect(boundaries).toHaveLength(counts.length + 1)
  expect(counts).toEqual(
    counts.map((_, n) => Number(boundaries[n] <= size && size < boundaries[n + 1])),
  )
  expect(sum).toBe(size)
})

test('hits, misses and buffers in use are counted', () => {
  const pool = new BufferPool()
  pool.release(pool.acquire())
  pool.acquire()
  pool.acquire()
  expect(pool.stats()).toMatchObject({ hits: 1, misses: 2, inUse: 2, idle: 0, bytesHeld: 0 })
})

test('what the walker writes is passed over for no reason', () => {
  const { routes, passedOver } = statsAfter((marshaller) => warm(marshaller, rows(2)), {
    maxBytes: 1e6,
  })
  expect(routes).toEqual({ generic: 40, native: 0, compiled: 0 })
  expect(Object.values(passedOver)).toEqual([0, 0, 0, 0, 0, 0])
})

test('options are named as the reason for passing the walker over', () => {
  expect(
    statsAfter((marshaller) => warm(marshaller, rows(2)), { space: 2 }).passedOver.options,
  ).toBe(40)
})

test('marshalInto and streams are counted too', async () => {
  const pool = new BufferPool()
  const marshaller = onRoute('generic', { pool })
  marshaller.marshalInto([1], Buffer.alloc(8))
  await marshaller.stream([1, 2]).toArray()
  expect(pool.stats()).toMatchObject({ routes: { generic: 2 }, sizes: { sum: 8 } })
})

test('snapshots survive JSON and cloning, and add up', () => {
  const one = statsAfter(({ marshal }) => marshal(rows(1)))
  const two = statsAfter(({ marshal }) => marshal(rows(1000)))
  const copies = [JSON.parse(JSON.stringify(one)), structuredClone(two)]
  expect(copies).toEqual([one, two])
  const total = mergeStats(copies)
  expect(total.misses).toBe(one.misses + two.misses)
  expect(total.sizes).toEqual({
    boundaries: one.sizes.boundaries,
    counts: one.sizes.counts.map((count, n) => count + two.sizes.counts[n]),
    sum: one.sizes.sum + two.sizes.sum,
  })
  expect(mergeStats([])).toEqual(new BufferPool().stats())
})

test('mergeStats names what it cannot add', () => {
  const stats = new BufferPool().stats()
  expect(() => mergeStats([stats, { ...stats, hits: '1' }])).toThrow(/list\[1\]\.hits/)
  expect(() => mergeStats([{ ...stats, sizes: { ...stats.sizes, boundaries: [0] } }])).toThrow(
    /boundaries/,
  )
  expect(() => mergeStats(stats)).toThrow(/list/)
})

test('mergeStats takes a snapshot that has no counts of the adapters', () => {
  const stats = statsAfter(({ marshal }) => marshal(rows(1)))
  const { steppedAside: _aside, unsent: _unsent, ...older } = stats
  const newer = { ...stats, unsent: 2, steppedAside: { ...stats.steppedAside, wrapper: 3 } }
  expect(mergeStats([older, newer])).toMatchObject({
    unsent: 2,
    steppedAside: { wrapper: 3, patchedStringify: 0 },
    sizes: { sum: 2 * stats.sizes.sum },
  })
})
