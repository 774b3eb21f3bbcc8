import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { buffer, text } from 'node:stream/consumers'
import { setImmediate as turn } from 'node:timers/promises'
import { BufferPool, createMarshaller } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { assertSameBytes, native } from '../support/routes.js'
import { row, rows } from '../support/rows.js'

const { stream } = createMarshaller()

async function chunksOf(readable) {
  const chunks = []
  await once(
    readable.on('data', (chunk) => chunks.push(chunk)),
    'end',
  )
  return chunks
}

test.each([
  ['rows', () => rows(20_000)],
  ['an envelope', () => ({ meta: 1, data: { rows: rows(20_000), total: 2 } })],
  ['a map', () => Object.fromEntries(rows(20_000).map((entry) => [entry.name, entry]))],
  ['a string', () => 'é"😀'.repeat(300_000)],
  [
    'strings in rows',
    () => rows(60).map((entry) => ({ ...entry, name: '\n'.repeat(entry.id * 3000) })),
  ],
  ['what toJSON gives', () => [{ toJSON: () => ({ rows: rows(20_000) }) }]],
])('the bulk in %s goes out in chunks of about 64 KiB', async (_name, make) => {
  for (let i = 0; i < 3; i++) {
    const chunks = await chunksOf(stream(make()))
    assertSameBytes(Buffer.concat(chunks), native(make()))
    for (const chunk of chunks.slice(0, -1)) {
      expect(chunk.length).toBeGreaterThanOrEqual(64 * 1024)
      expect(chunk.length).toBeLessThan(96 * 1024)
    }
  }
})

test('options hold across chunks', async () => {
  const marshaller = createMarshaller({ space: 2, escapeHtml: true, bigint: 'number' })
  const value = { rows: rows(3000), html: '<é>'.repeat(50_000), id: 1n }
  assertSameBytes(await buffer(marshaller.stream(value)), marshaller.marshal(value))
})

test('600 references to a 1 MiB string go past the string limit, on a few buffers', async () => {
  const pool = new BufferPool()
  const big = 'x'.repeat(2 ** 20)
  const [actual, expected] = [createHash('sha1'), createHash('sha1')]
  for await (const chunk of createMarshaller({ pool }).stream(Array(600).fill(big)))
    actual.update(chunk)
  for (let i = 0; i < 600; i++) expected.update(`${i ? ',' : '['}"${big}"`)
  expect(actual.digest('hex')).toBe(expected.update(']').digest('hex'))
  expect(pool.stats().misses).toBeLessThan(20)
})

test('a stalled reader stops the writing, and holds no pooled buffer', async () => {
  const pool = new BufferPool()
  let written = 0
  const counted = { toJSON: () => row(written++) }
  const readable = createMarshaller({ pool }).stream(Array(100_000).fill(counted))
  await once(readable, 'readable')
  for (let i = 0; i < 50; i++) await turn()
  expect(written).toBeLessThan(2000)
  expect(pool.stats().inUse).toBe(0)
  readable.destroy()
})

test('a hundred streams advance together, a little in each turn of the loop', async () => {
  const value = rows(3000)
  let finished = 0
  const all = Promise.all(
    Array.from({ length: 100 }, () => buffer(stream(value)).finally(() => finished++)),
  )
  await turn()
  expect(finished).toBeLessThan(50)
  for (const bytes of await all) assertSameBytes(bytes, native(value))
})

test.each([
  [[{ a: 1 }, 'x\n', undefined, [1]], '{"a":1}\n"x\\n"\nnull\n[1]\n'],
  [[], ''],
  [{ a: [1, 2] }, '{"a":[1,2]}\n'],
])('lines writes %j as NDJSON', async (value, expected) => {
  expect(await text(createMarshaller({ space: 2 }).stream(value, { lines: true }))).toBe(expected)
})

test('lines holds across chunks', async () => {
  const expected = rows(5000).map((entry) => `${JSON.stringify(entry)}\n`)
  expect(await text(stream(rows(5000), { lines: true }))).toBe(expected.join(''))
})

test.each([
  [
    {},
    { data: [...rows(5000), { ...row(1), id: 1n }] },
    { code: 'ERR_JSON_BIGINT', path: '/data/5000/id' },
  ],
  [{ maxBytes: 200_000 }, rows(5000), { code: 'ERR_JSON_TOO_LARGE' }],
  [{ maxBytes: 2 }, [1], { code: 'ERR_JSON_TOO_LARGE' }],
  [{}, undefined, { code: 'ERR_JSON_UNDEFINED' }],
])('a fault fails the stream and returns its buffers (%#)', async (options, value, expected) => {
  const pool = new BufferPool()
  await expect(buffer(createMarshaller({ pool, ...options }).stream(value))).rejects.toMatchObject(
    expected,
  )
  expect(pool.stats().inUse).toBe(0)
})

test('an unknown option is refused', () => {
  expect(() => stream([], { line: true })).toThrow(/"line"/)
})
