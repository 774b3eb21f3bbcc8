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
          drops: { oversize: 0 },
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
