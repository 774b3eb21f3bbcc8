import { createMarshaller } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/express'
import { compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { EXPRESSES, serve, until } from '../support/http.js'
import { cursorOf } from '../support/rows.js'

const labelled = (label) =>
  createMarshaller({ replacer: (key, value) => (key === 'by' ? label : value) })
const USER_SCHEMA = {
  type: 'object',
  properties: { id: { type: 'integer' }, name: { type: 'string' } },
  required: ['id'],
}
const user = compileSchema(USER_SCHEMA)
const USER = { id: 2n ** 64n + 1n, name: '<a>', pw: 'hunter2' }
const STRIPPED = '{"id":18446744073709551617,"name":"<a>"}'
const wrapping = (name) => (_req, res, next) => {
  const original = res[name]
  res[name] = (body) => original.call(res, body)
  next()
}

test.each([
  [{ eager: true }, /unknown option "eager"/],
  [{ stream: 'yes' }, /"stream"/],
  [{ marshaller: JSON.stringify }, /"marshaller"/],
  [{ marshaller: { type: 'object' } }, /key "type"/],
  [{ marshaller: { 200: {} } }, /key "200"/],
  [{ marshaller: { marshal: JSON.stringify }, stream: true }, /stream method/],
])('bad options are refused (%#)', (options, words) => {
  expect(() => pooledJson(options)).toThrow(words)
})

describe.each(EXPRESSES)('%s', (version, express) => {
  test('a map picks by status, then class, then default', async () => {
    const marshaller = {
      404: labelled('exact'),
      '4xx': labelled('class'),
      default: labelled('default'),
    }
    const app = express().use(pooledJson({ marshaller }), (req, res) =>
      res.status(+req.query.s).json({ by: 0 }),
    )
    const request = await serve(app)
    const answers = await Promise.all([404, 400, 200].map((status) => request(`/?s=${status}`)))
    expect(answers.map(({ text }) => JSON.parse(text).by)).toEqual(['exact', 'class', 'default'])
  })

  test("a route's mount overrides the app's, for that request only", async () => {
    const send = (_req, res) => res.json({ by: 'none' })
    const app = express().use(pooledJson({ marshaller: labelled('app') }), wrapping('json'))
    app.get('/route', pooledJson({ marshaller: labelled('route') }), send)
    app.get('/plain', pooledJson(), send).get('/app', send)
    const request = await serve(app)
    for (const [path, by] of [
      ['/route', 'route'],
      ['/plain', 'none'],
      ['/app', 'app'],
    ]) {
      expect(JSON.parse((await request(path)).text)).toEqual({ by })
    }
  })

  test("the app's replacer runs after the marshaller's, on what that one kept", async () => {
    const marshaller = createMarshaller({
      replacer: (key, value) => (key === 'pw' ? undefined : key === 'n' ? value + 1 : value),
    })
    const app = express()
      .set('json replacer', (key, value) => (key === 'n' ? value * 10 : (value ?? 'missing')))
      .use(pooledJson({ marshaller }), (_req, res) => res.json({ n: 1, pw: 2, u: undefined }))
    expect((await (await serve(app))()).text).toBe('{"n":20,"u":"missing"}')
  })

  test.each([{ validate: 'throw' }, { coerce: true }])(
    'a schema with %j strips under the settings of the app',
    async (options) => {
      const marshaller = compileSchema(USER_SCHEMA, options)
      const app = express()
        .set('json spaces', 1)
        .use(pooledJson({ marshaller }), (_req, res) => res.json({ id: 1, pw: 2 }))
      expect((await (await serve(app))()).text).toBe('{\n "id": 1\n}')
    },
  )

  test.each([false, true])(
    'a dry run with stream: %s reports under the settings of the app',
    async (stream) => {
      const paths = []
      const marshaller = compileSchema(USER_SCHEMA, { dryRun: ({ path }) => paths.push(path) })
      const app = express()
        .set('json spaces', 1)
        .use(pooledJson({ marshaller, stream }), (_req, res) => res.json({ id: 1, pw: 2 }))
      expect([(await (await serve(app))()).text, paths]).toEqual([
        '{\n "id": 1,\n "pw": 2\n}',
        ['/pw'],
      ])
    },
  )

  test('any object with marshal and stream streams, under the settings of the app', async () => {
    const { marshal, stream } = createMarshaller()
    const app = express()
      .set('json escape', true)
      .use(pooledJson({ marshaller: { marshal: (value) => marshal(value), stream }, stream: true }))
      .use((_req, res) => res.json(cursorOf(['<', '>'])))
    expect((await (await serve(app))()).text).toBe('["\\u003c","\\u003e"]')
  })

  test('writing to a response whose stream has not begun changes nothing', async () => {
    const log = []
    const app = express().use(pooledJson({ stream: true }), (_req, res) => {
      res.json(cursorOf([1, 2], () => new Promise(setImmediate)))
      res.flushHeaders()
      log.push(res.write('late'))
      res.end('later', () => log.push('finished'))
    })
    expect((await (await serve(app))()).text).toBe('[1,2]')
    await until(() => log.length === 2)
    expect(log).toEqual([false, 'finished'])
  })

  test('any object with marshal serves, under the settings of the app', async () => {
    const marshaller = { marshal: (value) => Buffer.from(JSON.stringify({ data: value })) }
    const app = express()
      .set('json escape', true)
      .use(pooledJson({ marshaller }), (_req, res) => res.json('<'))
    expect((await (await serve(app))()).text).toBe('{"data":"\\u003c"}')
  })

  test.each([
    ['nothing', []],
    ['a wrapped json', [wrapping('json')]],
    ['a wrapped send', [wrapping('send')]],
  ])(
    'after %s, a failure reaches the error handler with its code and path',
    async (_name, before) => {
      const app = express().use(...before, pooledJson(), (_req, res) =>
        res.json({ a: [{ id: 1n }] }),
      )
      app.use((error, _req, res, _next) =>
        res.status(500).json([error.code, error.path, res.headersSent]),
      )
      expect((await (await serve(app))()).text).toBe('["ERR_JSON_BIGINT","/a/0/id",false]')
    },
  )

  describe('a schema', () => {
    const appWith = (before, handler, options) =>
      express().use(...before, pooledJson({ marshaller: user, ...options }), handler)

    test.each([
      ['nothing', [], {}],
      ['a wrapped json', [wrapping('json')], {}],
      ['a wrapped send', [wrapping('send')], {}],
      ['an earlier mount', [pooledJson(), wrapping('json')], {}],
      ['a wrapped json, as a stream', [wrapping('json')], { stream: true }],
    ])('strips on every path after %s', async (_name, before, options) => {
      const request = await serve(
        appWith(before, (req, res) => res[req.path.slice(1)](USER), options),
      )
      for (const path of ['/json', '/send', '/jsonp']) {
        expect((await request(path)).text).toBe(STRIPPED)
        expect((await request(path, { method: 'HEAD' })).headers['content-length']).toBe(
          `${STRIPPED.length}`,
        )
      }
      expect((await request('/jsonp?callback=cb')).text).toBe(
        `/**/ typeof cb === 'function' && cb(${STRIPPED});`,
      )
    })

    test.each([
      ['json replacer', (key, value) => (key === 'name' ? undefined : value), '{"id":1}'],
      ['json replacer', ['pw', 'id'], '{"id":1}'],
      ['json spaces', 1, '{\n "id": 1,\n "name": "<a>"\n}'],
      ['json escape', true, '{"id":1,"name":"\\u003ca\\u003e"}'],
    ])('strips under %s', async (name, setting, expected) => {
      const app = appWith([], (req, res) => res[req.path.slice(1)]({ ...USER, id: 1 })).set(
        name,
        setting,
      )
      const request = await serve(app)
      expect([(await request('/json')).text, (await request('/jsonp')).text]).toEqual([
        expected,
        expected,
      ])
    })

    test('leaves error bodies and empty answers alone', async () => {
      const request = await serve(
        appWith([], (req, res) => res.status(+req.query.s).json({ error: 'no' })),
      )
      expect(await request('/?s=404')).toMatchObject({ status: 404, text: '{"error":"no"}' })
      expect((await request('/?s=204')).status).toBe(204)
    })

    test("keeps an earlier wrapper's envelope", async () => {
      const envelope = (_req, res, next) => {
        const { json } = res
        res.json = (data) => json.call(res, { data })
        next()
      }
      const marshaller = compileSchema(USER_SCHEMA, { space: 1 })
      const app = appWith([envelope], (_req, res) => res.json({ id: 1, pw: 2 }), { marshaller })
      expect((await (await serve(app))()).text).toBe('{"data":{"id":1}}')
    })

    test('does not let an earlier wrapper round a BigInt', async () => {
      const envelope = (_req, res, next) => {
        const { json } = res
        res.json = (data) => json.call(res, { data })
        next()
      }
      const app = appWith([envelope], (_req, res) => res.json(USER))
      app.use((error, _req, res, _next) => res.status(500).end(error.code))
      expect((await (await serve(app))()).text).toBe('ERR_JSON_BIGINT')
    })

    if (version === 'Express 4') {
      test('follows a status that is passed as an argument', async () => {
        const request = await serve(
          appWith([], (req, res) => res.json(+req.query.s, { id: 1, pw: 2 })),
        )
        expect((await request('/?s=201')).text).toBe('{"id":1}')
        expect((await request('/?s=400')).text).toBe('{"id":1,"pw":2}')
      })
    }
  })
})
