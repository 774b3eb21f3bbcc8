// The connection is not the only source of `drain` events: middleware, the app and some hosts emit their own.

import { once } from 'node:events'
import { pipeline, Readable, Transform, Writable } from 'node:stream'
import { setImmediate as turn } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import theirs from 'compression'
import express from 'express'
import session from 'express-session'
import inject from 'light-my-request'
import { describe, expect, test } from 'vitest'
import { noise } from '../properties/gzip.js'
import { accepting } from '../support/compressing.js'
import { answerTo, PROTOCOLS, unpacked, ZSTD } from '../support/drop-in.js'
import { serve } from '../support/http.js'

const PARTS = Array.from({ length: 12 }, (_, n) =>
  n % 6 < 3 ? Buffer.alloc(65_536, `${n}`) : noise(n, 65_536),
)
const BODY = Buffer.concat(PARTS)

function compress(res) {
  compression({ zstd: true })(res.req, res, () => res.setHeader('Content-Type', 'text/plain'))
  return res
}

const LATER_MIDDLEWARE = {
  'a Transform'(res) {
    const { write, end } = res
    const transform = new Transform({
      transform: (chunk, _encoding, done) => setImmediate(done, null, chunk),
    })
    transform.on('data', (chunk) => write.call(res, chunk))
    transform.on('end', () => end.call(res)).on('drain', () => res.emit('drain'))
    res.write = (chunk) => transform.write(chunk)
    res.end = () => transform.end()
  },
  'a throttle'(res) {
    const { write, end } = res
    res.write = (chunk) => {
      setImmediate(() => [write.call(res, chunk), res.emit('drain')])
      return false
    }
    res.end = () => setImmediate(() => end.call(res))
  },
}

describe.each(['gzip', 'br', ...ZSTD])('in %s', (accepted) => {
  describe.each(Object.keys(PROTOCOLS))('over %s', (protocol) => {
    test.each(Object.keys(LATER_MIDDLEWARE))('the drain of %s reaches a pipe', async (name) => {
      const answer = await answerTo({ protocol, accepted, stallMs: 20 }, (res) => {
        LATER_MIDDLEWARE[name](compress(res))
        Readable.from(PARTS).pipe(res)
      })
      expect(answer.headers['content-encoding']).toBe(accepted)
      expect(unpacked(answer).equals(BODY)).toBe(true)
    })
  })

  test.each([
    ['whole', (res) => res.end(BODY)],
    ['piped', (res) => Readable.from(PARTS).pipe(res)],
  ])('light-my-request streams a large body that is sent %s', async (_how, send) => {
    const options = { url: '/', payloadAsStream: true, ...accepting(accepted) }
    const answer = await inject((_req, res) => void send(compress(res)), options)
    const bytes = Buffer.concat(await answer.stream().toArray())
    expect(answer.headers['content-encoding']).toBe(accepted)
    expect(unpacked({ headers: answer.headers, bytes }).equals(BODY)).toBe(true)
  })
})

test("the app's own drain reaches its listener, also once the client has left", async () => {
  let heard = 0
  await answerTo({ accepted: 'gzip', stallMs: Number.POSITIVE_INFINITY }, async (res, leave) => {
    compress(res).write('begun')
    res.flush()
    await turn()
    res.on('drain', () => heard++).emit('drain')
    expect(heard).toBe(1)
    res.socket.cork()
    res.write(noise(0, 200_000))
    await Promise.all([once(res, 'close'), leave()])
    res.emit('drain')
  })
  expect(heard).toBe(2)
})

/** Given a generator, `pipeline` takes a `drain` after `end` for the finish, and destroys the response. */
function generate(res, body, partSize) {
  function* parts() {
    for (let at = 0; at < body.length; at += partSize) yield body.subarray(at, at + partSize)
  }
  pipeline(parts, res, () => {})
}

function slowSessions() {
  const store = new session.MemoryStore()
  store.set = (_id, _session, done) => setTimeout(done, 20)
  return session({ secret: 'test', resave: true, saveUninitialized: true, store })
}

describe.each(['gzip', 'br', ...ZSTD])('behind earlier middleware, in %s', (accepted) => {
  const body = noise(0, 1_080_000)

  describe.each([
    ['express-session', () => [slowSessions()]],
    ['the package compression', () => [theirs()]],
    ['both', () => [slowSessions(), theirs()]],
  ])('%s', (_name, earlier) => {
    async function expectWhole(send) {
      const request = await serve(express().use(earlier(), (_req, res) => send(compress(res))))
      const answer = await request('/', accepting(accepted))
      expect(answer.headers['content-encoding']).toBe(accepted)
      expect(unpacked(answer).equals(body)).toBe(true)
    }

    test.each([65_536, 500_000])('a generator of %i bytes a part is not cut', (partSize) =>
      expectWhole((res) => generate(res, body, partSize)),
    )

    test('Writable.toWeb loses no chunk', () =>
      expectWhole(async (res) => {
        const writer = Writable.toWeb(res).getWriter()
        for (let at = 0; at < body.length; at += 200_000)
          await writer.write(body.subarray(at, at + 200_000))
        await writer.close()
      }))
  })
})

test.runIf(ZSTD.length > 0)(
  'an earlier Transform gets the drain that it needs to pass on a whole zstd body',
  async () => {
    const body = noise(0, 100_000)
    const answer = await answerTo({ accepted: 'zstd' }, (res) => {
      const { write, end } = res
      const transform = new Transform({ transform: (chunk, _encoding, done) => done(null, chunk) })
      transform.on('data', (chunk) => write.call(res, chunk) || transform.pause())
      transform.on('end', () => end.call(res))
      res.on('drain', () => transform.resume())
      res.write = (chunk) => transform.write(chunk)
      res.end = (chunk) => transform.end(chunk)
      compress(res).end(body)
    })
    expect(unpacked(answer).equals(body)).toBe(true)
  },
  10_000,
)
