import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import compression from '@pooled-json/compression'
import original from 'compression'
import { createElement as h, Suspense, use } from 'react'
import { renderToPipeableStream } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { noise } from '../properties/gzip.js'
import { accepting } from '../support/compressing.js'
import { answerTo, isByOurEncoder, unpacked } from '../support/drop-in.js'
import { serve, until } from '../support/http.js'
import { receiving } from '../support/inflating.js'

const EVENTS = 'text/event-stream'
const eventOf = (n) => `data: {"type":"text-delta","id":"a1","delta":"w${n % 97} "}\n\n`
const behind = (middleware, accepted, type, write) =>
  answerTo({ accepted }, (res) => {
    middleware(res.req, res, () => res.setHeader('Content-Type', type))
    return write(res)
  })

/** Gives the response, and what its client has read so far. */
async function opened(accepted, headers) {
  let response
  let client
  const request = await serve((req, res) =>
    compression()(req, res, () => {
      response = res
      for (const pair of Object.entries(headers)) res.setHeader(...pair)
    }),
  )
  request.open('/', accepting(accepted)).then((answer) => {
    client = receiving(answer)
  })
  await until(() => response)
  return { res: response, text: () => `${client?.soFar()}`, client: () => client }
}

describe.each(['gzip', 'deflate', 'br'])('under %s', (encoding) => {
  test('short events, one in each turn, take under half of their size', async () => {
    const answer = await behind(compression(), encoding, EVENTS, async (res) => {
      for (let n = 0; n < 300; n++) await turn(res.write(eventOf(n)))
      res.end()
    })
    expect(`${unpacked(answer)}`).toBe(Array.from({ length: 300 }, (_, n) => eventOf(n)).join(''))
    expect(answer.bytes.length).toBeLessThan(unpacked(answer).length / 2)
  })

  test('bursts of events take about what they take behind the package', async () => {
    async function write(res) {
      for (let n = 1; n <= 2000; n++) {
        res.write(`data: {"count":${n}}\n\n`)
        if (n % 100 === 0) await turn(res.flush())
      }
      res.end()
    }
    const ours = await behind(compression(), encoding, EVENTS, write)
    const theirs = await behind(original(), encoding, EVENTS, write)
    expect(unpacked(ours)).toEqual(unpacked(theirs))
    expect(ours.bytes.length).toBeLessThan(1.2 * theirs.bytes.length)
  })

  test('each word arrives without a flush', async () => {
    const { res, text } = await opened(encoding, { 'Content-Type': 'text/plain' })
    for (const word of ['One ', 'word ', 'at ', 'a ', 'time']) {
      res.write(word)
      await until(() => text().endsWith(word))
    }
    expect([res.end().getHeader('content-encoding'), text()]).toEqual([
      encoding,
      'One word at a time',
    ])
  })

  test.each([150_000, 300_000])('%i bytes of a longer Content-Length arrive', async (size) => {
    const headers = { 'Content-Type': 'text/plain', 'Content-Length': size + 50_000 }
    const { res, text } = await opened(encoding, headers)
    res.write('x'.repeat(size))
    await until(() => text().length === size)
    expect(res.end('y'.repeat(50_000)).getHeader('content-encoding')).toBe(encoding)
  })

  test('several flushes in one turn count as one', async () => {
    const write = (flushes) => async (res) => {
      for (let part = 0; part < 3; part++) {
        for (let n = 1; n <= 20; n++) {
          res.write(eventOf(n))
          if (n % (20 / flushes) === 0) res.flush()
        }
        await turn()
      }
      res.end()
    }
    const once = await behind(compression(), encoding, 'text/plain', write(1))
    expect((await behind(compression(), encoding, 'text/plain', write(20))).bytes).toEqual(
      once.bytes,
    )
  })
})

test.each([
  ['a flush', 'text/html', (res) => res.flush()],
  ['an event', EVENTS, () => {}],
])('%s leaves by the end of its turn', async (_name, type, then) => {
  const { res } = await opened('gzip', { 'Content-Type': type })
  for (let n = 0; n < 3; n++) {
    const { bytesWritten } = res.socket
    res.write(eventOf(n))
    await turn(then(res))
    expect(res.socket.bytesWritten).toBeGreaterThan(bytesWritten)
  }
  res.end()
})

test("React's shell arrives before what is suspended, and each part as it resolves", async () => {
  const { res, text, client } = await opened('gzip', { 'Content-Type': 'text/html' })
  const resolvers = []
  const Part = ({ words }) => h('p', null, use(words))
  const parts = [0, 1].map((key) => {
    const words = new Promise((resolve) => resolvers.push(resolve))
    return h(Suspense, { key, fallback: `Loading ${key}` }, h(Part, { words }))
  })
  const page = renderToPipeableStream(h('html', null, h('body', null, parts)), {
    onShellReady: () => page.pipe(res),
  })
  await until(() => text().includes('Loading 1'))
  resolvers[1]('The second part')
  await until(() => text().includes('The second part'))
  const long = 'The first part. '.repeat(20_000)
  resolvers[0](long)
  await client().ended
  const answer = { headers: { 'content-encoding': 'gzip' }, bytes: client().bytes() }
  expect([isByOurEncoder(answer), text().includes(long)]).toEqual([true, true])
  expect(`${unpacked(answer)}`).toMatch(/<\/html>$/)
})

test('a piece that nobody flushes leaves before a timer of 20 ms that is set after its turn', async () => {
  const { res } = await opened('gzip', { 'Content-Type': 'text/plain' })
  for (const word of ['one', 'two']) {
    const { bytesWritten } = res.socket
    await turn(res.write(word))
    // Timers fire in the order in which they are due, however late that is.
    await sleep(20)
    expect(res.socket.bytesWritten).toBeGreaterThan(bytesWritten)
  }
  res.end()
})

test.each([
  ['a tiny event', 'data: a\n\n'],
  ['random bytes', noise(1, 300)],
  ['as many as fill a stored block', noise(1, 65_535)],
  ['more of them', noise(1, 150_000)],
])('a flush after %s ends with the sync marker', async (_name, piece) => {
  const { res, client } = await opened('gzip', { 'Content-Type': EVENTS })
  res.write(piece)
  await until(() => client()?.soFar().length === piece.length)
  await until(() => client().bytes().subarray(-4).toString('hex') === '0000ffff')
  res.end()
  await client().ended
  expect(gunzipSync(client().bytes())).toEqual(Buffer.from(piece))
})
