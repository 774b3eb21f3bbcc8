import { BufferPool, createMarshaller } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'

const CAP = 65_536
/** An indent keeps a value on `JSON.stringify`, and leaves a string as it is. */
const nativeOn = (pool) => createMarshaller({ pool, space: 1 }).marshal
const loansOf = (pool) => pool.stats().hits + pool.stats().misses
/** A string whose JSON has `size` bytes, and ends with such characters. */
function sized(size, character) {
  const width = Buffer.byteLength(character)
  const count = Math.floor((size - 2) / width / 2)
  return 'x'.repeat(size - 2 - count * width) + character.repeat(count)
}

test("a process's first calls use the pool, from 2 KiB up to its cap", async () => {
  expect(await runFixture('first-loans')).toEqual({
    loans: [0, 1, 2, 2, 3],
    oversize: 0,
    inUse: 0,
    idle: 1,
    bytesHeld: CAP,
  })
})

test.each(['x', 'é', '€', '😀'])('no %s is cut at the edge of a buffer', (character) => {
  for (const cap of [CAP, 5000, 100_000]) {
    for (const edge of [8192, 16_384, cap]) {
      for (let size = edge - 6; size <= edge + 6; size++) {
        const pool = new BufferPool({ maxBufferSize: cap })
        const value = sized(size, character)
        for (let loans = 1; loans <= 2; loans++) {
          expect(nativeOn(pool)(value).equals(Buffer.from(`"${value}"`))).toBe(true)
          expect(loansOf(pool)).toBe(value.length + 2 <= cap ? loans : 0)
        }
        expect(pool.stats()).toMatchObject({
          inUse: 0,
          // Few enough characters may still be too many bytes.
          drops: { oversize: value.length + 2 <= cap && size > cap ? 2 : 0 },
          routes: { native: 2 },
        })
      }
    }
  }
})

test('a result is a copy, which a later call leaves alone', () => {
  const pool = new BufferPool()
  const values = ['a', 'b', 'c'].map((letter) => letter.repeat(5000))
  const results = values.map((value) => nativeOn(pool)(value))
  expect(results.map((result) => JSON.parse(result))).toEqual(values)
  expect(pool.stats()).toMatchObject({ hits: 2, misses: 1 })
})

test.each([
  [70_000, 100_000, 0],
  [100_000, 100_000, 0],
  [100_001, 131_072, 1],
])('under a cap of 100,000, writing %i bytes makes room for %i', (size, capacity, oversize) => {
  for (const data of ['x'.repeat(size), Buffer.alloc(size, 'x')]) {
    const pool = new BufferPool({ maxBufferSize: 100_000 })
    const buffer = pool.acquire()
    buffer.write(data)
    expect([buffer.capacity, buffer.toBuffer()]).toEqual([capacity, Buffer.from(data)])
    pool.release(buffer)
    expect(pool.stats()).toMatchObject({ idle: 1 - oversize, drops: { oversize } })
  }
})

test('a huge result has no effect on what later calls allocate', () => {
  const { marshal, marshalInto } = createMarshaller({
    pool: new BufferPool({ capacity: 100 }),
    maxBytes: 1e9,
  })
  const ofMegabytes = (count) => Array(count * 100).fill('x'.repeat(10_000))
  const target = Buffer.alloc(6e6)
  const huge = marshal(ofMegabytes(50))
  const before = process.memoryUsage().arrayBuffers
  marshalInto(ofMegabytes(5), target)
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e6)
  expect(huge.buffer.byteLength).toBe(huge.length)
})
