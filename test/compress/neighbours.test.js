import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import zlib from 'node:zlib'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import session from 'express-session'
import { describe, expect, test } from 'vitest'
import { accepting, counts, DECODERS, decoded, HOSTS } from '../support/compressing.js'
import { EXPRESSES, KOAS, serve, until } from '../support/http.js'
import { afterwards, answering, koaApp, wrapping } from '../support/middleware.js'
import { cursorOf, endlessRows, rows } from '../support/rows.js'

const TEXT = JSON.stringify(rows(100))
const GZIP = accepting('gzip')
const STREAM_DECODERS = {
  zstd: zlib.createZstdDecompress,
  gzip: zlib.createGunzip,
  br: zlib.createBrotliDecompress,
}
const mask = (body) => (typeof body === 'string' ? body.replaceAll('name', 'mask') : body)

/** Asks twice, since Koa's first request reaches the adapter by another way. Both must have been compressed by us. */
async function expectCompressed(request, expected) {
  for (let n = 0; n < 2; n++) {
    const { bytesIn } = counts()
    expect(decoded(await request('/', GZIP))).toBe(expected)
    expect(counts().bytesIn - bytesIn).toBe(Buffer.byteLength(expected))
  }
}

describe.each(HOSTS)('%s', (name, { pooledJson, usual, serveBody }) => {
  const manners = name.startsWith('Koa') ? [{}, { eager: true }] : [{}]
  const pass = (...args) => args.at(-1)()

  test('beside the usual compressor, in either order, we take the JSON and it the rest', async () => {
    for (const manner of manners) {
      const ours = pooledJson({ compress: true, ...manner })
      for (const stack of [
        [usual(), ours],
        [ours, usual()],
      ]) {
        await expectCompressed(await serveBody(stack, () => rows(100)), TEXT)
        const page = await (await serveBody(stack, () => `<p>${TEXT}`))('/', GZIP)
        expect([page.headers['content-encoding'], decoded(page)]).toEqual(['gzip', `<p>${TEXT}`])
      }
    }
  })

  test("a later mount keeps the app's compress, unless it sets its own", async () => {
    const marshaller = compileSchema({ items: { properties: { id: true, name: true } } })
    const serveWith = (options) =>
      serveBody([pooledJson({ compress: true }), pooledJson(options)], () => rows(100))
    for (const manner of manners) {
      await expectCompressed(
        await serveWith({ marshaller, ...manner }),
        JSON.stringify(rows(100), ['id', 'name']),
      )
    }
    expect((await (await serveWith({ compress: false }))('/', GZIP)).text).toBe(TEXT)
  })

  test('streams and NDJSON are compressed', async () => {
    const lines = rows(5000)
      .map((row) => `${JSON.stringify(row)}\n`)
      .join('')
    const asLines = (res) =>
      res.setHeader('Content-Type', 'application/x-ndjson') && cursorOf(rows(5000))
    for (const manner of manners) {
      const stack = [pass, pooledJson({ compress: true, stream: true, ...manner })]
      await expectCompressed(await serveBody(stack, () => rows(5000)), JSON.stringify(rows(5000)))
      await expectCompressed(await serveBody(stack, () => cursorOf(rows(100))), TEXT)
      await expectCompressed(await serveBody(stack, asLines), lines)
    }
  })

  test.each(Object.keys(DECODERS))(
    'under %s, a row arrives before the next one exists',
    async (encoding) => {
      for (const manner of manners) {
        let received = ''
        const cursor = cursorOf(
          rows(3),
          (n) => n > 0 && until(() => received.includes(`"id":${n - 1}`)),
        )
        const stack = [pass, pooledJson({ compress: true, stream: true, ...manner })]
        const response = await (await serveBody(stack, () => cursor)).open('/', accepting(encoding))
        const decoder = response.pipe(STREAM_DECODERS[encoding]()).on('data', (chunk) => {
          received += chunk
        })
        await once(decoder, 'end')
        expect(received).toBe(JSON.stringify(rows(3)))
      }
    },
  )

  test('a stalled client stops a stream, and a late failure cuts one', async () => {
    const stack = [pooledJson({ compress: { levels: { gzip: 0 } }, stream: true })]
    const cursor = cursorOf(endlessRows())
    const response = await (await serveBody(stack, () => cursor)).open('/', GZIP)
    for (let seen = -1; seen !== cursor.read && cursor.read < 1e6; await sleep(200))
      seen = cursor.read
    expect(cursor.read).toBeLessThan(300_000)
    response.destroy()
    await until(() => cursor.isClosed)
    const failing = await serveBody(stack, () => [...rows(20_000), 1n])
    await expect(failing('/', GZIP)).rejects.toMatchObject({ code: 'ECONNRESET' })
  })
})

