import { once } from 'node:events'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import { crc32 } from 'node:zlib'
import compression, { gzipSync } from '@pooled-json/compression'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { LIMIT, noise } from '../properties/gzip.js'
import { GZIP_STREAM_PROPERTIES } from '../properties/gzip-streams.js'
import { runFixture } from '../support/child.js'
import { ownClock } from '../support/clock.js'
import { accepting, counts, decoded, HOSTS } from '../support/compressing.js'
import { isByOurEncoder } from '../support/drop-in.js'
import { serve, until } from '../support/http.js'
import { GUNZIPS, receiving } from '../support/inflating.js'
import { rows } from '../support/rows.js'

const GZIP = accepting('gzip')
const LARGE = rows(8000)
const TEXT = JSON.stringify(LARGE)
const serveText = (write) =>
  serve((req, res) =>
    compression()(req, res, () => write(res.setHeader('Content-Type', 'text/plain'))),
  )

test.each(GZIP_STREAM_PROPERTIES)('%s', async (_name, property) => {
  await fc.assert(property, { seed: 20_240_301, numRuns: 40 })
})

test.each([
  ['none', noise(1, 300)],
  ['fixed codes', 'data: {"word":"hello"}\n\n'],
  ['fixed codes', Buffer.concat(Array(3).fill(noise(1, 200).map((byte) => byte % 144)))],
  ['its own', noise(1, 40).map((byte) => 200 + (byte % 4))],
  ['its own', TEXT.slice(0, 3000)],
])('a block takes %s, if that is shortest', (codes, body) => {
  const type = (gzipSync(body)[10] >> 1) & 3
  expect(['none', 'fixed codes', 'its own'][type]).toBe(codes)
})

test.each(Object.entries(GUNZIPS))('%s reads a gzipSync of many blocks', (_name, gunzip) => {
  const body = Buffer.concat([Buffer.from(TEXT), noise(1, LIMIT), Buffer.from(TEXT)])
  expect(gunzip(gzipSync(body)).equals(body)).toBe(true)
})

describe.each(HOSTS)('%s', (_name, { pooledJson, serveBody }) => {
  test('a large body under compress is ours, and has a length', async () => {
    const answer = await (await serveBody([pooledJson({ compress: 'gzip' })], () => LARGE))(
      '/',
      GZIP,
    )
    expect([isByOurEncoder(answer), decoded(answer) === TEXT]).toEqual([true, true])
    expect(+answer.headers['content-length']).toBe(answer.bytes.length)
  })

  test('a streamed body under compress is ours', async () => {
    const stack = [pooledJson({ compress: 'gzip', stream: true })]
    const answer = await (await serveBody(stack, () => LARGE))('/', GZIP)
    expect([isByOurEncoder(answer), decoded(answer) === TEXT]).toEqual([true, true])
  })
})

test('many large bodies share the time of each turn', async () => {
  const responses = []
  const request = await serveText((res) => responses.push(res))
  const answers = Array.from({ length: 40 }, () => request('/', GZIP))
  await until(() => responses.length === answers.length)
  const body = Buffer.from(TEXT)
  // Each look at the clock takes half a millisecond, so 2 ms are four blocks at the most.
  await ownClock(0.5)
  for (const res of responses) res.end(body)
  await turn()
  let most = 0
  for (let sent = counts().bytesOut; responses.some((res) => !res.writableFinished); ) {
    await turn()
    most = Math.max(most, counts().bytesOut - sent)
    sent = counts().bytesOut
  }
  const [{ bytes }] = await Promise.all(answers)
  // A block of each in every turn would be five bodies.
  expect(most).toBeLessThan(bytes.length)
})

test('an event of under 32 KiB does not wait behind large bodies', async () => {
  const responses = []
  const request = await serveText((res) => responses.push(res))
  const answers = Array.from({ length: 20 }, () => request('/', GZIP))
  await until(() => responses.length === answers.length)
  const [events, ...downloads] = responses
  await ownClock(0.5)
  for (const res of downloads) res.end(TEXT)
  for (let n = 0; n < 3; n++) {
    const { bytesWritten } = events.socket
    events.write(TEXT.slice(0, 32_000))
    await turn(events.flush())
    expect(events.socket.bytesWritten).toBeGreaterThan(bytesWritten)
  }
  expect(downloads.some((res) => res.writableFinished)).toBe(false)
  events.end()
  await Promise.all(answers)
})

test('history buffers are reused however a stream ends, and an idle pool empties', async () => {
  expect(await runFixture('history-pool')).toEqual({
    first: 1,
    ended: 0,
    left: 0,
    destroyed: 0,
    failed: 0,
    abandoned: 0,
    'after a pause': 1,
  })
})

test("a reused history buffer shows nothing of another stream's bytes", async () => {
  const secret = noise(7, 20_000)
  const request = await serveText(async (res) => {
    const first = res.req.url === '/secret' ? secret : noise(8, 3000)
    await turn(res.write(first), res.flush())
    res.end(secret)
  })
  const alone = await request('/', GZIP)
  await request('/secret', GZIP)
  expect((await request('/', GZIP)).bytes).toEqual(alone.bytes)
  expect(alone.bytes.length).toBeGreaterThan(23_000)
})

test('an idle stream holds a few KiB after a burst, and still knows what it sent last', async () => {
  const responses = []
  const request = await serveText((res) => responses.push(res.write('a') && res))
  const clients = await Promise.all(Array.from({ length: 100 }, () => request.open('/', GZIP)))
  const watched = receiving(clients.pop())
  for (const client of clients) client.resume()
  const last = noise(1, 500).toString('hex')
  const burst = Buffer.from(TEXT.slice(0, 200_000) + last)
  async function held() {
    for (let n = 0; n < 2; n++) await turn(globalThis.gc())
    return process.memoryUsage().arrayBuffers
  }
  const before = await held()
  for (const res of responses) res.write(burst)
  await until(() => watched.soFar().length > burst.length)
  let each = Number.POSITIVE_INFINITY
  for (let tries = 0; tries < 50 && each > 8192; tries++) {
    await sleep(100)
    each = ((await held()) - before) / responses.length
  }
  expect(each).toBeLessThan(8192)
  const { length } = watched.bytes()
  for (const res of responses) res.end(last)
  await watched.ended
  expect(`${watched.soFar()}` === `a${burst}${last}`).toBe(true)
  expect(watched.bytes().length - length).toBeLessThan(50)
})

test('a stream past 4 GiB ends with its checksum, and its size modulo 2³²', async () => {
  const piece = Buffer.alloc(2 ** 24)
  const request = await serveText(async (res) => {
    for (let n = 0; n < 256; n++) {
      if (!res.write(piece)) await once(res, 'drain')
    }
    res.end('seven b')
  })
  const trailer = (await request('/', GZIP)).bytes.subarray(-8)
  // 2³² - 1 zeros bring CRC-32 back to where it began, so one zero stands for them all.
  expect([trailer.readUInt32LE(0), trailer.readUInt32LE(4)]).toEqual([crc32('\0seven b'), 7])
})
