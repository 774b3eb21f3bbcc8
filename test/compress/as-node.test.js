// A compressed response acts as Node's own.

import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { Writable } from 'node:stream'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import { pooledJson } from '@pooled-json/express'
import express from 'express'
import session from 'express-session'
import fc from 'fast-check'
import Fastify from 'fastify'
import { describe, expect, onTestFinished, test } from 'vitest'
import { LIMIT, noise } from '../properties/gzip.js'
import { MISHAP_PROPERTIES } from '../properties/mishaps.js'
import { PLAIN_NODE_PROPERTIES } from '../properties/plain-node.js'
import { runFixture } from '../support/child.js'
import { accepting, counts, decoded } from '../support/compressing.js'
import { answerTo, PROTOCOLS, unpacked, ZSTD } from '../support/drop-in.js'
import { clientFor, read, serve, until } from '../support/http.js'

const PAGE = '<p>A page</p>'.repeat(200)
const LARGE = noise(0, LIMIT).toString('base64')
/** The client's encoding, and a body: made at once, in blocks, and by zlib. */
const BODIES = [
  ['a small gzip', 'gzip', PAGE],
  ['a large gzip', 'gzip', LARGE],
  ['br', 'br', PAGE],
  ...ZSTD.map((zstd) => [zstd, zstd, LARGE]),
]
const behind = (request, write) =>
  answerTo({ accepted: 'gzip', ...request }, (res, leave) => {
    compression({ zstd: true })(res.req, res, () => res.setHeader('Content-Type', 'text/html'))
    return write(res, leave)
  })

test.each(PLAIN_NODE_PROPERTIES)('%s', async (_name, property) => {
  await fc.assert(property, { seed: 20_240_301, numRuns: 150 })
})

test.each(MISHAP_PROPERTIES)('%s', async (_name, property) => {
  await fc.assert(property, { seed: 20_240_301, numRuns: 20, endOnFailure: true })
})

describe.each(['gzip', 'br', ...ZSTD])('under %s, while the client stalls', (accepted) => {
  const piece = noise(0, 40_000 * 250)
  const pieceAt = (n) => piece.subarray(n * 40_000, (n + 1) * 40_000)

  test('Writable.toWeb loses no piece', async () => {
    let n = 0
    const pull = (source) =>
      turn().then(() => (n < 250 ? source.enqueue(pieceAt(n++)) : source.close()))
    const write = (res) => new ReadableStream({ pull }).pipeTo(Writable.toWeb(res))
    expect(unpacked(await behind({ accepted, stallMs: 400 }, write)).equals(piece)).toBe(true)
  })

  test('writableNeedDrain holds a writer back', async () => {
    let waits = 0
    async function write(res) {
      for (let n = 0; n < 250; n++) {
        res.write(pieceAt(n))
        while (res.writableNeedDrain && ++waits) await once(res, 'drain')
      }
      res.end()
    }
    expect(unpacked(await behind({ accepted, stallMs: 50 }, write)).equals(piece)).toBe(true)
    expect(waits).toBeGreaterThan(50)
  })
})