describe.each(
  EXPRESSES.flatMap(([name, express]) => [
    [`${name}, at once`, express, true],
    [`${name}, on the thread pool`, express, { levels: { gzip: 6 } }],
  ]),
)('%s', (_name, express, compress) => {
  const mount = forExpress({ compress })
  const send = (_req, res) => res.json(rows(100))

  test.each([
    ['end()', (res) => res.end() && 'done'],
    ['next()', (_res, next) => next()],
    ['a look at the state', (res) => res.headersSent],
    ['a later status', (res) => res.status(500) && 'done'],
    ['a later header', (res) => res.set('X-Late', '1')],
    ['a second body', (res) => res.json(rows(50))],
  ])('%s after res.json does what it does without the option', async (_what, then) => {
    const outcomes = []
    const app = express().use(mount, (req, res, next) => {
      try {
        outcomes.push(then(send(req, res), next))
      } catch (error) {
        outcomes.push(error.code)
      }
    })
    const request = await serve(app)
    const [plain, packed] = [await request(), await request('/', GZIP)]
    expect([packed.status, packed.headers.etag, decoded(packed)]).toEqual([
      200,
      plain.headers.etag,
      TEXT,
    ])
    expect(outcomes).toEqual([outcomes[0], outcomes[0]])
  })

  test('a wrapper of send gets the string, and what it makes is compressed', async () => {
    for (const stack of [
      [wrapping('send', mask), mount],
      [mount, wrapping('send', mask)],
    ]) {
      await expectCompressed(await serve(express().use(stack, send)), mask(TEXT))
    }
  })

  test('express-session, which splits the body, works on either side', async () => {
    const sessions = session({ secret: 'test', resave: true, saveUninitialized: true })
    for (const stack of [
      [sessions, mount],
      [mount, sessions],
    ]) {
      const request = await serve(express().use(stack, send))
      await expectCompressed(request, TEXT)
      const { hits } = counts()
      expect((await request('/', GZIP)).headers['set-cookie']).toHaveLength(1)
      expect(counts().hits).toBe(hits + 1)
    }
  })

  test.each([(run) => run(), setImmediate])(
    'an earlier end may call write, and a later wrapper of that sees only JSON (%#)',
    async (schedule) => {
      const seen = []
      function endByWrite(_req, res, next) {
        const { end } = res
        res.end = (chunk) => schedule(() => [chunk && res.write(chunk), end.call(res)])
        next()
      }
      const watcher = wrapping('write', (chunk) => seen.push(`${chunk}`) && chunk)
      for (const [count, stream] of [
        [100, false],
        [5000, false],
        [5000, true],
      ]) {
        const stack = [endByWrite, forExpress({ compress, stream }), watcher]
        const request = await serve(express().use(stack, (_req, res) => res.json(rows(count))))
        const text = decoded(await request('/', GZIP))
        expect([text, seen.splice(0).join('')]).toEqual([
          JSON.stringify(rows(count)),
          stream ? text : '',
        ])
      }
    },
  )

  test('if an earlier end throws, the error page is not marked as compressed', async () => {
    let calls = 0
    const failing = wrapping('end', (body) => (calls++ ? body : JSON.parse('!')))
    const app = express().use(failing, mount, send)
    app.use((error, _req, res, _next) => res.status(500).send(error.name))
    expect(decoded(await (await serve(app))('/', GZIP))).toBe('SyntaxError')
  })
})

describe.each(KOAS)('%s', (_name, Koa) => {
  const mount = forKoa({ compress: true })
  const send = answering(() => rows(100))

  test('a wrapper of res.end gets the string, on either side', async () => {
    const masker = ({ res }, next) => {
      const { end } = res
      res.end = (body) => end.call(res, mask(body))
      return next()
    }
    await expectCompressed(await serve(koaApp(Koa, [mount, masker, send])), mask(TEXT))
    expect((await (await serve(koaApp(Koa, [masker, mount, send])))('/', GZIP)).text).toBe(
      mask(TEXT),
    )
  })

  test('ctx.compress = false holds if it was set before the mount', async () => {
    const off = (ctx, next) => Object.assign(ctx, { compress: false }) && next()
    expect((await (await serve(koaApp(Koa, [off, mount, send])))('/', GZIP)).text).toBe(TEXT)
  })

  test('ctx.compress = false turns it off', async () => {
    const off = afterwards((ctx) => Object.assign(ctx, { compress: false }))
    expect((await (await serve(koaApp(Koa, [mount, off, send])))('/', GZIP)).text).toBe(TEXT)
  })
})
