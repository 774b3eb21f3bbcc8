import { randomBytes } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import { defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa, compression as koaCompression } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import http2Express from 'http2-express'
import { afterAll, describe, expect, test } from 'vitest'
import { BEST, decoded } from '../support/compressing.js'
import { HOSTS, onHttp2 } from '../support/hosts.js'
import { EXPRESSES, KOAS, until } from '../support/http.js'
import { answering, koaApp } from '../support/middleware.js'
import { cursorOf, rows } from '../support/rows.js'

const GZIP = { 'accept-encoding': 'gzip' }
const KEPT = ['id', 'name', 'tags', 'createdAt']
const marshaller = compileSchema({
  items: { properties: Object.fromEntries(KEPT.map((key) => [key, true])) },
})
/** Under the threshold, within the encoder's limit and one chunk, and over both. */
const BODIES = [2, 200, 3500].map(rows)
const TEXTS = new Map(BODIES.map((body) => [body, JSON.stringify(body)]))
const STRIPPED = new Map(BODIES.map((body) => [body, JSON.stringify(body, KEPT)]))
const OPTIONS = {
  'default options': {},
  'a schema': { marshaller },
  stream: { stream: true },
  "compress: 'gzip'": { compress: 'gzip' },
  "compress: 'br'": { compress: 'br' },
  'all three': { marshaller, stream: true, compress: 'gzip' },
}

/** Each makes an app on a host that answers with `make()`. Koa has three ways to send. */
const APPS = [
  ...EXPRESSES.map(([name, express]) => [
    name,
    (host, options, make, hasDropIn) =>
      (host === 'node:http2' ? http2Express(express) : express())
        .use(
          [...(hasDropIn ? [compression({ zstd: true })] : []), forExpress(options)],
          (_req, res) => res.json(make()),
        )
        .use((_error, _req, res, _next) => res.headersSent || res.sendStatus(500)),
  ]),
  ...KOAS.flatMap(([name, Koa]) =>
    [
      [name, [], {}],
      [`${name}, inner`, [(_ctx, next) => next()], {}],
      [`${name}, eager`, [], { eager: true }],
    ].map(([title, outer, manner]) => [
      title,
      (_host, options, make, hasDropIn) =>
        koaApp(Koa, [
          ...outer,
          forKoa({ ...options, ...manner }),
          ...(hasDropIn ? [koaCompression({ zstd: true })] : []),
          answering(make),
        ]),
    ]),
  ),
]

const warnings = []
process.on(
  'warning',
  ({ name, message }) => /^(Unsupported|MaxListeners)/.test(name) && warnings.push(message),
)
afterAll(() => expect(warnings).toEqual([]))

describe.each(Object.keys(HOSTS))('on %s', (host) => {
  describe.each(APPS)('%s', (name, appOf) => {
    const serveWith = (...args) => HOSTS[host](appOf(host, ...args))

    test.each(Object.entries(OPTIONS))('sends each body with %s', async (_title, options) => {
      for (const body of BODIES) {
        const text = (options.marshaller ? STRIPPED : TEXTS).get(body)
        for (const make of options.stream ? [() => body, () => cursorOf(body)] : [() => body]) {
          const answer = await (await serveWith(options, make))({ 'accept-encoding': 'gzip, br' })
          expect([answer.status, decoded(answer) === text]).toEqual([200, true])
          const length = answer.headers['content-length']
          if (length ?? !options.stream) expect(+length).toBe(answer.bytes.length)
          if (body.length > 2) expect(answer.headers['content-encoding']).toBe(options.compress)
        }
      }
    })

    test('sends each body behind compression()', async () => {
      for (const [body, stream] of [...BODIES.map((body) => [body, false]), [BODIES[2], true]]) {
        const answer = await (await serveWith({ stream }, () => body, true))(GZIP)
        expect([answer.status, decoded(answer) === TEXTS.get(body)]).toEqual([200, true])
        expect(answer.headers['content-encoding']).toBe(body.length > 2 ? 'gzip' : undefined)
        const length = answer.headers['content-length']
        if (length ?? body !== BODIES[2]) expect(+length).toBe(answer.bytes.length)
      }
    })

    test.each([
      ['compression({ zstd: true })', {}, true],
      ['compress: true', { compress: true }, false],
    ])('%s sends a large body as zstd, except on Lambda', async (_how, options, hasDropIn) => {
      const request = await serveWith(options, () => BODIES[2], hasDropIn)
      const answer = await request({ 'accept-encoding': 'gzip, deflate, br, zstd' })
      const expected = host.startsWith('serverless') ? 'gzip' : BEST
      expect([
        answer.headers['content-encoding'],
        decoded(answer) === TEXTS.get(BODIES[2]),
      ]).toEqual([expected, true])
    })

    test('takes no method of the host for a wrapper', async () => {
      const { wrapper } = defaultPool.stats().steppedAside
      await (await serveWith({}, () => BODIES[0]))({})
      await (await serveWith({}, () => BODIES[0], true))({})
      expect(defaultPool.stats().steppedAside.wrapper).toBe(wrapper)
    })

    // Koa itself takes the response to an HTTP/2 HEAD for closed.
    test.skipIf(host === 'node:http2' && name.startsWith('Koa'))('answers HEAD', async () => {
      const request = await serveWith({ compress: 'gzip' }, () => BODIES[1])
      const { headers, bytes } = await request(GZIP, 'HEAD')
      const length = Buffer.byteLength(JSON.stringify(BODIES[1]))
      expect([+headers['content-length'], bytes.length]).toEqual([length, 0])
    })

    test.each([[false], ['gzip'], [undefined, true]])(
      'never ends a failed stream well (compress: %s)',
      async (compress, hasDropIn) => {
        const cursor = cursorOf([...BODIES[2], 1n], (n) => n === 3000 && sleep(5))
        const request = await serveWith({ stream: true, compress }, () => cursor, hasDropIn)
        expect((await request(GZIP).catch(() => ({ status: 500 }))).status).toBe(500)
        await until(() => cursor.isClosed)
      },
    )
  })

  test.each(KOAS)('%s closes the cursor of a body that was replaced', async (_name, Koa) => {
    const cursor = cursorOf(rows(3))
    const replacing = (ctx) =>
      Object.assign(ctx, { body: cursor }) && Object.assign(ctx, { body: [] })
    const request = await HOSTS[host](koaApp(Koa, [forKoa({ stream: true }), replacing]))
    expect(decoded(await request({}))).toBe('[]')
    await until(() => cursor.isClosed)
  })
})

test.each(APPS)('%s: a stalled HTTP/2 client stops a compressed stream', async (_name, appOf) => {
  const cursor = cursorOf({
    *[Symbol.iterator]() {
      for (;;) yield randomBytes(3000).toString('hex')
    },
  })
  const app = appOf('node:http2', { stream: true, compress: { levels: { gzip: 0 } } }, () => cursor)
  const stream = (await onHttp2(app)).open(GZIP)
  for (let seen = 0; !(seen > 0 && seen === cursor.read) && cursor.read < 2000; await sleep(50)) {
    seen = cursor.read
  }
  expect(cursor.read).toBeLessThan(2000)
  stream.destroy()
  await until(() => cursor.isClosed)
})
