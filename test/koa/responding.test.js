// How an inner mount tells Koa's own response, and what happens where it cannot.

import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { Application as EggKoa } from '@eggjs/koa'
import feathersExpress from '@feathersjs/express'
import { feathers } from '@feathersjs/feathers'
import * as feathersKoa from '@feathersjs/koa'
import { BufferPool, createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { compression, pooledJson } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import compress from 'koa-compress'
import { describe, expect, onTestFinished, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { accepting, decoded } from '../support/compressing.js'
import { clientFor, KOAS, serve, until } from '../support/http.js'
import { afterwards, answering, deferringEnd, koaApp } from '../support/middleware.js'
import { cursorOf, rows } from '../support/rows.js'

const pass = afterwards(() => {})
const using = (options) => pooledJson({ marshaller: createMarshaller(options) })
const unsupported = () => defaultPool.stats().steppedAside.unsupported

describe.each([...KOAS, ['@eggjs/koa', EggKoa]])('%s', (_name, Koa) => {
  test("a body over maxBytes gives a whole error from the app's own onerror", async () => {
    const app = koaApp(Koa, [pass, using({ maxBytes: 50 }), answering(() => rows(5))])
    app.context.onerror = function onerror(error) {
      if (error) Object.assign(this.res, { statusCode: 500 }).end(error.code)
    }
    expect(await (await serve(app))()).toMatchObject({ status: 500, text: 'ERR_JSON_TOO_LARGE' })
  })

  test('options apply behind an end that outer middleware defers', async () => {
    const answerWith = async (options) =>
      (await serve(koaApp(Koa, [deferringEnd, using(options), answering(() => ['<b>'])])))()
    expect((await answerWith({ escapeHtml: true })).text).toBe('["\\u003cb\\u003e"]')
    expect((await answerWith({ maxBytes: 3 })).status).toBe(500)
  })

  test.each([
    ['koa-compress', () => [compress({ threshold: 1 })], undefined],
    ['a reader of the length', () => [afterwards((ctx) => ctx.length)], undefined],
    [
      'that reader and compression()',
      () => [compression({ threshold: 1 }), afterwards((ctx) => ctx.length)],
      'gzip',
    ],
  ])('a BigInt passes %s in every request', async (_outer, outer, encoding) => {
    const mount = using({ bigint: 'string' })
    for (const stack of [
      [...outer(), mount],
      [mount, ...outer()],
    ]) {
      const request = await serve(koaApp(Koa, [...stack, answering(() => [1n])]))
      for (let n = 0; n < 3; n++) {
        const answer = await request('/', accepting('gzip'))
        expect([answer.headers['content-encoding'], decoded(answer)]).toEqual([encoding, '["1"]'])
      }
    }
  })

  test('no listener, middleware or override sees anything but the one real request', async () => {
    const seen = []
    class Watching extends Koa {
      emit(name, ...args) {
        seen.push(name)
        return super.emit(name, ...args)
      }
      handleRequest(ctx, chain) {
        seen.push(ctx.url)
        return super.handleRequest(ctx, chain)
      }
    }
    // Koa is asked a second time for a stream that turns out to be text.
    const handler = (ctx) => Object.assign(ctx, { status: 201, body: Readable.from(['text']) })
    const seenWith = async (mount) => {
      const app = koaApp(Watching, [afterwards((ctx) => seen.push(ctx.method)), mount, handler])
      expect(await (await serve(app))()).toMatchObject({ status: 201, text: 'text' })
      await new Promise(setImmediate)
      return seen.splice(0)
    }
    expect(await seenWith(pooledJson({ stream: true }))).toEqual(await seenWith(pass))
  })

  test('the stack is read only where the mount is not sure to be last, and Error stays as it was', async () => {
    const { captureStackTrace } = Error
    onTestFinished(() => Object.assign(Error, { captureStackTrace }))
    let reads = 0
    Error.captureStackTrace = (...args) => ++reads && captureStackTrace(...args)
    const before = Object.getOwnPropertyDescriptors(Error)
    const counts = []
    for (const outer of [[], [pass]]) {
      const request = await serve(koaApp(Koa, [...outer, pooledJson(), answering(() => [1])]))
      for (let n = 0; n < 2; n++) counts.push((await request()) && reads)
    }
    expect(counts).toEqual([0, 0, 2, 2])
    expect(Object.getOwnPropertyDescriptors(Error)).toEqual(before)
  })

  /** A class like Koa, on whose prototype `handleRequest` is wrapped. */
  function wrappedBy(wrapper) {
    function Wrapped() {
      return Object.setPrototypeOf(new Koa(), new.target.prototype)
    }
    function handleRequest(ctx, chain) {
      return wrapper(ctx, () => Koa.prototype.handleRequest.call(this, ctx, chain))
    }
    const methods = Object.getOwnPropertyDescriptors(Koa.prototype)
    Wrapped.prototype = Object.create(Object.getPrototypeOf(Koa.prototype), methods)
    Object.assign(Wrapped.prototype, { handleRequest })
    return Wrapped
  }
  const lookAt = (ctx) => [ctx.req.url.length, ctx.path, ctx.respond, ctx.res.getHeader('x')]

  test.each([
    ['first', (ctx, handle) => lookAt(ctx) && handle()],
    ['last', (ctx, handle) => void Promise.resolve(handle()).then(() => lookAt(ctx))],
  ])("a wrapper on Koa's prototype may read the request %s", async (_when, wrapper) => {
    const Wrapped = wrappedBy(wrapper)
    class Overriding extends Wrapped {
      handleRequest(...args) {
        return super.handleRequest(...args)
      }
    }
    const before = unsupported()
    for (const App of [Wrapped, Overriding]) {
      const stack = [pass, using({ bigint: 'string' }), answering(() => [1n])]
      const request = await serve(koaApp(App, stack))
      for (let n = 0; n < 2; n++)
        expect(await request()).toMatchObject({ status: 200, text: '["1"]' })
    }
    expect(unsupported()).toBe(before)
  })

  test("a wrapper on Koa's prototype finds on the dummy what it finds on a real request", async () => {
    const storage = new AsyncLocalStorage()
    const seen = []
    const Wrapped = wrappedBy(({ req, res, app }, handle) => {
      res.socket.setNoDelay()
      const { localAddress } = req.socket
      seen.push([
        localAddress,
        req.headersDistinct.host.length,
        req.tenant.id++,
        res.locals.page,
        storage.getStore(),
      ])
      expect(app.currentContext?.req ?? req).toBe(req)
      return handle()
    })
    const callback = koaApp(Wrapped, [
      pass,
      using({ bigint: 'string' }),
      answering((ctx) => [BigInt(ctx.req.tenant.id)]),
    ]).callback()
    const request = await serve((req, res) =>
      storage.run(
        'outer',
        callback,
        Object.assign(req, { tenant: { id: 1 } }),
        Object.assign(res, { locals: { page: 7 } }),
      ),
    )
    expect((await request()).text).toBe('["2"]')
    expect(seen).toEqual([1, 2].map((id) => ['127.0.0.1', 1, id, 7, 'outer']))
  })

  test("what a wrapper on Koa's prototype does to the dummy stays there", async () => {
    const storage = new AsyncLocalStorage()
    const finished = []
    let calls = 0
    const Wrapped = wrappedBy((ctx, handle) => {
      const id = ++calls
      ctx.state.id = ctx.req.headers['x-id'] = id
      ctx.set('X-Id', `${id}`)
      ctx.res.setHeader('X-From', `${ctx.ip} ${ctx.get('host').split(':')[0]}`)
      ctx.res.on('finish', () => finished.push(id))
      storage.enterWith({ id })
      return handle()
    })
    onTestFinished(() => storage.disable())
    const idsOf = (ctx) => [ctx.state.id, ctx.req.headers['x-id'], storage.getStore().id, 1n]
    const request = await serve(
      koaApp(Wrapped, [pass, using({ bigint: 'number' }), answering(idsOf)]),
    )
    expect(await request()).toMatchObject({
      text: '[1,1,1,1]',
      headers: { 'x-id': '1', 'x-from': '127.0.0.1 127.0.0.1' },
    })
    await until(() => finished.length > 0)
    expect([calls, finished]).toEqual([2, [1]])
  })

  test.each([
    ['is frozen', Object.freeze],
    [
      'has a length that is fixed',
      (response) => {
        const length = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(response), 'length')
        Object.defineProperty(response, 'length', { ...length, configurable: false })
      },
    ],
  ])('a BigInt is measured where app.response %s', async (_how, fix) => {
    const measuring = afterwards((ctx) => ctx.set('X-Length', `${ctx.length}`))
    const app = koaApp(Koa, [using({ bigint: 'string' }), measuring, answering(() => [1n])])
    fix(app.response)
    const request = await serve(app)
    for (let n = 0; n < 2; n++) {
      expect(await request()).toMatchObject({ text: '["1"]', headers: { 'x-length': '5' } })
    }
  })

  test("a test's own context leaves every prototype as it was", async () => {
    class Response {}
    for (const response of [{}, new Response()]) {
      for (const app of [new Koa(), { middleware: [] }]) {
        await using({ bigint: 'string' })({ app, response, res: {} }, async () => {})
        expect('length' in response).toBe(false)
      }
    }
  })

  const OWN_RESPONSE = {
    'a subclass that responds by itself': class extends Koa {
      async handleRequest(ctx, chain) {
        await chain(ctx)
        if (ctx.respond !== false) ctx.res.end(JSON.stringify(ctx.body))
      }
    },
  }

  test.each(Object.entries(OWN_RESPONSE))(
    'under %s, nothing leaks, and stats count it',
    async (_how, App) => {
      const own = { marshal: ({ id }) => Buffer.from(JSON.stringify({ id })) }
      for (const [options, body, text] of [
        [{}, { id: 1 }, '{"id":1}'],
        [{ marshaller: compileSchema({ properties: { id: true } }) }, { id: 1, pw: 2 }, '{"id":1}'],
        [{ marshaller: own }, { id: 1, pw: 2 }, '{"id":1}'],
      ]) {
        const before = unsupported()
        const errors = []
        const request = await serve(
          koaApp(App, [pass, pooledJson(options), answering(() => body)], errors),
        )
        expect([(await request()).text, errors]).toEqual([text, []])
        await until(() => unsupported() === before + 1)
      }
      const stack = [pass, pooledJson({ stream: true }), answering(() => ({ rows: cursorOf([1]) }))]
      expect((await (await serve(koaApp(App, stack)))()).text).toBe('{"rows":[1]}')
    },
  )
})

test.each([
  ['as it is', true],
  ['frozen', true],
  ['with a format of its own', true],
  ['with no frames', true],
  ['frozen with no frames', false],
  ['frozen with a format of its own', false],
])('with Error %s, the first request is exact: %s', async (how, isExact) => {
  expect(await runFixture('first-request', { args: [how] })).toEqual({
    texts: [isExact ? '{ "id": 1 }' : '{"id":1}', '{ "id": 1 }'],
    unsupported: isExact ? 0 : 1,
    isErrorUnchanged: true,
  })
})

test('a first response of 106 MB is streamed on a heap of 128 MB', async () => {
  const { bytes, expected } = await runFixture('first-export', {
    flags: ['--max-old-space-size=128'],
  })
  expect([bytes, bytes > 106e6]).toEqual([expected, true])
})

describe('Feathers', () => {
  const USERS = [{ id: 1, name: '<Ada>' }]
  const APPS = {
    Koa: (options) =>
      feathersKoa.koa(feathers()).use(pooledJson(options)).configure(feathersKoa.rest()),
    Express: (options) =>
      feathersExpress(feathers()).use(forExpress(options)).configure(feathersExpress.rest()),
  }

  test.each(Object.entries(APPS))('on %s answers every request alike', async (_name, make) => {
    const pool = new BufferPool()
    for (const [options, text] of [
      [{}, JSON.stringify(USERS)],
      [
        { marshaller: createMarshaller({ pool, escapeHtml: true }) },
        '[{"id":1,"name":"\\u003cAda\\u003e"}]',
      ],
    ]) {
      const app = make(options).use('users', { find: async () => USERS })
      const server = await app.listen(0, '127.0.0.1')
      onTestFinished(() => app.teardown())
      if (!server.listening) await once(server, 'listening')
      const request = clientFor(server.address().port)
      for (let n = 0; n < 3; n++)
        expect(await request('/users')).toMatchObject({ status: 200, text })
    }
    expect(pool.stats().steppedAside).toEqual({ wrapper: 0, patchedStringify: 0, unsupported: 0 })
  })
})
