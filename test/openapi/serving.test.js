import Router from '@koa/router'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileOpenApi } from '@pooled-json/schema'
import * as validator from 'express-openapi-validator'
import { describe, expect, test } from 'vitest'
import { EXPRESSES, KOAS, serve } from '../support/http.js'
import { koaApp } from '../support/middleware.js'
import { cursorOf } from '../support/rows.js'
import { DOCUMENT, documentOf, json, only, ROW } from './document.js'

const api = compileOpenApi(DOCUMENT)
const ROUTES = ['/users/me', '/users/:id', '/*rest']

/** Each serves the same handler under a mounted router. Its query sets the status and the type. */
function answer(res, query) {
  res.statusCode = Number(query.status ?? 200)
  return query.list ? cursorOf([ROW, ROW]) : ROW
}
const SERVERS = [
  ...EXPRESSES.map(([name, express]) => [
    name,
    (mounts, { errors = [], caseSensitive } = {}) => {
      const router = express.Router({ caseSensitive }).use(mounts.map(forExpress))
      for (const path of ROUTES) {
        router.all(path === '/*rest' ? /.*/ : path, (req, res) => {
          if (req.query.type) res.type(req.query.type)
          res.json(answer(res, req.query))
        })
      }
      const app = express().use(['/v1', '/v2'], router)
      return serve(app.use((error, _req, res, _next) => res.status(500).json(errors.push(error))))
    },
  ]),
  ...[false, true].flatMap((eager) =>
    KOAS.map(([name, Koa]) => [
      `${name}${eager ? ', eager' : ''}`,
      (mounts, { errors = [], caseSensitive } = {}) => {
        const router = new Router({ prefix: '/:version', sensitive: caseSensitive })
        for (const path of ROUTES) {
          router.all(path, (ctx) => {
            ctx.body = answer({}, ctx.query)
            ctx.status = Number(ctx.query.status ?? 200)
            if (ctx.query.type) ctx.type = ctx.query.type
          })
        }
        const middleware = mounts.map((options) => forKoa({ ...options, eager }))
        return serve(koaApp(Koa, [(_ctx, next) => next(), ...middleware, router.routes()], errors))
      },
    ]),
  ),
]

