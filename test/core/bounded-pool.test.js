import { BoundedPool } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { thrownBy } from '../support/routes.js'

const poolOf = (capacity) => new BoundedPool(capacity, () => ({}))

test('lends the item that was released last', () => {
  const pool = poolOf(2)
  const [first, second] = [pool.acquire(), pool.acquire()]
  pool.release(first)
  pool.release(second)
  expect(pool.acquire()).toBe(second)
  expect(pool.acquire()).toBe(first)
})

test.each([0, 1, 3])('lends past a capacity of %i, and keeps no more', (capacity) => {
  const pool = poolOf(capacity)
  const items = Array.from({ length: 4 }, () => pool.acquire())
  expect(new Set(items).size).toBe(4)
  expect(items.map((item) => pool.release(item))).toEqual(items.map((_, n) => n < capacity))
  expect([pool.size, pool.capacity]).toEqual([capacity, capacity])
})

test.each([0, 1])('refuses a double release at a capacity of %i', (capacity) => {
  const pool = poolOf(capacity)
  const item = pool.acquire()
  pool.release(item)
  expect(thrownBy(() => pool.release(item)).code).toBe('ERR_POOL_DOUBLE_RELEASE')
})

test.each([[{}], [poolOf(1).acquire()], [undefined], [7]])(
  'refuses the foreign item %j',
  (item) => {
    expect(thrownBy(() => poolOf(1).release(item)).code).toBe('ERR_POOL_FOREIGN_ITEM')
  },
)

test('refuses any use after close', () => {
  const pool = poolOf(2)
  const item = pool.acquire()
  pool.release(pool.acquire())
  pool.close()
  expect(pool.size).toBe(0)
  expect(thrownBy(() => pool.acquire()).code).toBe('ERR_POOL_CLOSED')
  expect(thrownBy(() => pool.release(item)).code).toBe('ERR_POOL_CLOSED')
})

test('names a bad argument', () => {
  expect(() => poolOf(-1)).toThrow(/capacity/)
  expect(() => poolOf(1.5)).toThrow(/capacity/)
  expect(() => new BoundedPool(1)).toThrow(/factory/)
})
