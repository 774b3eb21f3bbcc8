import { Readable } from 'node:stream'
import Router from '@koa/router'
import { BufferPool, createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/koa'
import { describe, expect, test } from 'vitest'
import { KOAS, serve, sharedServer, until } from '../support/http.js'
import { native, onRoute, ROUTES } from '../support/routes.js'
import { cyclic, rows } from '../support/rows.js'

const BODY = { id: 1, text: 'é<', at: new Date(0) }
const body = (make) => (ctx) => {
  ctx.body = make()
}
/** Changes the context before or after it gets the usual body. */
const before = (change) => (ctx) => {
  change(ctx)
  ctx.body = BODY
}
const after = (change) => (ctx) => {
  ctx.body = BODY
  change(ctx)
}
const assign = (fields) => (ctx) => Object.assign(ctx, fields)

const CASES = {
  'an object': body(() => BODY),
  'many rows': body(() => rows(200)),
  'an instance': body(() => new Date(0)),
  'no body': () => {},
  null: body(() => null),
  'null after an object': after(assign({ body: null })),
  zero: body(() => 0),
  false: body(() => false),
  true: body(() => true),
  'a string': body(() => '{"a": 1}'),
  'a Buffer': body(() => Buffer.from('ab')),
  'a typed array': body(() => new Uint8Array([1, 2])),
  'a stream of bytes': body(() => Readable.from(['a', 'b'], { objectMode: false })),
  'a stream of text': body(() => Readable.from(['a', 'b'])),
  'a Blob': body(() => new Blob(['ab'])),
  'a web stream': body(() => new Blob(['ab']).stream()),
  'a Response': body(() => new Response('ab', { status: 201 })),
  ...Object.fromEntries(
    [201, 204, 205, 304, 404].map((status) => [`status ${status}`, after(assign({ status }))]),
  ),
  'a type before': before(assign({ type: 'application/problem+json' })),
  'a type after': after(assign({ type: 'text' })),
  'no type': after((ctx) => ctx.remove('Content-Type')),
  'a preset length': after(assign({ length: 3 })),
  'a non-ASCII header': (ctx) => {
    ctx.set('X-Name', 'é')
    ctx.body = rows(200)
  },
  'a transfer encoding': after((ctx) => ctx.set('Transfer-Encoding', 'chunked')),
  'flushed headers': after((ctx) => ctx.flushHeaders()),
  'a fresh request': after((ctx) => {
    ctx.etag = 'mine'
    if (ctx.fresh) ctx.status = 304
  }),
  'respond off': after((ctx) => {
    ctx.respond = false
    setImmediate(() => ctx.res.end('own'))
  }),
  'an ended response': after((ctx) => ctx.res.end('own')),
  'a thrown error': after((ctx) => ctx.throw(418)),
  'a BigInt': body(() => ({ id: 1n })),
  'a cycle': body(cyclic),
  'a function': body(() => () => 1),
}

const pass = (_ctx, next) => next()
const PLACES = {
  outermost: (mount, handler) => [mount, handler],
  inner: (mount, handler) => [pass, mount, handler],
  twice: (mount, handler) => [mount, pass, mount, handler],
  route: (mount, handler) => [new Router().all('/', mount, handler).routes()],
}
const MOUNTS = {
  default: {},
  'own marshaller': { marshaller: createMarshaller({ replacer: (_key, value) => value }) },
  eager: { eager: true },
  stream: { stream: true },
}

const serveNext = await sharedServer()

async function answersOf(Koa, middleware) {
  const app = new Koa().on('error', () => {})
  for (const each of middleware) app.use(each)
  const request = serveNext(app)
  const answers = []
  for (const options of [{}, {}, { method: 'HEAD' }, { headers: { 'if-none-match': '"mine"' } }]) {
    const { status, headers, text } = await request('/', options)
    answers.push({ status, headers, text })
  }
  return answers
}

describe.each(KOAS)('%s', (_version, Koa) => {
  test.each(Object.entries(CASES))(
    '%s is answered as without the middleware',
    async (name, handler) => {
      for (const [place, arrange] of Object.entries(PLACES)) {
        const stock = await answersOf(Koa, arrange(pass, handler))
        for (const [mount, options] of Object.entries(MOUNTS)) {
          const answers = await answersOf(Koa, arrange(pooledJson(options), handler))
          // Bytes in `ctx.body` always have their true length, on HEAD too.
          const skipsHead = options.eager && ['zero', 'false', 'a preset length'].includes(name)
          const compared = (list) => (skipsHead ? list.toSpliced(2, 1) : list)
          // Node writes headers as Latin-1 before a Buffer in `ctx.body`, and as UTF-8 before a string.
          if (options.eager && name === 'a non-ASCII header') continue
          expect(compared(answers), `${mount}, ${place}`).toEqual(compared(stock))
        }
      }
      expect(defaultPool.stats().inUse).toBe(0)
    },
  )

  test.each(Object.entries(PLACES))(
    'mounted %s, it serializes each response once',
    async (_place, arrange) => {
      const before = defaultPool.stats()
      const answers = await answersOf(Koa, arrange(pooledJson(), CASES['an object']))
      const { sizes, steppedAside } = defaultPool.stats()
      const size = Buffer.byteLength(JSON.stringify(BODY))
      expect(sizes.sum - before.sizes.sum).toBe(answers.length * size)
      expect(steppedAside.unsupported - before.steppedAside.unsupported).toBe(0)
    },
  )

  test.each(ROUTES)(
    'on the %s route, any text and size has its bytes and length',
    async (route) => {
      const sizes = [10, 2000, 65_000, 70_000]
      const values = ['a<', 'é', '東😀'].flatMap((text) => sizes.map((size) => [text.padEnd(size)]))
      for (const escapeHtml of [false, true]) {
        const pool = new BufferPool()
        const mount = pooledJson({ marshaller: onRoute(route, { pool, escapeHtml }) })
        const handler = (ctx) => Object.assign(ctx, { body: values[ctx.query.n] })
        const request = await serve(new Koa().use(mount).use(handler))
        let sum = 0
        for (const [n, value] of values.entries()) {
          const { text, headers } = await request(`/?n=${n}`)
          const expected = `${native(value)}`.replace('<', escapeHtml ? '\\u003c' : '<')
          expect(text).toBe(expected)
          expect(+headers['content-length']).toBe(Buffer.byteLength(expected))
          sum += Buffer.byteLength(expected)
        }
        expect(pool.stats()).toMatchObject({ inUse: 0, sizes: { sum } })
      }
    },
  )

  test('a wrapper of marshal is not bypassed', async () => {
    const marshaller = Object.assign(createMarshaller(), { marshal: () => native('wrapped') })
    const request = await serve(new Koa().use(pooledJson({ marshaller })).use(CASES['an object']))
    expect((await request()).text).toBe('"wrapped"')
  })

  test('nothing is serialized for a closed socket', async () => {
    let isDone = false
    let calls = 0
    const app = new Koa().on('error', () => {}).use(pooledJson())
    app.use(async (ctx) => {
      ctx.socket.destroy()
      ctx.body = { toJSON: () => ++calls }
      isDone = true
    })
    const start = defaultPool.stats()
    await expect((await serve(app))()).rejects.toThrow()
    await until(() => isDone)
    expect(defaultPool.stats()).toEqual(start)
    expect(calls).toBe(0)
  })
})
