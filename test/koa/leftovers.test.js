import { setImmediate as turn } from 'node:timers/promises'
import { compression } from '@pooled-json/koa'
import { expect, test } from 'vitest'

async function warningsOf(options) {
  const warnings = []
  const note = ({ code, message }) => warnings.push(`${code} ${message}`)
  process.on('warning', note)
  compression(options)
  await turn()
  process.off('warning', note)
  return warnings
}

test.each(['gzip', 'identity', '*'])(
  "koa-compress's defaultEncoding: %j names our option",
  (value) => {
    expect(() => compression({ defaultEncoding: value })).toThrow(
      expect.objectContaining({
        code: 'ERR_INVALID_OPTION',
        message: expect.stringContaining('enforceEncoding'),
      }),
    )
  },
)

test.each([
  [{ gzip: { level: 1 } }, /"gzip".*level/],
  [{ deflate: false }, /"deflate".*level/],
  [{ br: false }, /"br".*brotli/],
  [{ zstd: () => ({}) }, /"zstd".*no function/],
  [{ encodingPreference: ['br'] }, /"encodingPreference".*brotli/],
  [{ wildcardAcceptEncoding: ['gzip'] }, /"wildcardAcceptEncoding".*leave it out/],
  [{ enforceEncoding: '*' }, /"enforceEncoding".*'gzip'/],
  [
    { gzip: {}, br: {}, enforceEncoding: 'zstd' },
    /^POOLED_JSON_IGNORED_OPTION.*"gzip".*"br".*"enforceEncoding"/,
  ],
])('%j gives one warning that says what to write', async (options, message) => {
  expect(await warningsOf(options)).toEqual([expect.stringMatching(message)])
})

test.each([
  undefined,
  null,
  { enforceEncoding: 'identity' },
  { zstd: true, enforceEncoding: 'zstd' },
  { zstd: {} },
  { zstd: false },
  { level: 1, defaultEncoding: 'utf8' },
])('%j gives none', async (options) => expect(await warningsOf(options)).toEqual([]))
