import { ServerResponse } from 'node:http'
import { Application as EggKoa } from '@eggjs/koa'
import { BufferPool, createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import Koa3 from 'koa'
import mocks from 'node-mocks-http'
import onHeaders from 'on-headers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { EXPRESSES, KOAS, serve, until } from '../support/http.js'
import { afterwards, answering, koaApp, wrapping } from '../support/middleware.js'
import { rows } from '../support/rows.js'

const pass = (_ctx, next) => next()
const bigints = () => forKoa({ marshaller: createMarshaller({ bigint: 'string' }) })

async function thrice(app) {
  const request = await serve(app)
  const first = await request()
  expect([await request(), await request()]).toEqual([first, first])
  return first
}

test('node-mocks-http gets stripped data', () => {
  const { req, res } = mocks.createMocks()
  const marshaller = compileSchema({ properties: { id: true } })
  forExpress({ marshaller })(req, res, () => res.json({ id: 1, pw: 2 }))
  expect(res._getJSONData()).toEqual({ id: 1 })
})

test.each([{ compress: true }, { compress: 'gzip', stream: true }])(
  'node-mocks-http gets plain JSON under %j',
  async (options) => {
    for (const count of [200, 5000]) {
      const req = mocks.createRequest({ headers: { 'accept-encoding': 'gzip' } })
      const res = mocks.createResponse()
      forExpress(options)(req, res, () => res.json(rows(count)))
      if (options.stream) await until(() => res._isEndCalled())
      expect([res._getData(), res.headersSent]).toEqual([JSON.stringify(rows(count)), true])
    }
  },
)

describe.each([...KOAS, ['@eggjs/koa', EggKoa]])('%s', (_name, Koa) => {
  test('the first request is like the rest, also behind middleware that reads as Koa does', async () => {
    const seen = []
    const reading = afterwards((ctx) => {
      if (ctx.respond !== false && ctx.writable && ctx.body && ctx.status) ctx.body.late = 2n
      seen.push(typeof ctx.body)
    })
    const { text } = await thrice(koaApp(Koa, [reading, bigints(), answering(() => ({ id: 1n }))]))
    expect([text, seen]).toEqual(['{"id":"1","late":"2"}', Array(3).fill('object')])
  })

  test.each([[[]], [[pass]]])("a subclass's header after the chain is kept (%#)", async (outer) => {
    class Timed extends Koa {
      handleRequest(ctx, chain) {
        return super.handleRequest(ctx, (given) =>
          chain(given).then(() => given.set('X-Late', 'yes')),
        )
      }
    }
    const answer = await thrice(koaApp(Timed, [...outer, bigints(), answering(() => [1n])]))
    expect(answer).toMatchObject({ text: '["1"]', headers: { 'x-late': 'yes' } })
  })

  test('a non-ASCII header that on-headers sets is as in the stock app', async () => {
    const late = (ctx, next) => {
      onHeaders(ctx.res, () => ctx.res.setHeader('X-Name', 'é'))
      return next()
    }
    const [stock, ours] = [pass, forKoa()].map((mount) =>
      koaApp(Koa, [mount, late, answering(() => rows(2000))]),
    )
    expect(await thrice(ours)).toEqual(await thrice(stock))
  })

  test("a masker on Node's prototype gets a string", async () => {
    const { end } = ServerResponse.prototype
    onTestFinished(() => Object.assign(ServerResponse.prototype, { end }))
    ServerResponse.prototype.end = function masking(body, ...rest) {
      return end.call(
        this,
        typeof body === 'string' ? body.replaceAll('name', 'mask') : body,
        ...rest,
      )
    }
    const { text } = await thrice(koaApp(Koa, [forKoa(), answering(() => rows(2000))]))
    expect(text).toBe(JSON.stringify(rows(2000)).replaceAll('name', 'mask'))
  })
})

test('a compose of its own may set a header after the chain, and return no promise from next', async () => {
  const compose = (all) => async (ctx) => {
    const step = (n) => all[n]?.(ctx, () => step(n + 1))
    await step(0)
    ctx.set('X-Late', 'yes')
  }
  for (const mount of [
    bigints(),
    forKoa({ eager: true, marshaller: createMarshaller({ bigint: 'string' }) }),
  ]) {
    const app = new Koa3({ compose }).use(mount).use(answering(() => [1n]))
    expect(await thrice(app)).toMatchObject({ text: '["1"]', headers: { 'x-late': 'yes' } })
  }
})

test.each(EXPRESSES)(
  '%s: the headers have the names, values and order of the stock app',
  async (_name, express) => {
    const handler = (req, res) =>
      res.set('X-First', 'é').json(req.query.n ? rows(+req.query.n) : [1])
    for (const etag of ['weak', 'strong', false]) {
      const [stock, ours] = await Promise.all(
        [[], [forExpress()]].map((mount) =>
          serve(
            express()
              .set('etag', etag)
              .use([...mount, handler]),
          ),
        ),
      )
      for (const path of ['/', '/?n=1', '/?n=100', '/?n=2000']) {
        const headersOf = async (request) =>
          (await request.open(path)).resume().rawHeaders.filter((text) => !text.endsWith('GMT'))
        expect(await headersOf(ours)).toEqual(await headersOf(stock))
      }
    }
  },
)

test.each(EXPRESSES)('%s: stats count why the adapter stepped aside', async (_name, express) => {
  const pool = new BufferPool()
  const mount = forExpress({ marshaller: createMarshaller({ pool }) })
  const same = (body) => body
  const before = defaultPool.stats().steppedAside.wrapper
  for (const stack of [
    [mount],
    [wrapping('json', same), mount],
    [mount, wrapping('send', same)],
    [wrapping('json', same), forExpress()],
  ]) {
    await (await serve(express().use(stack, (_req, res) => res.json([1]))))()
  }
  await (await serve(express().use(mount, (_req, res) => res.jsonp([1]))))()
  expect(pool.stats().steppedAside).toEqual({ wrapper: 2, patchedStringify: 0, unsupported: 1 })
  expect(defaultPool.stats().steppedAside.wrapper - before).toBe(1)
})
