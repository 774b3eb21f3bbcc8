import { BufferPool, createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/express'
import { describe, expect, test } from 'vitest'
import { EXPRESSES, serve, sharedServer } from '../support/http.js'
import { cyclic, rows } from '../support/rows.js'

const BODY = { id: 1, pw: 'x', html: '<&>', text: 'é\u2028', at: new Date(0), list: [{ pw: 2 }] }
const send = (res) => res.json(BODY)
const typed = (type) => (res) => res.setHeader('Content-Type', type).json(BODY)
const dropPw = (key, value) => (key === 'pw' ? undefined : value)

/** Each case is a handler, and optionally the app's settings. */
const CASES = {
  'an object': [send],
  'many rows': [(res) => res.json(rows(200))],
  'send of an object': [(res) => res.send(BODY)],
  'send of a boolean': [(res) => res.send(true)],
  'send of a number': [(res) => res.send(201)],
  'send of null': [(res) => res.send(null)],
  'send of text': [(res) => res.send('<p>')],
  'send of bytes': [(res) => res.send(Buffer.from('ab'))],
  'send of a typed array': [(res) => res.send(new Uint8Array([1, 2]))],
  'no argument': [(res) => res.json()],
  'a function': [(res) => res.json(() => 1)],
  'a toJSON that gives nothing': [(res) => res.json({ toJSON() {} })],
  null: [(res) => res.json(null)],
  'a string': [(res) => res.json('')],
  'a number': [(res) => res.json(0)],
  'a Buffer': [(res) => res.json(Buffer.from('ab'))],
  'body and status': [(res) => res.json(BODY, 201)],
  'status and body': [(res) => res.json(202, BODY)],
  jsonp: [(res) => res.jsonp(BODY)],
  'jsonp of nothing': [(res) => res.jsonp()],
  format: [(res) => res.format({ json: () => res.send(BODY) })],
  ...Object.fromEntries(
    [201, 204, 205, 304, 404, 500].map((code) => [
      `status ${code}`,
      [(res) => res.status(code).json(BODY)],
    ]),
  ),
  'a type by name': [(res) => res.type('application/problem+json').json(BODY)],
  'a bare type': [typed('application/vnd.api+json')],
  'another charset': [typed('application/json; charset=latin1')],
  'a type with parameters': [typed('Application/JSON;v=2')],
  'a type as a list': [typed(['application/json'])],
  'an empty type': [typed('')],
  'a broken type': [typed('json;;')],
  'a preset length': [(res) => res.set('Content-Length', '3').json(BODY)],
  'a preset ETag': [(res) => res.set('ETag', '"mine"').json(BODY)],
  'a date of change': [(res) => res.set('Last-Modified', new Date(0).toUTCString()).json(BODY)],
  'a non-ASCII header': [(res) => res.set('X-Name', 'é').json(BODY)],
  'a non-ASCII header, etag off': [(res) => res.set('X-Name', 'é').json(BODY), { etag: false }],
  'etag off': [send, { etag: false }],
  'a strong etag': [send, { etag: 'strong' }],
  'an etag function': [
    send,
    { etag: (body, encoding) => `"${typeof body}${body.length}${encoding}"` },
  ],
  'json replacer': [send, { 'json replacer': dropPw }],
  'json replacer as a list': [send, { 'json replacer': ['list', Object('id'), null, 'pw'] }],
  'json replacer that drops all': [send, { 'json replacer': () => undefined }],
  'json replacer for BigInt': [
    (res) => res.json([1n]),
    { 'json replacer': (_, v) => (v === 1n ? '1' : v) },
  ],
  'json spaces': [send, { 'json spaces': 2 }],
  'json spaces as text': [send, { 'json spaces': '\t<', 'json escape': true }],
  'json settings of no use': [send, { 'json spaces': true, 'json replacer': 'x' }],
  'json escape': [send, { 'json escape': true }],
  'a BigInt': [(res) => res.json({ id: 1n })],
  'a cycle': [(res) => res.json(cyclic())],
  'a getter that throws': [
    (res) =>
      res.json({
        get a() {
          throw new RangeError('own')
        },
      }),
  ],
}

/** Where the middleware goes. Each returns the app whose settings count. */
const PLACES = {
  app: (app, _express, mount, handler) => app.use(mount).all('/x', handler) && app,
  'app and route': (app, _express, mount, handler) =>
    app.use(mount).all('/x', mount, handler) && app,
  router: (app, express, mount, handler) => app.use(express.Router().use(mount).all('/x', handler)),
  'parent of a sub-app': (app, express, mount, handler) => {
    const sub = express().all('/x', handler)
    app.use(mount, sub)
    return sub
  },
  'sub-app that passes on': (app, express, mount, handler) => {
    app.use(express().set('json spaces', 7).use(mount)).all('/x', handler)
    return app
  },
}
const MOUNTS = {
  default: () => pooledJson(),
  'own marshaller': () => pooledJson({ marshaller: createMarshaller({ pool: new BufferPool() }) }),
  stream: () => pooledJson({ stream: true }),
}

const serveNext = await sharedServer()

async function answersOf(express, place, mount, [handler, settings = {}]) {
  const app = express()
  const owner = PLACES[place](app, express, mount, (_req, res) => handler(res))
  for (const [name, value] of Object.entries(settings)) owner.set(name, value)
  app.use((error, _req, res, _next) => res.status(500).end(`${error.name} ${res.headersSent}`))
  const request = serveNext(app)
  const first = await request('/x')
  const others = await Promise.all([
    request('/x', { method: 'HEAD' }),
    request('/x?callback=cb', { method: 'POST' }),
    request('/x', { headers: { 'if-none-match': first.headers.etag ?? '*' } }),
    request('/x', { headers: { 'if-modified-since': new Date(5000).toUTCString() } }),
  ])
  return [first, ...others].map(({ status, headers, text }) => ({ status, headers, text }))
}

describe.each(EXPRESSES)('%s', (_version, express) => {
  test.each(Object.entries(CASES))(
    '%s is answered as without the middleware',
    async (_name, given) => {
      for (const place of Object.keys(PLACES)) {
        const stock = await answersOf(express, place, (_req, _res, next) => next(), given)
        for (const [mount, make] of Object.entries(MOUNTS)) {
          expect(await answersOf(express, place, make(), given), `${mount} on ${place}`).toEqual(
            stock,
          )
        }
      }
      expect(defaultPool.stats().inUse).toBe(0)
    },
  )

  test.each(['json', 'send'])('res.%s goes through the marshaller, once', async (method) => {
    const app = express().use(pooledJson(), pooledJson(), (_req, res) => res[method](BODY))
    const before = defaultPool.stats().sizes.sum
    const { bytes } = await (await serve(app))()
    expect(defaultPool.stats().sizes.sum - before).toBe(bytes.length)
  })
})
