import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'

const nativeRecurses = Number.parseInt(process.versions.node, 10) < 25
const BOUNDED = { isUnder16MiB: true, learnsOn: true }

test.each([
  ['deep', nativeRecurses ? 'ERR_JSON_TOO_DEEP' : 'same'],
  ['doubling lists', 'ERR_JSON_TOO_LARGE'],
  ['doubling objects', 'ERR_JSON_TOO_LARGE'],
  ['late cycle', 'ERR_JSON_CYCLE'],
  ['million keys', 'same'],
  ['sparse', 'ERR_JSON_TOO_LARGE'],
  ['new shapes', BOUNDED],
  ['new hot shapes', BOUNDED],
  ['hostile text', true],
  ['pollution', ['same', 'same', '[{"id":0}]', '[{"id":0}]']],
  ['deep schema', 'ERR_SCHEMA_TOO_LARGE'],
  ['doubling schema', 'ERR_SCHEMA_TOO_LARGE'],
  ['doubling references', 'same'],
  ['many conditions', 'same'],
])('%s ends in %j, in a small heap', async (name, expected) => {
  const flags = ['--expose-gc', '--max-old-space-size=384']
  expect(await runFixture('limits', { flags, args: [name] })).toEqual(expected)
})
