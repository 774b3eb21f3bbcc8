// What the wrapper that compresses owes to the app, under `compress`, under `compression()`, and under both.

import { setTimeout as sleep } from 'node:timers/promises'
import fastifyExpress from '@fastify/express'
import compression from '@pooled-json/compression'
import { createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa, compression as koaCompression } from '@pooled-json/koa'
import original from 'compression'
import express5 from 'express'
import session from 'express-session'
import Fastify from 'fastify'
import http2Express from 'http2-express'
import onHeaders from 'on-headers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { accepting, BEST, counts, decoded, HOSTS } from '../support/compressing.js'
import { isByOurEncoder, ZSTD } from '../support/drop-in.js'
import { onHttp2 } from '../support/hosts.js'
import { clientFor, EXPRESSES, KOAS, read, serve, until } from '../support/http.js'
import { afterwards, answering, koaApp, wrapping } from '../support/middleware.js'
import { cursorOf, endlessRows, rows } from '../support/rows.js'

const GZIP = accepting('gzip')
const [SMALL, LARGE] = [rows(100), rows(3500)]
const TEXT = JSON.stringify(SMALL)
const BODIES = [
  ['a small body', SMALL],
  ['a large body', LARGE],
]
const encodingAndText = (answer) => [answer.headers['content-encoding'], decoded(answer)]
const sessions = (store) =>
  session({ secret: 'test', resave: true, saveUninitialized: true, store })

describe.each(HOSTS)('%s', (name, { pooledJson, dropIn, serveBody }) => {
  const gzip = pooledJson({ compress: 'gzip' })
  const onResponse = (work) => (first, second, third) => {
    work(first.res)
    return (third ?? second)()
  }
  const WRAPPERS = [
    ['compress', [gzip]],
    ['compression()', [dropIn(), pooledJson()]],
  ]

  describe.each(WRAPPERS)('under %s', (_how, stack) => {
    test.each(BODIES)('%s heeds what a later listener sets', async (_size, body) => {
      const answerWith = async (...header) => {
        let calls = 0
        const listening = onResponse((res) => {
          const { writeHead } = res
          res.writeHead = (...args) => ++calls && writeHead.apply(res, args)
          onHeaders(res, () => res.setHeader(...header))
        })
        const answer = await (await serveBody([...stack, listening], () => body))('/', GZIP)
        expect([decoded(answer) === JSON.stringify(body), calls]).toEqual([true, 1])
        return [answer.headers['content-encoding'], answer.headers.vary]
      }
      expect(await answerWith('Cache-Control', 'no-transform')).toEqual([undefined, undefined])
      expect(await answerWith('Vary', 'Origin')).toEqual(['gzip', 'Origin, Accept-Encoding'])
      expect(await answerWith('Content-Range', 'rows 0-99/900')).toEqual([
        undefined,
        'Accept-Encoding',
      ])
    })

    test.each(BODIES)('%s with a trailer is chunked', async (_size, body) => {
      const make = (res) => res.setHeader('Trailer', 'Sum').addTrailers({ Sum: '7' }) ?? body
      const response = await (await serveBody(stack, make)).open('/', GZIP)
      expect(encodingAndText(await read(response))).toEqual(['gzip', JSON.stringify(body)])
      expect(response.trailers).toEqual({ sum: '7' })
    })
  })

  test.each([
    ['gzip', [gzip], () => LARGE],
    ['a level', [pooledJson({ compress: { levels: { gzip: 1 } } })], () => SMALL],
    [BEST, [pooledJson({ compress: BEST })], () => LARGE],
    ['stream', [pooledJson({ stream: true })], () => cursorOf(endlessRows())],
    ['both', [pooledJson({ stream: true, compress: 'gzip' })], () => cursorOf(endlessRows())],
    ['compression()', [dropIn(), pooledJson()], () => LARGE],
  ])(
    'with %s, the end below is reached once when the client leaves',
    async (_name, stack, make) => {
      // Koa by itself deals with a response that is closed when it gets to it.
      for (const when of name.startsWith('Koa') ? ['soon', 'late'] : ['at once', 'soon', 'late']) {
        let ends = 0
        const counting = onResponse((res) => {
          const host = Object.getPrototypeOf(res)
          const end = (...args) => ++ends && host.end.apply(res, args)
          Object.setPrototypeOf(res, Object.create(host, { end: { value: end, writable: true } }))
        })
        const leaving = (res) => {
          const { socket } = res
          if (when === 'at once') socket.destroy()
          if (when === 'soon') setImmediate(() => socket.destroy())
          return make()
        }
        const request = await serveBody([counting, ...stack], leaving)
        await request.open('/', accepting(`gzip, ${BEST}`)).then(
          (response) => response.destroy(),
          () => {},
        )
        await until(() => ends > 0)
        await sleep(10)
        expect(ends).toBe(1)
      }
    },
  )

  describe.each([
    ['first', (options) => [dropIn(), pooledJson(options)]],
    ['last', (options) => [pooledJson(options), dropIn()]],
    ['between', (options) => [pooledJson(options), dropIn(), pooledJson()]],
  ])('with compression() %s', (_place, stackOf) => {
    test.each([
      [undefined, 'gzip'],
      ['gzip', 'gzip'],
      ['br', 'br'],
      [{ threshold: 1e6 }, undefined],
      [false, undefined],
    ])('compress: %j decides for the JSON, and for nothing else', async (compress, encoding) => {
      const request = await serveBody(stackOf({ compress }), ({ req }) =>
        req.url === '/' ? SMALL : `<p>${TEXT}`,
      )
      const before = defaultPool.stats()
      expect(encodingAndText(await request('/', accepting('gzip, br')))).toEqual([encoding, TEXT])
      expect(encodingAndText(await request('/page', GZIP))).toEqual(['gzip', `<p>${TEXT}`])
      const size = Buffer.byteLength(TEXT)
      expect(counts().bytesIn - before.compression.bytesIn).toBe((encoding ? 2 : 1) * size + 3)
      expect(defaultPool.stats().steppedAside.wrapper).toBe(before.steppedAside.wrapper)
    })

    test('a stream is compressed once, and only compress weakens an ETag', async () => {
      for (const compress of [undefined, 'gzip']) {
        const make = (res) => res.setHeader('ETag', '"v1"') && cursorOf(LARGE)
        const answer = await (
          await serveBody(stackOf({ compress, stream: true }).slice(0, 2), make)
        )('/', GZIP)
        expect(encodingAndText(answer)).toEqual(['gzip', JSON.stringify(LARGE)])
        expect(answer.headers.etag).toBe(compress ? 'W/"v1"' : '"v1"')
      }
    })
  })

  test('a chunk of a wrong type is an error', async () => {
    const errors = []
    const spoiling = onResponse((res) => {
      const { end } = res
      res.end = (body) => end.call(res, errors.length > 0 ? body : { body })
    })
    const { status } = await (await serveBody([gzip, spoiling], () => SMALL, errors))('/', GZIP)
    expect([status, errors[0].code]).toEqual([500, 'ERR_INVALID_ARG_TYPE'])
  })
})