describe.each(SERVERS)('%s', (_name, serveWith) => {
  test.each([
    ['/v1/users/7', '{"id":1}'],
    ['/v2/users/me?x=/', '{"id":1,"email":"a@example.com"}'],
    ['/v1/users/7?status=201', '{"file":"f"}'],
    ['/v1/users/7?status=404', '{"code":7}'],
    ['/v1/users/7?status=400', JSON.stringify(ROW)],
    ['/v1/nowhere?status=404', JSON.stringify(ROW)],
    ['/v1/files/a', '{"id":1}'],
    ['/v1/files/a.tar.gz?status=418', '{"file":"f"}'],
    ['/v1/caf%C3%A9', '{"code":7}'],
    ['/v1/alias', '{"id":1}'],
    ['/v1/typed', '{"id":1}'],
    ['/v1/typed?type=application/vnd.api%2Bjson', '{"code":7}'],
    ['/v1/nowhere?status=204', ''],
  ])('%s is answered with %s', async (path, expected) => {
    expect((await (await serveWith([{ marshaller: api }]))(path)).text).toBe(expected)
  })

  test("the method counts, and HEAD has GET's schema", async () => {
    const request = await serveWith([{ marshaller: api }])
    expect((await request('/v1/jobs/3:run?status=202', { method: 'POST' })).text).toBe('{"code":7}')
    expect((await request('/v1/users/7', { method: 'HEAD' })).headers['content-length']).toBe('8')
    expect((await request('/v1/users/7', { method: 'PUT' })).status).toBe(500)
  })

  test.each(['throw', 'send'])(
    'no spelling of a path skips its schema (unlisted: %s)',
    async (unlisted) => {
      const request = await serveWith([{ marshaller: compileOpenApi(DOCUMENT, { unlisted }) }])
      const spellings = [
        '/V1/USERS/7',
        '/v1/users/7/',
        '/v1//users/7',
        '/v1/users/%37',
        '/v1/us%65rs/7',
        '/v1/users/a%2Fb',
        '/v1/users/%6De',
        '/v1/users/7#x',
        '/v1\\users/7#x',
        '/v1/x/../users/7',
        '/v1/users/7;a=b',
        `/v1/users/${'7'.repeat(500)}`,
        'http://example.com/v1/users/7',
      ]
      const answers = await Promise.all(spellings.map((path) => request(path)))
      const reached = answers.filter(({ status }) => status !== 404).map(({ text }) => text)
      expect(reached).toEqual(Array(reached.length).fill('{"id":1}'))
      expect(reached.length).toBeGreaterThan(10)
    },
  )

  test.each([
    [false, '{"id":1,"email":"a@example.com"}'],
    [true, '{"id":1}'],
  ])(
    '/users/ME gets the schema of the handler that it reaches (minding case: %s)',
    async (caseSensitive, expected) => {
      expect(
        (await (await serveWith([{ marshaller: api }], { caseSensitive }))('/v1/users/ME')).text,
      ).toBe(expected)
    },
  )

  test.each([
    ['/v1/nowhere?token=hunter2', /200 to GET "\/v1\/nowhere"; .*unlisted: 'send'/],
    ['/v1/typed?status=201', /201 to GET "\/v1\/typed"/],
    ['/v1/typed?type=application/other%2Bjson', /type "application\/other\+json/],
  ])('%s is not described, and so an error', async (path, words) => {
    const errors = []
    expect((await (await serveWith([{ marshaller: api }], { errors }))(path)).status).toBe(500)
    expect(errors).toMatchObject([
      { code: 'ERR_SCHEMA_UNLISTED', message: expect.stringMatching(words) },
    ])
    const lenient = await serveWith([
      { marshaller: compileOpenApi(DOCUMENT, { unlisted: 'send' }) },
    ])
    expect((await lenient(path)).text).toContain('"id":1')
  })

  test("a route's mount for streaming keeps the document in force", async () => {
    const request = await serveWith([{ marshaller: api }, { stream: true }])
    expect((await request('/v1/users?list=1')).text).toBe('[{"id":1},{"id":1}]')
    expect((await request('/v1/users?list=1&type=application/x-ndjson')).text).toBe(
      '{"code":7}\n{"code":7}\n',
    )
  })

  test("an operation's responses serve on any route, and fail closed", async () => {
    const request = await serveWith([{ marshaller: api.responses('getUser') }])
    expect((await request('/v1/elsewhere')).text).toBe('{"id":1}')
    expect((await request('/v1/elsewhere?status=302')).status).toBe(500)
  })

  test("validate: 'report' tells of an invalid response, and sends it", async () => {
    const reports = []
    const schema = { properties: { id: { minimum: 5 } } }
    const document = documentOf({ '/a': { get: { responses: { 200: json(schema) } } } })
    const options = {
      basePath: '/v2',
      validate: 'report',
      onInvalid: (error) => reports.push(error.path),
    }
    expect(
      (await (await serveWith([{ marshaller: compileOpenApi(document, options) }]))('/v2/a')).text,
    ).toBe('{"id":1}')
    expect(reports).toEqual(['/id'])
  })
})

test.each(EXPRESSES)(
  '%s: it works before and after express-openapi-validator',
  async (_name, express) => {
    const document = {
      ...documentOf({ '/a': { get: { responses: { 200: json(only('id')) } } } }),
      openapi: '3.0.3',
    }
    const ours = forExpress({ marshaller: compileOpenApi(document) })
    const theirs = () =>
      validator.middleware({ apiSpec: structuredClone(document), validateResponses: true })
    for (const stack of [
      [ours, theirs()],
      [theirs(), ours],
    ]) {
      const app = express()
        .use(stack)
        .get('/a', (_req, res) => res.json(ROW))
      const request = await serve(
        app.use((error, _req, res, _next) => res.status(error.status).json({ told: true })),
      )
      expect([(await request('/a')).text, (await request('/a?unknown=1')).text]).toEqual([
        '{"id":1}',
        '{"told":true}',
      ])
    }
  },
)
