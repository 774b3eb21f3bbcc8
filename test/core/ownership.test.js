import { setImmediate as turn } from 'node:timers/promises'
import { BufferPool } from '@pooled-json/core'
import { describe, expect, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { assertSameBytes, native, onRoute, ROUTES, warm } from '../support/routes.js'
import { row, rows } from '../support/rows.js'

describe.each(ROUTES)('on the %s route', (route) => {
  test('a result is never written again', () => {
    const { marshal } = onRoute(route)
    const values = [row(1), rows(100), rows(2000)]
    const kept = values.map((value) => marshal(value))
    for (let id = 0; id < 10_000; id++) marshal(id % 1000 ? row(id) : rows(1000))
    for (const [n, value] of values.entries()) assertSameBytes(kept[n], native(value))
  })

  test('no byte of an earlier user of the buffer gets into a result', () => {
    const pool = new BufferPool()
    const { marshal } = onRoute(route, { pool })
    for (const count of [0, 1, 2, 3, 700, 3000]) {
      const dirty = Array.from({ length: 8 }, () => pool.acquire())
      for (const buffer of dirty) buffer.write(Buffer.alloc(65_536, '"\\\0'))
      for (const buffer of dirty) pool.release(buffer)
      assertSameBytes(marshal(rows(count)), native(rows(count)))
    }
  })

  test('huge results own their memory, whatever the size of the one before', () => {
    const pool = new BufferPool()
    const { marshal, marshalInto } = onRoute(route, { pool })
    const values = [6000, 6000, 6100, 6180, 9000, 5000, 4200].map((count, n) =>
      Array(count).fill(`${n}`.repeat(1000)),
    )
    for (const [n, result] of values.map((value) => marshal(value)).entries()) {
      assertSameBytes(result, native(values[n]))
      expect(Buffer.from(result.buffer, result.length).some((byte) => byte !== 0)).toBe(false)
    }
    marshal(values[0])
    const target = Buffer.alloc(native(values[4]).length)
    marshalInto(values[4], target)
    assertSameBytes(target, native(values[4]))
    expect(pool.stats().inUse).toBe(0)
  })

  test.each(['result', 'error', 'stream'])(
    'no payload stays reachable after a %s',
    async (ending) => {
      const marshaller = warm(onRoute(route), { data: rows(2) })
      const references = await (async () => {
        const value = { data: [...rows(2000), { extra: { id: ending === 'error' ? 1n : 1 } }] }
        if (ending === 'error') expect(() => marshaller.marshal(value)).toThrow()
        else if (ending === 'stream') await marshaller.stream(value).toArray()
        else marshaller.marshal(value)
        const { data } = value
        return [value, data, data[0], data[0].createdAt, data.at(-1).extra].map(
          (part) => new WeakRef(part),
        )
      })()
      for (let i = 0; i < 20 && references.some((reference) => reference.deref()); i++) {
        await turn()
        globalThis.gc()
      }
      expect(references.filter((reference) => reference.deref())).toEqual([])
      expect(marshaller.marshal(1).toString()).toBe('1')
    },
  )
})

test('results that are dropped do not pile up until the whole heap is collected', async () => {
  // A writer that made no garbage on the heap would have Node 24 and later collect it six times.
  expect(await runFixture('sustained')).toBeLessThan(3)
})
