import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'

test('no request outlives its response in the old generation', async () => {
  const shares = Object.entries(await runFixture('young-garbage', { flags: ['--expose-gc'] }))
  expect(shares).toHaveLength(10)
  expect(shares.filter(([, share]) => share > 0.5)).toEqual([])
})

test('nor does one behind compression()', async () => {
  const shares = await runFixture('young-garbage', { flags: ['--expose-gc'], args: ['drop-in'] })
  expect([shares['Express, whole'], shares['Koa, whole']].map((share) => share <= 0.5)).toEqual([
    true,
    true,
  ])
})
