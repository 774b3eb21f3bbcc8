import { Readable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import etag from '@koa/etag'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import compression from 'compression'
import mung from 'express-mung'
import fc from 'fast-check'
import compress from 'koa-compress'
import koaJson from 'koa-json'
import routeCache from 'route-cache'
import { describe, expect, test } from 'vitest'
import { EXPRESSES, KOAS, sharedServer } from '../support/http.js'
import {
  afterwards,
  answering,
  expressCache,
  koaApp,
  koaCache,
  koaEnvelope,
  wrapping,
} from '../support/middleware.js'

const USER = { type: 'object', properties: { id: { type: 'integer' } } }
const user = compileSchema(USER)
const users = compileSchema({ type: 'array', items: USER })
const row = () => ({ id: 1, pw: 'SECRET' })
const GZIP = { headers: { 'accept-encoding': 'gzip' } }
const RUNS = { seed: 20_240_301, numRuns: 120, endOnFailure: true }
const serveNext = await sharedServer()
let paths = 0

/** The bodies of three requests in a row. route-cache has one store, so each app gets a new path. */
async function answersOf(app) {
  const request = serveNext(app)
  const path = `/${paths++}`
  const answers = []
  for (const options of [GZIP, GZIP, {}]) {
    const { bytes, headers } = await request(path, {
      ...options,
      signal: AbortSignal.timeout(2000),
    }).catch((error) => {
      if (error.name === 'AbortError') throw error
      return { bytes: 'cut', headers: {} }
    })
    answers.push(`${headers['content-encoding'] ? gunzipSync(bytes) : bytes}`)
  }
  return answers
}

describe.each(EXPRESSES)('%s', (_version, express) => {
  const appOf = (...middleware) => express().set('env', 'test').use(middleware)
  const withUser = forExpress({ marshaller: user })

  test.each([
    ['route-cache', () => routeCache.cacheSeconds(60), '{"id":1}'],
    ['a cache on send', () => expressCache('send'), '{"id":1}'],
    ['an envelope', () => mung.json((data) => ({ data })), '{"data":{"id":1}}'],
    [
      'an envelope on send',
      () =>
        wrapping('send', (data) =>
          data === '{"id":1}' ? `{"data":${data}}` : data.id ? { data } : data,
        ),
      '{"data":{"id":1}}',
    ],
  ])(
    '%s outside a schema gets stripped data, with or without a mount in front',
    async (_name, make, expected) => {
      for (const front of [[], [forExpress()], [forExpress({ stream: true })]]) {
        for (const method of ['json', 'send']) {
          const app = appOf(...front, make(), withUser, (_req, res) => res[method](row()))
          expect(await answersOf(app)).toEqual(Array(3).fill(expected))
        }
      }
    },
  )

  test('no stack of middleware around a schema lets a secret out', async () => {
    const logged = []
    const OTHERS = {
      routeCache: () => routeCache.cacheSeconds(60),
      jsonCache: () => expressCache('json'),
      sendCache: () => expressCache('send'),
      envelope: () => mung.json((data) => ({ data })),
      compression: () => compression({ threshold: 0 }),
      logger: () => wrapping('send', (body) => logged.push(JSON.stringify(body)) && body),
      subApp: () => express().use(forExpress()),
      mount: () => forExpress(),
      streamMount: () => forExpress({ stream: true }),
    }
    const stackOf = (names) => fc.array(fc.constantFrom(...names), { maxLength: 4 })
    const property = fc.asyncProperty(
      // A second route-cache would wait for the first for ever.
      stackOf(Object.keys(OTHERS)).filter(
        (names) => names.indexOf('routeCache') === names.lastIndexOf('routeCache'),
      ),
      stackOf(['jsonCache', 'compression']),
      fc.constantFrom('json', 'send', 'jsonp'),
      fc.record({ stream: fc.boolean(), spaces: fc.constantFrom(0, 2), isSubApp: fc.boolean() }),
      async (outer, inner, method, { stream, spaces, isSubApp }) => {
        const answers = (front) => {
          const [outside, inside] = [outer, inner].map((names) =>
            names.map((name) => OTHERS[name]()),
          )
          const route = [
            forExpress({ marshaller: user, stream }),
            ...inside,
            (_req, res) => res[method](row()),
          ]
          return answersOf(
            appOf(...front, ...outside, isSubApp ? appOf(...route) : route).set(
              'json spaces',
              spaces,
            ),
          )
        }
        const alone = await answers([])
        expect([...alone, ...logged].join()).not.toContain('SECRET')
        expect(alone[0]).toMatch(/"id": ?1/)
        expect(await answers([forExpress()])).toEqual(alone)
      },
    )
    await fc.assert(property, RUNS)
  })
})

describe.each(KOAS)('%s', (_version, Koa) => {
  const answers = (...middleware) => answersOf(koaApp(Koa, middleware))
  const withUser = forKoa({ marshaller: user })

  test('what a cache has kept stays stripped in later requests', async () => {
    for (const front of [[], [forKoa()], [forKoa({ stream: true })]]) {
      const texts = await answers(
        ...front,
        compress({ threshold: 1 }),
        koaCache(),
        withUser,
        answering(row),
      )
      expect(texts).toEqual(Array(3).fill('{"id":1}'))
    }
  })

  test('what middleware took stays stripped under another status', async () => {
    const failing = afterwards((ctx) =>
      Object.assign(ctx, { body: { partial: ctx.body }, status: 400 }),
    )
    expect(await answers(failing, withUser, answering(row))).toEqual(
      Array(3).fill('{"partial":{"id":1}}'),
    )
  })

  test.each([true, false])(
    'koa-json gets stripped rows of a cursor (stream: %s)',
    async (stream) => {
      const mount = forKoa({ marshaller: users, stream })
      const handler = answering(() => Readable.from([row(), row()]))
      for (const stack of [
        [koaJson(), mount],
        [mount, koaJson()],
      ]) {
        expect((await answers(...stack, handler)).map(JSON.parse)).toEqual(
          Array(3).fill([{ id: 1 }, { id: 1 }]),
        )
      }
    },
  )

  test('middleware that iterates a cursor gets stripped rows', async () => {
    const collect = afterwards(async (ctx) => {
      const items = []
      for await (const item of ctx.body) items.push(item)
      ctx.body = JSON.stringify(items)
    })
    for (const make of [
      () => Readable.from([row()]),
      async function* rows() {
        yield row()
      },
    ]) {
      const texts = await answers(
        collect,
        forKoa({ marshaller: users, stream: true }),
        answering(make),
      )
      expect(texts).toEqual(Array(3).fill('[{"id":1}]'))
    }
  })

  test('a frozen body with its own toJSON passes koa-json', async () => {
    const handler = answering(() => Object.freeze({ toJSON: row, hidden: 1 }))
    expect(await answers(koaJson({ spaces: 1 }), withUser, handler)).toEqual(
      Array(3).fill('{\n "id": 1\n}'),
    )
  })

  test.each([
    ['an object', row, USER, { id: 1 }],
    ['a stream', () => Readable.from([row()]), { items: USER }, [{ id: 1 }]],
  ])('a schema may describe the envelope around %s', async (_name, make, data, expected) => {
    const mount = forKoa({ marshaller: compileSchema({ properties: { data } }), stream: true })
    const envelope = afterwards((ctx) =>
      Object.assign(ctx, { body: { data: ctx.body, pw: 'SECRET' } }),
    )
    for (const outer of [[], [compress({ threshold: 1 })]]) {
      const texts = await answers(...outer, envelope, mount, answering(make))
      expect(texts).toEqual(Array(3).fill(JSON.stringify({ data: expected })))
    }
  })

  test('no stack of middleware around a schema lets a secret out', async () => {
    const logged = []
    const OTHERS = {
      cache: koaCache,
      envelope: () => koaEnvelope,
      compress: () => compress({ threshold: 1 }),
      etag,
      pretty: koaJson,
      logger: () => afterwards((ctx) => logged.push(ctx.length, JSON.stringify(ctx.body))),
      mount: () => forKoa(),
      streamMount: () => forKoa({ stream: true }),
    }
    const BODIES = {
      object: [row, USER],
      list: [() => [row()], { items: USER }],
      stream: [() => Readable.from([row()]), { items: USER }],
      nested: [() => ({ rows: [row()].values() }), { properties: { rows: { items: USER } } }],
    }
    const stackOf = (names) => fc.array(fc.constantFrom(...names), { maxLength: 4 })
    let stripped = 0
    const property = fc.asyncProperty(
      stackOf(Object.keys(OTHERS)),
      stackOf(['compress', 'etag', 'pretty']),
      fc.constantFrom(...Object.keys(BODIES)),
      fc.record({ stream: fc.boolean(), eager: fc.boolean() }),
      async (outer, inner, kind, options) => {
        const [make, schema] = BODIES[kind]
        const stream = options.stream || kind === 'stream' || kind === 'nested'
        const mount = forKoa({ ...options, stream, marshaller: compileSchema(schema) })
        const [outside, inside] = [outer, inner].map((names) => names.map((name) => OTHERS[name]()))
        const texts = await answers(...outside, mount, ...inside, answering(make))
        expect([...texts, ...logged].join()).not.toContain('SECRET')
        if (/"id": ?1/.test(texts[0])) stripped++
      },
    )
    await fc.assert(property, RUNS)
    expect(stripped).toBeGreaterThan(RUNS.numRuns / 2)
  })
})
