import Router from '@koa/router'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileOpenApi } from '@pooled-json/schema'
import express from 'express'
import Koa from 'koa'
import rewrite from 'koa-rewrite'
import { describe, expect, test } from 'vitest'
import { serve } from '../support/http.js'
import { thrownBy } from '../support/routes.js'
import { answeringWith, documentOf, generated, get, json, only, ref } from './document.js'

const ROW = { id: 1, pw: 'SECRET' }
const USERS = { '/users/{id}': get({ 200: json(only('id')) }, { operationId: 'getUser' }) }
const placesOf = (document, options) =>
  compileOpenApi(document, options)
    .audit()
    .map(({ kind, operation, path }) => `${kind} ${operation} ${path}`.trim())

describe('the audit', () => {
  test.each([
    [{ type: 'object', properties: {} }, ['freeForm GET /a']],
    [
      { ...only('id'), additionalProperties: true },
      ['additionalProperties GET /a', 'freeForm GET /a /id'],
    ],
    [
      { type: 'array', items: { properties: { meta: { type: 'object' } } } },
      ['freeForm GET /a /*/meta'],
    ],
    [{ additionalProperties: { type: 'array' } }, ['freeForm GET /a /*']],
    [{ oneOf: [{ type: 'string' }, { type: 'object' }] }, ['freeForm GET /a']],
    [
      { properties: { a: ref('Open'), b: ref('Open') } },
      ['freeForm GET /a /a/any', 'freeForm GET /a /b/any'],
    ],
    [ref('Open'), ['freeForm GET /a /any']],
    [{ allOf: [{ type: 'object' }, { properties: { id: { type: 'integer' } } }] }, []],
    [
      {
        properties: { pw: { writeOnly: true }, tags: { additionalProperties: { type: 'string' } } },
      },
      [],
    ],
  ])('of %j is %j', (schema, expected) => {
    const Open = { properties: { any: {}, next: ref('Open') } }
    expect(placesOf(answeringWith(schema, { Open }))).toEqual(expected)
  })

  test('has an entry with its status and advice for a response with no schema', () => {
    const paths = {
      '/a': get({ 200: json(undefined), 201: { description: 'none' }, 204: {}, 404: {} }),
    }
    paths['/a'].get.responses[200].content['application/json'] = {}
    expect(compileOpenApi(documentOf(paths)).audit()).toEqual([
      {
        kind: 'noSchema',
        operation: 'GET /a',
        status: '200',
        path: '',
        source: '/paths/~1a/get/responses/200/content/application~1json',
        advice: expect.stringContaining('give it one'),
      },
    ])
    expect(placesOf(documentOf(paths), { unlisted: 'send' })).toHaveLength(2)
  })

  test('lists paths that never match, or that hide each other', () => {
    const names = ['/a/:id', '/b/*', '/c/{id', '/d/{id}', '/d/{name}/', '/d/me', '/e/{id}:run']
    expect(placesOf(documentOf(Object.fromEntries(names.map((path) => [path, get({})]))))).toEqual([
      'neverMatches GET /a/:id',
      'neverMatches GET /b/*',
      'neverMatches GET /c/{id',
      'hiddenPath GET /d/{name}/',
    ])
  })

  test("finds tsoa's default, and nothing in closed documents", () => {
    expect(placesOf(generated('tsoa'))).toEqual([
      'additionalProperties GET /animal',
      'additionalProperties GET /person',
    ])
    expect(['tsoa-closed', 'typespec'].flatMap((name) => placesOf(generated(name)))).toEqual([])
  })
})

