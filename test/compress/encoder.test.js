import { gunzipSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { GZIP_PROPERTIES, gzip } from '../properties/gzip.js'
import { runFixture } from '../support/child.js'
import { rows } from '../support/rows.js'

test.each(GZIP_PROPERTIES)('%s', async (_name, property) => {
  await fc.assert(property, { seed: 20_240_301, numRuns: 25 })
})

test('every size up to two of the longest matches comes back', async () => {
  for (let size = 0; size < 540; size++) {
    for (const body of [Buffer.alloc(size), Buffer.alloc(size, '{"a":[1,22]},')]) {
      expect(gunzipSync(await gzip(body))).toEqual(body)
    }
  }
})

test.each([10, 100, 1000])('%i rows take at most a tenth more than under zlib', async (count) => {
  const body = Buffer.from(JSON.stringify(rows(count)))
  expect((await gzip(body)).length).toBeLessThan(1.1 * gzipSync(body).length)
})

test('the encoder is made at its first use, and its memory is fixed and under 2 MiB', async () => {
  const { before, memories, wasByEncoder } = await runFixture('encoder')
  expect([before, memories.length, wasByEncoder]).toEqual([0, 1, true])
  expect(memories[0]).toEqual({ isUnder2MiB: true, canGrow: false })
})

test('without WebAssembly, zlib serves', async () => {
  expect(await runFixture('encoder', { flags: ['--jitless'] })).toMatchObject({
    isRight: true,
    wasByEncoder: false,
  })
})