describe.each(EXPRESSES)('%s', (_name, express) => {
  const gzip = forExpress({ compress: 'gzip' })

  test.each([
    ['compress', gzip],
    ['stream', forExpress({ stream: true })],
    ['compression()', compression()],
  ])('under %s, a session is saved after its client has left', async (_how, middleware) => {
    const store = new session.MemoryStore()
    const app = express().use(sessions(store), middleware, (req, res) => {
      res.once('close', () => Object.assign(req.session, { seen: true }) && res.json(LARGE))
      res.socket.destroy()
    })
    await expect((await serve(app))('/', GZIP)).rejects.toThrow()
    await until(() => Object.values(store.sessions).some((text) => JSON.parse(text).seen))
  })

  test.each([
    ['compress', gzip],
    ['compression()', compression()],
  ])(
    'under %s, an end that throws and still sends leaves a body that agrees with its head',
    async (_how, middleware) => {
      const failing = (_error, _req, res, _next) => res.headersSent || res.sendStatus(500)
      for (const handler of [() => {}, failing]) {
        const app = http2Express(express).use(sessions(), middleware, (_req, res) =>
          res.json(SMALL),
        )
        app.use((error, req, res, next) => handler(error, req, res, next))
        expect(encodingAndText(await (await onHttp2(app))(GZIP.headers))).toEqual(['gzip', TEXT])
      }
    },
  )

  test.each([
    ['writeHead', (res) => res.writeHead(500, { 'Content-Length': 6 }).end('failed')],
    ['write', (res) => [res.status(500).set('Content-Length', 6).write('failed'), res.end()]],
  ])('after an end that throws, an error page may begin with %s', async (_how, page) => {
    let calls = 0
    const failing = wrapping('end', (body) => (calls++ ? body : JSON.parse('!')))
    const app = express().use(failing, gzip, (_req, res) => res.json(SMALL))
    app.use((_error, _req, res, _next) => page(res))
    expect(encodingAndText(await (await serve(app))('/', GZIP))).toEqual([undefined, 'failed'])
  })

  test.each(['json', 'jsonp'])(
    'a stream stays compressed when a second res.%s throws',
    async (method) => {
      const app = express().use(forExpress({ compress: 'gzip', stream: true }), (_req, res) => {
        res.json(LARGE)
        expect(() => res[method]([])).toThrow(/headers/)
      })
      const answer = await (await serve(app))('/', GZIP)
      expect(encodingAndText(answer)).toEqual(['gzip', JSON.stringify(LARGE)])
    },
  )

  test('a wrapper of end that follows a later compression package gets the JSON', async () => {
    const seen = []
    const watching = wrapping('end', (body) => seen.push(`${body}`) && body)
    const app = express().use(gzip, original(), watching, (_req, res) => res.json(SMALL))
    expect([decoded(await (await serve(app))('/', GZIP)), seen]).toEqual([TEXT, [TEXT]])
  })
})