describe.each([
  [
    'Express',
    (marshaller) =>
      express()
        .use(
          (req, _res, next) => Object.assign(req, { url: req.url.replace(/^\/en/, '') }) && next(),
        )
        .use(forExpress({ marshaller }))
        .use(
          '/users',
          express.Router().get('/:id', (_req, res) => res.json(ROW)),
        )
        .get(['/:tenant/users/:id', '/teams/:name'], (_req, res) => res.json(ROW)),
  ],
  [
    'Koa',
    (marshaller) =>
      new Koa()
        .use(forKoa({ marshaller }))
        .use(rewrite(/^\/en(\/.*)/, '$1'))
        .use(
          new Router()
            .get(['/users/:id', '/:tenant/users/:id', '/teams/:name'], (ctx) =>
              Object.assign(ctx, { body: ROW }),
            )
            .routes(),
        ),
  ],
])('%s', (_name, appOf) => {
  test('a dry run sends all, and names the operation of each finding once', async () => {
    const findings = []
    const request = await serve(
      appOf(compileOpenApi(documentOf(USERS), { dryRun: (each) => findings.push(each) })),
    )
    for (const path of ['/users/7', '/users/8', '/teams/alice', '/teams/bob']) {
      expect(await request(path)).toMatchObject({ status: 200, text: JSON.stringify(ROW) })
    }
    expect(findings).toEqual([
      { kind: 'stripped', path: '/pw', operation: 'GET /users/{id}' },
      {
        kind: 'unlisted',
        path: '',
        operation: 'GET /teams/*',
        status: 200,
        code: 'ERR_SCHEMA_UNLISTED',
      },
    ])
  })

  test('a path that middleware has rewritten is stripped', async () => {
    const request = await serve(appOf(compileOpenApi(documentOf(USERS), { unlisted: 'send' })))
    expect((await request('/en/users/7')).text).toBe('{"id":1}')
  })

  test('a server variable without choices matches any value', async () => {
    const servers = [
      { url: 'https://example.com/{tenant}', variables: { tenant: { default: 'demo' } } },
    ]
    const request = await serve(appOf(compileOpenApi(documentOf(USERS, { servers }))))
    expect((await request('/acme/users/7')).text).toBe('{"id":1}')
  })
})

test('in OpenAPI 3.0, the type beside a reference does not count', () => {
  const schemas = { User: { ...only('id'), nullable: true } }
  const api = compileOpenApi(
    answeringWith({ ...ref('User'), type: 'object' }, schemas, { openapi: '3.0.3' }),
  )
  expect([null, ROW].map((value) => `${api.responses('a')[200].marshal(value)}`)).toEqual([
    'null',
    '{"id":1}',
  ])
})

test('OpenAPI 3.2 has itemSchema, query, further methods and shared media types', async () => {
  const responses = {
    200: { content: { 'application/jsonl': { $ref: '#/components/mediaTypes/Rows' } } },
  }
  const paths = {
    '/a': {
      query: { operationId: 'a', responses },
      additionalOperations: { PURGE: { responses } },
    },
  }
  const components = { mediaTypes: { Rows: { itemSchema: only('id') } } }
  const marshaller = compileOpenApi(documentOf(paths, { openapi: '3.2.0', components }))
  expect(`${marshaller.responses('a')[200].marshal([ROW])}`).toBe('[{"id":1}]')
  const app = express().use(forExpress({ marshaller, stream: true }), (_req, res) =>
    res.type('application/jsonl').json([ROW, ROW]),
  )
  expect((await (await serve(app))('/a', { method: 'PURGE' })).text).toBe('{"id":1}\n{"id":1}\n')
})

test('a path item that refers to another is the same operation', () => {
  const api = compileOpenApi(
    documentOf({ ...USERS, '/people/{id}': { $ref: '#/paths/~1users~1{id}' } }),
  )
  expect(`${api.responses('getUser')[200].marshal(ROW)}`).toBe('{"id":1}')
})

test('a module, and a server variable that is null, get errors that help', () => {
  expect(thrownBy(() => compileOpenApi({ default: documentOf(USERS) })).message).toContain(
    '.default',
  )
  const servers = [{ url: '/{v}', variables: { v: null } }]
  expect(thrownBy(() => compileOpenApi(documentOf(USERS, { servers })))).toMatchObject({
    code: 'ERR_SCHEMA_INVALID',
    path: '/servers/0/variables/v',
  })
})

test.each([3, 30])('of %i faults, the error lists up to twenty', (count) => {
  const faulty = (n) => [{ type: 'text' }, { properties: { a: ref(`None${n}`) } }][n % 2]
  const paths = Array.from({ length: count }, (_, n) => [`/p${n}`, get({ 200: json(faulty(n)) })])
  const { message, path } = thrownBy(() => compileOpenApi(documentOf(Object.fromEntries(paths))))
  expect(message.split('\n').map((line) => /p\d+/.exec(line)[0])).toEqual(
    paths.slice(0, 20).map(([name]) => name.slice(1)),
  )
  expect(path).toMatch(/^\/paths\/~1p0\//)
})
