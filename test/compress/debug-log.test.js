import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, run } from '../support/child.js'

async function linesUnder(NODE_DEBUG) {
  const fixture = join(ROOT, 'test/fixtures/debug-log.js')
  const { stderr } = await run(process.execPath, [fixture], { env: { ...process.env, NODE_DEBUG } })
  return stderr.split('\n').filter(Boolean)
}

test('each response has one line, with its encoding and who made it, or the reason for none', async () => {
  const lines = await linesUnder('pooled-json')
  expect(lines[0]).toMatch(/^POOLED-JSON \d+: GET "\/gzip" 200 "text\/plain; charset=utf-8": /)
  const shortened = (line) => line.replace(/^.*?: \w+ (.*) 200 ".*": (?:not compressed, )?/, '$1 ')
  expect(lines.map(shortened)).toEqual([
    `"/gzip" gzip, by pooled-json's encoder`,
    '"/br" br, by zlib',
    '"/level" gzip, by zlib',
    `"/twice" gzip, by pooled-json's encoder`,
    `"/second" gzip, by pooled-json's encoder`,
    '"/json" br, by zlib',
    '"/small" since the body is under the threshold',
    '"/image" since the filter says no',
    '"/kept" since it has Cache-Control: no-transform',
    '"/own" since it already has a Content-Encoding',
    '"/off" since the option compress, or ctx.compress, is false',
    '"/page" since compress takes only JSON',
    '"/switch" since the option compress, or ctx.compress, is false',
    '"/wrapped" since earlier middleware has wrapped res.end, and counts on a string',
    '"/gzip/%s\\"" since the request is HEAD',
    '"/gzip/unasked" since the request has no Accept-Encoding',
    '"/gzip/other" since its Accept-Encoding prefers none of the encodings on offer',
  ])
})

test('without NODE_DEBUG, nothing is printed', async () => {
  expect(await linesUnder('')).toEqual([])
})