test.each([
  ['compress', forExpress({ compress: 'gzip' })],
  ['compression()', compression()],
])(
  '%s works under @fastify/express, which reports the head as sent early',
  async (_how, middleware) => {
    const fastify = await Fastify().register(fastifyExpress)
    fastify.use(express5().use(middleware, (req, res) => res.json(rows(+req.query.n))))
    await fastify.listen({ host: '127.0.0.1', port: 0 })
    onTestFinished(() => fastify.close())
    for (const count of [100, 3500]) {
      const answer = await clientFor(fastify.server.address().port)(`/?n=${count}`, GZIP)
      expect(encodingAndText(answer)).toEqual(['gzip', JSON.stringify(rows(count))])
      expect(answer.headers.vary).toBe('Accept-Encoding')
    }
  },
)

test.each(['gzip', 'br', ...ZSTD])(
  "Fastify's own route sends %s under @fastify/express, which reports the head as never sent",
  async (accepted) => {
    const fastify = await Fastify().register(fastifyExpress)
    fastify.use(compression({ zstd: true })).get('/', () => LARGE)
    await fastify.listen({ host: '127.0.0.1', port: 0 })
    onTestFinished(() => fastify.close())
    const answer = await clientFor(fastify.server.address().port)('/', accepting(accepted))
    expect(encodingAndText(answer)).toEqual([accepted, JSON.stringify(LARGE)])
  },
)

describe.each(KOAS)('%s', (_name, Koa) => {
  test.each([
    ['an error', (ctx) => ctx.onerror(new Error('late'))],
    ['a status', (ctx) => Object.assign(ctx, { status: 500 })],
    ["Node's status", (ctx) => Object.assign(ctx.res, { statusCode: 500 })],
    ['a header', (ctx) => ctx.set('Content-Type', 'text/plain')],
  ])('%s that comes late does not change a large body', async (_what, change) => {
    for (const stack of [[forKoa({ compress: 'gzip' })], [koaCompression(), forKoa()]]) {
      const handler = answering((ctx) => setImmediate(change, ctx) && LARGE)
      const answer = await (await serve(koaApp(Koa, [...stack, handler])))('/', GZIP)
      expect([answer.status, answer.headers['content-type']]).toEqual([
        200,
        'application/json; charset=utf-8',
      ])
      expect(decoded(answer) === JSON.stringify(LARGE)).toBe(true)
    }
  })

  test.each([[[]], [[forKoa()]], [[forKoa({ compress: 'gzip' })]]])(
    'compression() honours ctx.compress = false (%#)',
    async (rest) => {
      for (const body of [SMALL, TEXT]) {
        const switching = afterwards(
          (ctx) => ctx.query.off && Object.assign(ctx, { compress: false }),
        )
        const request = await serve(
          koaApp(Koa, [switching, koaCompression(), ...rest, answering(() => body)]),
        )
        expect(encodingAndText(await request('/?off=1', GZIP))).toEqual([undefined, TEXT])
        expect(isByOurEncoder(await request('/', GZIP))).toBe(true)
      }
    },
  )

  test('a wrapper of res.end below compression() still gets a string', async () => {
    const masker = ({ res }, next) => {
      const { end } = res
      res.end = (body) => end.call(res, typeof body === 'string' ? body.replace('1', '*') : body)
      return next()
    }
    const mount = forKoa({ marshaller: createMarshaller({ bigint: 'string' }) })
    const request = await serve(
      koaApp(Koa, [mount, masker, koaCompression(), answering(() => [1n])]),
    )
    expect((await request('/', GZIP)).text).toBe('["*"]')
  })
})

test.each(['write', 'end'])(
  'if an earlier %s throws under a br stream, the response breaks off',
  async (method) => {
    const failing = wrapping(method, () => JSON.parse('!'))
    const app = express5().use(failing, compression(), (_req, res) => {
      res.type('json').write(TEXT)
      res.flush()
      setImmediate(() => res.end(TEXT))
    })
    await expect((await serve(app))('/', accepting('br'))).rejects.toThrow(/hang up|aborted/)
  },
)
