import { once } from 'node:events'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync } from 'node:zlib'
import { defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import compression from 'compression'
import compress from 'koa-compress'
import { afterEach, describe, expect, test } from 'vitest'
import { EXPRESSES, KOAS, read, serve, until } from '../support/http.js'
import { assertSameBytes, native } from '../support/routes.js'
import { cursorOf, endlessRows, rows } from '../support/rows.js'

const GZIP = { headers: { 'accept-encoding': 'gzip' } }
const MANY = rows(20_000)
const MANY_BYTES = native(MANY)

const expressServer =
  (express) =>
  (make, { errors = [], zips, ...options } = {}) => {
    const app = express()
      .set('env', 'test')
      .get('/health', (_req, res) => res.end('ok'))
    if (zips) app.use(compression())
    app.use(forExpress({ stream: true, ...options }), (_req, res) => res.json(make()))
    return serve(app.use((error, _req, _res, next) => errors.push(error) && next(error)))
  }

const koaServer =
  (Koa, eager) =>
  (make, { errors = [], zips, ...options } = {}) => {
    const app = new Koa().on('error', (error) => errors.push(error))
    app.use((ctx, next) => (ctx.path === '/health' ? Object.assign(ctx, { body: 'ok' }) : next()))
    if (zips) app.use(compress())
    app.use(forKoa({ stream: true, eager: eager || zips === true, ...options }))
    return serve(app.use((ctx) => Object.assign(ctx, { body: make() })))
  }

afterEach(() => until(() => defaultPool.stats().inUse === 0))

describe.each([
  ...EXPRESSES.map(([name, express]) => [name, expressServer(express)]),
  ...KOAS.map(([name, Koa]) => [name, koaServer(Koa, false)]),
  ...KOAS.map(([name, Koa]) => [`${name}, eager`, koaServer(Koa, true)]),
])('%s', (name, serveBody) => {
  test.each([
    ['an array', () => rows(3)],
    ['a cursor', () => cursorOf(rows(3), () => sleep(1))],
    ['an object-mode stream', () => Readable.from(rows(3))],
  ])('%s that fits one chunk is sent whole', async (_kind, make) => {
    const request = await serveBody(make)
    for (let i = 0; i < 2; i++) {
      const { headers, bytes } = await request()
      assertSameBytes(bytes, native(rows(3)))
      expect(headers).toMatchObject({
        'content-length': `${bytes.length}`,
        'content-type': 'application/json; charset=utf-8',
      })
      expect('etag' in headers).toBe(name.startsWith('Express'))
    }
  })

  test('a larger body is chunked, and HEAD writes little of it', async () => {
    const cursors = []
    const request = await serveBody(() => ({
      data: cursors[cursors.push(cursorOf(MANY)) - 1],
    }))
    const { headers, bytes } = await request()
    assertSameBytes(bytes, Buffer.from(`{"data":${MANY_BYTES}}`))
    expect(headers).toMatchObject({
      'transfer-encoding': 'chunked',
      'content-type': 'application/json; charset=utf-8',
    })
    expect(await request('/', { method: 'HEAD' })).toMatchObject({ status: 200, text: '' })
    await until(() => cursors[1].isClosed)
    expect(cursors[1].read).toBeLessThan(5000)
  })

  test('a health check is answered while 500,000 rows are written', async () => {
    let written = 0
    const data = Array(500_000).fill({ toJSON: () => written++ })
    const request = await serveBody(() => ({ data }))
    const response = (await request.open()).resume()
    expect((await request('/health')).text).toBe('ok')
    expect(written).toBeLessThan(data.length)
    await once(response, 'end')
    expect(written).toBe(data.length)
  })

  test.each([
    ['an array', () => [...rows(3), { id: 1n }]],
    ['a cursor', () => cursorOf([...rows(3), { id: 1n }])],
  ])('a bad value early in %s gives an error response', async (_kind, make) => {
    const errors = []
    expect((await (await serveBody(make, { errors }))()).status).toBe(500)
    expect(errors).toMatchObject([{ code: 'ERR_JSON_BIGINT', path: '/3/id' }])
  })

  test.each([false, true])(
    'a bad value in the last row cuts the connection (compressed: %s)',
    async (zips) => {
      const errors = []
      const request = await serveBody(() => [...MANY, { id: 1n }], { errors, zips })
      await expect(request('/', GZIP)).rejects.toMatchObject({ code: 'ECONNRESET' })
      await until(() => errors.some((error) => error.path === '/20000/id'))
    },
  )

  test('it completes behind compression', async () => {
    const { bytes } = await (await serveBody(() => cursorOf(MANY), { zips: true }))('/', GZIP)
    assertSameBytes(gunzipSync(bytes), MANY_BYTES)
  })

  test('a stalled client stops the cursor, and leaving closes it', async () => {
    const cursor = cursorOf(endlessRows())
    const response = await (await serveBody(() => cursor)).open()
    for (let seen = -1; seen !== cursor.read; await sleep(200)) seen = cursor.read
    expect(cursor.read).toBeLessThan(300_000)
    response.destroy()
    await until(() => cursor.isClosed)
  })

  test('a client that leaves before the first row closes the cursor', async () => {
    const cursor = cursorOf([1], () => new Promise(() => {}))
    const aborter = new AbortController()
    const answer = (await serveBody(() => cursor))('/', { signal: aborter.signal })
    await until(() => cursor.read === 1)
    aborter.abort()
    await expect(answer).rejects.toThrow()
    await until(() => cursor.isClosed)
  })

  test('a schema strips a streamed cursor', async () => {
    const marshaller = compileSchema({
      type: 'array',
      items: { properties: { id: { type: 'integer' } } },
    })
    const { bytes } = await read(
      await (await serveBody(() => cursorOf(MANY), { marshaller })).open(),
    )
    assertSameBytes(bytes, native(MANY.map(({ id }) => ({ id }))))
  })
})

test.each(EXPRESSES)(
  '%s: a wrapper of send gets all of a streamed body, as a string',
  async (_name, express) => {
    const app = express().use(forExpress({ stream: true }), (_req, res) => {
      const { send } = res
      res.send = (body) => send.call(res, body.replaceAll('name', 'mask'))
      res.json(cursorOf(rows(5000)))
    })
    expect((await (await serve(app))()).text).toBe(
      JSON.stringify(rows(5000)).replaceAll('name', 'mask'),
    )
  },
)
