import { gunzipSync } from 'node:zlib'
import etag from '@koa/etag'
import Router from '@koa/router'
import { createMarshaller } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import compress from 'koa-compress'
import { describe, expect, test } from 'vitest'
import { KOAS, serve } from '../support/http.js'
import { rows } from '../support/rows.js'

const GZIP = { headers: { 'accept-encoding': 'gzip' } }
const user = compileSchema({ properties: { id: { type: 'integer' } }, required: ['id'] })
const afterwards = (change) => async (ctx, next) => {
  await next()
  change(ctx)
}
const answering = (make) => (ctx) => {
  ctx.body = make(ctx)
}
const envelope = afterwards((ctx) => {
  ctx.body = { data: ctx.body }
})

describe.each(KOAS)('%s', (_version, Koa) => {
  const serveAll = (...middleware) =>
    serve(
      middleware.reduce(
        (app, each) => app.use(each),
        new Koa().on('error', () => {}),
      ),
    )
  /** The first request of an app reaches the adapter by another way than the rest. */
  async function twice(request, ...args) {
    const first = await request(...args)
    expect(await request(...args)).toEqual(first)
    return first
  }

  test('outer middleware sees the object, and its changes are sent', async () => {
    const seen = []
    const made = []
    const drop = afterwards((ctx) => {
      seen.push(ctx.respond !== false && ctx.body)
      delete ctx.body.pw
    })
    const mount = pooledJson({ marshaller: createMarshaller({ bigint: 'string' }) })
    const request = await serveAll(
      envelope,
      drop,
      mount,
      answering(() => made[made.push({ id: 1n, pw: 2 }) - 1]),
    )
    expect((await twice(request)).text).toBe('{"data":{"id":"1"}}')
    expect(seen.map((body, n) => body === made[n])).toEqual([true, true])
  })

  test('an envelope around eager bytes holds data, not a Buffer', async () => {
    const request = await serveAll(
      envelope,
      pooledJson({ eager: true, marshaller: user }),
      answering(() => ({ id: 1, pw: 2 })),
    )
    expect((await twice(request)).text).toBe('{"data":{"id":1}}')
  })

  test.each([
    ['a logger', () => [afterwards((ctx) => ctx.length)], 2],
    ['etag and compress', () => [compress(), etag()], 3],
  ])('with eager, %s share one pass', async (_name, outer, stockPasses) => {
    let passes = 0
    const handler = answering(() => ({ toJSON: () => ++passes && rows(100) }))
    const stock = await (await serveAll(...outer(), handler))('/', GZIP)
    expect(passes).toBe(stockPasses)
    expect(
      await (await serveAll(...outer(), pooledJson({ eager: true }), handler))('/', GZIP),
    ).toEqual(stock)
    expect(passes).toBe(stockPasses + 1)
  })

  test.each([0, 1, 2])('compress and etag answer as before with the mount at %i', async (at) => {
    const others = [compress(), etag(), answering(() => rows(100))]
    const [stock, ours] = await Promise.all(
      [others, others.toSpliced(at, 0, pooledJson())].map((list) => serveAll(...list)),
    )
    for (const options of [GZIP, {}])
      expect(await twice(ours, '/', options)).toEqual(await stock('/', options))
  })

  test.each([[[]], [[envelope]]])(
    'a failure is reported with its code and path (%#)',
    async (outer) => {
      const app = new Koa()
      const errors = []
      app.on('error', (error) =>
        errors.push([error.code, error.path.replace('/data', ''), error.headerSent]),
      )
      for (const each of [...outer, pooledJson(), answering(() => ({ a: [1n] }))]) app.use(each)
      expect(await twice(await serve(app))).toMatchObject({
        status: 500,
        text: 'Internal Server Error',
      })
      expect(errors).toEqual(Array(2).fill(['ERR_JSON_BIGINT', '/a/0', undefined]))
    },
  )

  test("a route's mount overrides the app's, and a schema serves 2xx only", async () => {
    const handler = (ctx) => Object.assign(ctx, { status: +ctx.query.s, body: { id: 1, pw: 2 } })
    const router = new Router()
      .get('/user', pooledJson({ marshaller: user }), handler)
      .get('/any', handler)
    const request = await serveAll(
      pooledJson({ marshaller: createMarshaller({ space: 1 }) }),
      router.routes(),
    )
    expect((await request('/user?s=201')).text).toBe('{"id":1}')
    expect((await request('/user?s=200', { method: 'HEAD' })).headers['content-length']).toBe('8')
    expect((await request('/user?s=400')).text).toBe('{"id":1,"pw":2}')
    expect((await request('/any?s=200')).text).toBe('{\n "id": 1,\n "pw": 2\n}')
  })

  test.each([0, 1, 2, 3])(
    'a schema at %i strips what compress and etag serialize themselves',
    async (at) => {
      class Account {
        #id = 1
        pw = 'hunter2'
        get id() {
          return this.#id
        }
        double() {
          return 2 * this.#id
        }
      }
      const copy = afterwards((ctx) => {
        ctx.body = { ...ctx.body, id: ctx.body.double() }
      })
      const others = [compress({ threshold: 1 }), etag(), copy, answering(() => new Account())]
      const request = await serveAll(...others.toSpliced(at, 0, pooledJson({ marshaller: user })))
      const { bytes, headers } = await twice(request, '/', GZIP)
      expect(`${gunzipSync(bytes)}`).toBe('{"id":2}')
      expect(headers.etag).toMatch(/^"8-/)
      expect((await request()).text).toBe('{"id":2}')
    },
  )

  test('compress never rounds a BigInt', async () => {
    const request = await serveAll(
      compress({ threshold: 1 }),
      pooledJson({ marshaller: user }),
      answering(() => ({ id: 2n ** 64n + 1n })),
    )
    const { status, bytes } = await request('/', GZIP)
    if (JSON.rawJSON) expect(`${gunzipSync(bytes)}`).toBe('{"id":18446744073709551617}')
    else expect(status).toBe(500)
  })

  test('a wrapper of res.end is called once, with a string', async () => {
    const calls = []
    const spy = (ctx, next) => {
      const { end } = ctx.res
      ctx.res.end = (...args) => calls.push(args) && end.apply(ctx.res, args)
      return next()
    }
    await twice(
      await serveAll(
        spy,
        pooledJson(),
        answering(() => [1]),
      ),
    )
    expect(calls).toEqual([['[1]'], ['[1]']])
  })
})
