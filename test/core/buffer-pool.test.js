import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { BufferPool, createMarshaller, defaultPool } from '@pooled-json/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { runFixture } from '../support/child.js'
import { onRoute, thrownBy, warm } from '../support/routes.js'
import { rows } from '../support/rows.js'

function use(pool, length) {
  const buffer = pool.acquire()
  buffer.write(new Uint8Array(length))
  pool.release(buffer)
  return buffer
}

test.each([
  [65_535, 1],
  [65_536, 1],
  [65_537, 0],
])('of a buffer with a capacity of %i, %i are kept', (capacity, kept) => {
  const pool = new BufferPool()
  const buffer = pool.acquire()
  buffer.reserve(capacity)
  pool.release(buffer)
  expect(pool.stats()).toMatchObject({
    idle: kept,
    bytesHeld: kept * capacity,
    drops: { oversize: 1 - kept },
  })
})

test('a buffer keeps its bytes as it grows, and hands out copies', () => {
  const pool = new BufferPool()
  const buffer = pool.acquire()
  buffer.write('é')
  buffer.write('x'.repeat(20_000))
  const copy = buffer.toBuffer()
  pool.release(buffer)
  pool.acquire().write('overwritten')
  expect(copy.toString()).toBe(`é${'x'.repeat(20_000)}`)
})

test('a huge result leaves only small buffers behind, and no more than the capacity', () => {
  const pool = new BufferPool({ capacity: 4 })
  onRoute('generic', { pool }).marshal(rows(20_000))
  const { inUse, idle, bytesHeld, drops } = pool.stats()
  expect([inUse, idle]).toEqual([0, 4])
  expect(bytesHeld).toBeLessThanOrEqual(4 * 65_536)
  expect(drops.full).toBeGreaterThan(0)
})

test('an error in mid-write releases', () => {
  const pool = new BufferPool()
  const { marshal } = warm(onRoute('generic', { pool }), rows(3))
  expect(() => marshal([...rows(2000), { id: 1n }])).toThrow(TypeError)
  expect(pool.stats().inUse).toBe(0)
})

test.each([1, 600, 70_000, Number.POSITIVE_INFINITY])(
  'results are right with a cap of %d',
  (cap) => {
    const pool = new BufferPool({ maxBufferSize: cap })
    expect(onRoute('generic', { pool }).marshal(rows(3000)).toString()).toBe(
      JSON.stringify(rows(3000)),
    )
    expect(pool.stats().bytesHeld).toBeLessThanOrEqual(cap * pool.size)
  },
)

test('under a raised cap, a large buffer goes at its fifth under-use in a row', () => {
  const pool = new BufferPool({ maxBufferSize: 2 ** 20 })
  const large = use(pool, 2 ** 20)
  for (let i = 0; i < 4; i++) use(pool, 2 ** 18 - 1)
  expect(use(pool, 2 ** 18)).toBe(large)
  for (let i = 0; i < 4; i++) use(pool, 2 ** 18 - 1)
  expect(pool.size).toBe(1)
  use(pool, 2 ** 18 - 1)
  expect(pool.stats()).toMatchObject({ idle: 0, bytesHeld: 0, drops: { underused: 1 } })
})

test('a marshaller keeps a large buffer in steady use, and loses it to small results', () => {
  const pool = new BufferPool({ maxBufferSize: 2 ** 22 })
  const { marshal } = onRoute('generic', { pool })
  for (let i = 0; i < 10; i++) marshal(rows(4000))
  expect(pool.stats()).toMatchObject({ misses: 1, hits: 9 })
  for (let i = 0; i < 6; i++) marshal(rows(1))
  expect(pool.stats().bytesHeld).toBeLessThanOrEqual(65_536)
})

test('an idle pool empties, and a busy one does not', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const pool = new BufferPool({ idleTimeout: 1000 })
  for (let i = 0; i < 10; i++) {
    use(pool, 10)
    vi.advanceTimersByTime(900)
  }
  expect(pool.stats().misses).toBe(1)
  vi.advanceTimersByTime(2000)
  expect(pool.stats()).toMatchObject({ idle: 0, bytesHeld: 0, drops: { idle: 1 } })
})

test('a pool does not keep the process alive', async () => {
  expect(await runFixture('idle-pool')).toEqual({ idle: 1 })
})

test('each thread has its own default pool', async () => {
  const before = defaultPool.stats()
  const worker = new Worker(new URL('../fixtures/worker.js', import.meta.url), { execArgv: [] })
  const [stats] = await once(worker, 'message')
  expect(stats.sizes.sum).toBe('[1,2,3]'.length)
  expect(defaultPool.stats()).toEqual(before)
})

test('misuse gets a clear error', () => {
  const pool = new BufferPool()
  const buffer = use(pool, 1)
  expect(() => pool.release(buffer)).toThrow(/already released/)
  expect(() => pool.release(Buffer.alloc(1))).toThrow(/does not belong/)
  expect(() => new BufferPool({ maxBufferSize: -1 })).toThrow(/"maxBufferSize"/)
  pool.close()
  expect(() => createMarshaller({ pool }).marshal({})).toThrow(/closed/)
})

test('a pool tells its capacity', () => {
  expect(new BufferPool({ capacity: 3 }).capacity).toBe(3)
})

test.each([
  ['reserve', -1, RangeError],
  ['reserve', 1.5, RangeError],
  ['write', 7, TypeError],
])('a buffer refuses %s(%j), and keeps its bytes', (method, argument, kind) => {
  const buffer = new BufferPool().acquire()
  buffer.write('kept')
  const error = thrownBy(() => buffer[method](argument))
  expect([error.constructor, error.code]).toEqual([kind, 'ERR_INVALID_ARGUMENT'])
  expect(`${buffer.toBuffer()}`).toBe('kept')
})