describe.each(BODIES)('with %s', (_name, accepted, body) => {
  async function fastifyWith(options, handler) {
    const compress = compression({ zstd: true })
    const fastify = Fastify()
    fastify.addHook('onRequest', (request, reply, done) => compress(request.raw, reply.raw, done))
    await fastify.get('/', options, handler).listen({ host: '127.0.0.1', port: 0 })
    onTestFinished(() => fastify.close())
    return clientFor(fastify.server.address().port)('/', accepting(accepted))
  }

  test('Fastify skips the handler after a hook has answered', async () => {
    let runs = 0
    const preHandler = async (_request, reply) => void reply.code(401).send(body)
    const answer = await fastifyWith({ preHandler }, () => ++runs)
    expect([answer.status, decoded(answer) === body, runs]).toEqual([401, true, 0])
  })

  test.each([
    ['throws', () => Promise.reject(new Error('late'))],
    ['returns null', () => null],
  ])('Fastify keeps the body of a handler that sends, and then %s', async (_how, then) => {
    const answer = await fastifyWith({}, async (_request, reply) => reply.send(body) && then())
    expect([answer.status, decoded(answer) === body]).toEqual([200, true])
  })

  test('a late write is turned away while express-session saves', async () => {
    const store = new session.MemoryStore()
    const { set } = store
    const errors = []
    let response
    const writeLate = () => {
      for (const late of ['late', Buffer.from('late')]) {
        response.write(late, (error) => errors.push(error?.code))
      }
    }
    store.set = (...args) => sleep(5).then(() => [writeLate(), set.apply(store, args)])
    const sessions = session({ secret: 'test', resave: true, saveUninitialized: true, store })
    const app = express().use(sessions, compression({ zstd: true }), (_req, res) => {
      response = res.send(body)
      writeLate()
    })
    expect(decoded(await (await serve(app))('/', accepting(accepted))) === body).toBe(true)
    expect(errors).toEqual(Array(4).fill('ERR_STREAM_WRITE_AFTER_END'))
  })

  test.each([200, 304])('an error page can follow a head of %i that threw', async (statusCode) => {
    const answer = await behind({ accepted }, (res) => {
      Object.assign(res, { statusCode, statusMessage: 'a\nb' })
      expect(() => res.end(body)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_CHAR' }))
      Object.assign(res, { statusCode: 500, statusMessage: 'Failed' }).end('failed')
    })
    expect([answer.status, `${unpacked(answer)}`]).toEqual([500, 'failed'])
  })

  test('so it can under compress', async () => {
    const app = express()
      .use(pooledJson({ compress: accepted }), (_req, res) =>
        Object.assign(res, { statusMessage: 'a\nb' }).json(body),
      )
      .use((_error, _req, res, _next) => res.writeHead(500, 'Failed').end('failed'))
    const answer = await (await serve(app))('/', accepting(accepted))
    expect([answer.status, decoded(answer)]).toEqual([500, 'failed'])
  })

  test('trailers need no Trailer header', async () => {
    const send = (_req, res) => res.addTrailers({ Sum: '7' }) ?? res.json(body)
    for (const middleware of [compression({ zstd: true }), pooledJson({ compress: accepted })]) {
      const request = await serve(express().use(middleware, send))
      const response = await request.open('/', accepting(accepted))
      expect(decoded(await read(response)) === `"${body}"`).toBe(true)
      expect(response.trailers).toEqual({ sum: '7' })
    }
  })

  test.each(Object.keys(PROTOCOLS))(
    'over %s, a write fails once the client has left',
    async (protocol) => {
      await behind({ accepted, protocol }, async (res, leave) => {
        res.writeHead(200, { 'Content-Length': 2 * body.length }).write(body)
        await leave()
        const error = await new Promise((done) => expect(res.write(body, done)).toBe(false))
        expect(error.code).toBe('ERR_STREAM_DESTROYED')
      })
    },
  )

  test('an uncork after end does not keep the rest back', async () => {
    const write = (res) => [res.cork(), res.end(body), res.uncork()]
    expect(`${unpacked(await behind({ accepted }, write))}` === body).toBe(true)
  })

  test.each(['response', 'socket'])(
    'a cork on the %s in mid-stream ends with the body',
    async (what) => {
      async function write(res) {
        await sleep(15, res.write('x'))
        const corked = what === 'socket' ? res.socket : res
        corked.cork()
        res.write(LARGE)
        res.end(body)
      }
      expect(`${unpacked(await behind({ accepted }, write))}` === `x${LARGE}${body}`).toBe(true)
    },
  )

  test('no drain comes after an end from a drain listener', async () => {
    const piece = noise(1, 2 ** 17)
    let drains = 0
    await behind({ accepted }, (res) => {
      while (res.write(piece));
      res.on('drain', () => ++drains === 1 && [res.write(piece), res.end(body)])
    })
    expect(drains).toBe(1)
  })

  test('80,000 writes in one loop are called back in order', async () => {
    let next = 0
    await behind({ accepted }, (res) => {
      for (let n = 0; n < 80_000; n++) res.write('sixteen bytes...', () => n === next && next++)
      res.end()
    })
    expect(next).toBe(80_000)
  })

  test('end takes out every cork', async () => {
    const write = (res) => [res.cork(), res.cork(), res.write(body), res.end()]
    expect(`${unpacked(await behind({ accepted }, write))}` === body).toBe(true)
  })
})

test('a cork after end does not keep the rest back', async () => {
  expect(`${unpacked(await behind({}, (res) => res.end(LARGE).cork()))}` === LARGE).toBe(true)
})

test.each([
  ['a head', (res) => res.writeHead(205, { 'Content-Type': 'text/plain' }).end()],
  ['an empty write', (res) => [Object.assign(res, { statusCode: 205 }).write(''), res.end()]],
])('a 205 with %s has no body', async (_how, write) => {
  const { headers, bytes } = await behind({}, write)
  expect([headers['content-encoding'], bytes.length]).toEqual([undefined, 0])
})

test('any number of pipelined streams add one listener to their socket', async () => {
  const listeners = []
  const closed = []
  const { port } = await serve((req, res) =>
    compression()(req, res, () => {
      res.setHeader('Content-Type', 'text/plain').write(LARGE, () => {})
      res.end(() => closed.push(res))
      listeners.push(req.socket.listenerCount('close'))
    }),
  )
  const socket = connect(port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\nHost: test\r\nAccept-Encoding: gzip\r\n\r\n'.repeat(15))
  await until(() => listeners.length === 15)
  socket.destroy()
  expect(listeners.at(-1)).toEqual(listeners[1])
  await until(() => closed.length === 15)
})

test.each(
  ['node:test', 'node:test, reset', 'sinon', 'only setTimeout'].flatMap((fake) => [
    [fake, 'before'],
    [fake, 'after'],
  ]),
)('pieces arrive under the fake timers of %s, set %s the import', async (...args) => {
  expect(await runFixture('fake-timers', { args, timeout: 20_000 })).toEqual([
    'gzip 5',
    'br 5',
    'gzip 5',
    'gzip 20000000',
  ])
})

test("a write is called back under Jest's fake process.nextTick", async () => {
  expect(await runFixture('fake-next-tick', { timeout: 20_000 })).toEqual([10, 300_000])
})

test.each(['image/png', 'text/html'])(
  'a list of headers keeps each cookie, on %s',
  async (type) => {
    const cookies = Object.freeze(['a=1', 'b=2'])
    const pairs = [
      ['Set-Cookie', cookies],
      ['Content-Type', type],
      ['set-cookie', 'c=3'],
    ]
    for (const list of [pairs, pairs.flat()]) {
      const { headers } = await behind({}, (res) => res.writeHead(200, list).end(PAGE))
      expect([headers['set-cookie'], headers['content-type']]).toEqual([
        ['a=1', 'b=2', 'c=3'],
        type,
      ])
    }
  },
)

test('a gzip stream with a short rest has really ended when end returns', async () => {
  const answer = await behind({}, async (res) => {
    await turn(res.write(PAGE), res.flush())
    res.end(PAGE)
    expect([res.finished, Object.hasOwn(res, 'writableEnded')]).toEqual([true, false])
  })
  expect(`${unpacked(answer)}`).toBe(PAGE + PAGE)
})

test('server.close() leaves a pipelined response that waits behind a large one', async () => {
  const server = createServer((req, res) =>
    compression()(req, res, () => {
      res.setHeader('Content-Type', 'text/plain')
      if (req.url === '/large') res.end(LARGE, () => sleep(10).then(() => server.emit('free')))
      else server.close().once('free', () => res.end('the last word'))
    }),
  )
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const socket = connect(server.address().port, '127.0.0.1')
  socket.write('GET /large HTTP/1.1\r\nHost: test\r\nAccept-Encoding: br\r\n\r\n')
  socket.write('GET /next HTTP/1.1\r\nHost: test\r\nConnection: close\r\n\r\n')
  expect(`${Buffer.concat(await socket.toArray()).subarray(-30)}`).toContain('the last word')
})

describe('server.close() lets a client that is behind read to the end', () => {
  /**
   * Holds the server's writes back after the first `free` of them, as a full socket does, whatever the size of this
   * machine's socket buffers.
   */
  function clog(socket, free) {
    const held = []
    for (const name of ['_write', '_writev']) {
      const real = socket[name].bind(socket)
      socket[name] = (...args) => (free-- > 0 ? real(...args) : held.push(() => real(...args)))
    }
    return {
      held,
      open: () => delete socket._write && delete socket._writev && held.shift()(),
    }
  }

  async function readThroughClose({ accepted, free = 0 }, body, send) {
    const server = createServer()
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const answer = clientFor(server.address().port)('/', accepting(accepted))
    const [req, res] = await once(server, 'request')
    const { held, open } = clog(req.socket, free)
    compression({ zstd: true })(req, res, () => res.setHeader('Content-Type', 'text/plain'))
    await send(res, () => until(() => held.length > 0))
    const closed = once(server.close(), 'close')
    open()
    expect(unpacked(await answer).equals(body)).toBe(true)
    await closed
  }

  test('of an event stream', () => {
    const events = noise(0, 100_000)
    return readThroughClose(
      { accepted: 'gzip' },
      Buffer.concat([events, Buffer.from('bye')]),
      async (res, isFull) => {
        res.write(events)
        res.flush()
        await isFull()
        res.end('bye')
      },
    )
  })

  // In gzip, the first block must wait for `drain`, so the response ends late however fast the machine is. The second
  // compresses to almost nothing, so only the last one fills the socket.
  test.each([{ accepted: 'gzip', free: 1 }, ...ZSTD.map((accepted) => ({ accepted }))])(
    'of a large body in $accepted',
    (client) => {
      const body = Buffer.concat([noise(0, 2 ** 17), Buffer.alloc(2 ** 17, 'a'), noise(1, 120_000)])
      return readThroughClose(client, body, async (res, isFull) => {
        const { bytesIn } = counts()
        res.end(body)
        await until(() => counts().bytesIn - bytesIn === body.length)
        await isFull()
      })
    },
  )
})

describe.each([['gzip', 350_000], ['gzip', 3e6], ...ZSTD.map((accepted) => [accepted, 100_000])])(
  'nothing is written after the real end, in %s at %i bytes',
  (accepted, size) => {
    test.each(['in the first write', 'after end'])('if the connection breaks %s', async (when) => {
      const errors = []
      const answer = answerTo({ accepted }, async (res, leave) => {
        const { socket, write } = res
        const { _destroy } = socket
        // A broken socket emits `close` only later. This makes that gap last until the response has ended.
        let close
        socket._destroy = (...args) => {
          close = () => _destroy.apply(socket, args)
        }
        res.on('error', (error) => errors.push(error.code))
        res.write = (bytes) => {
          write.call(res, bytes)
          if (when === 'in the first write') socket.destroy()
          return true
        }
        compression({ zstd: true })(res.req, res, () => res.setHeader('Content-Type', 'text/plain'))
        res.end(noise(0, size))
        if (when === 'after end') socket.destroy()
        await until(() => close && res.finished)
        await new Promise((resolve) => setTimeout(resolve, 10))
        const closed = leave()
        close()
        await closed
      })
      await answer
      expect(errors).toEqual([])
    })
  },
)
