import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'

const nativeRecurses = Number.parseInt(process.versions.node, 10) < 25
const BOUNDED = { isUnder16MiB: true, learnsOn: true }

test.each([
  ['deep', nativeRecurses ? 'ERR_JSON_TOO_DEEP' : 'same'],
  ['deep data that ends in a model', true],
  ['endless nested calls', true],
  ['endless replacer', 'ERR_JSON_TOO_DEEP'],
  ['endless cursors', 'ERR_JSON_TOO_DEEP'],
  ['endless list', 'ERR_JSON_TOO_LARGE'],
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

test.each(['toJSON', 'getter', 'a getter that keeps its result', 'Proxy'])(
  'a value that never ends through %s fails early, in a small heap',
  async (name) => {
    const { outcomes, most } = await runFixture('endless', {
      flags: ['--max-old-space-size=128'],
      args: [name],
    })
    expect(outcomes).toEqual(['RangeError ERR_JSON_TOO_DEEP'])
    // `JSON.stringify` goes up to 5,700 levels deep, and is measured once. The walker then goes as far.
    expect(most).toBeLessThan(20_000)
  },
)

test.each([[[]], [['--stack-size=4000']]])(
  'whatever JSON.stringify can write through toJSON is written, with the flags %j',
  async (flags) => {
    expect(await runFixture('limits', { flags, args: ['deep toJSON'] })).toBe('same')
  },
)
