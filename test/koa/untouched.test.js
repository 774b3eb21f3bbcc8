// Requests in which the adapter is not sure to be last. An app that overrides `handleRequest` has no others.

import { createHash } from 'node:crypto'
import { Readable } from 'node:stream'
import { Application as EggKoa } from '@eggjs/koa'
import { createMarshaller } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import compress from 'koa-compress'
import { describe, expect, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { accepting, decoded } from '../support/compressing.js'
import { KOAS, serve } from '../support/http.js'
import { afterwards, answering, koaApp } from '../support/middleware.js'
import { cursorOf, rows } from '../support/rows.js'

const using = (options) => ({ marshaller: createMarshaller(options) })
const BIGINTS = using({ bigint: 'string' })
const OURS = [BIGINTS, using({ escapeHtml: true }), using({ maxBytes: 1e7 }), { stream: true }]
const ALL = { marshaller: compileSchema({ items: { additionalProperties: true } }) }
const sign = (text) => createHash('sha256').update(text).digest('hex')
const pass = afterwards(() => {})

const overriding = (Koa) =>
  class extends Koa {
    handleRequest(...args) {
      return super.handleRequest(...args)
    }
  }
const APPS = [...KOAS, ['@eggjs/koa', EggKoa]].flatMap(([name, Koa]) => [
  [name, Koa],
  [`a subclass of ${name}`, overriding(Koa)],
])

describe.each(APPS)('%s', (_name, Koa) => {
  const serveWith = (outer, options, make, errors) =>
    serve(koaApp(Koa, [...outer, pooledJson(options), answering(make)], errors))

  test.each(OURS)('a shared body keeps its identity, and may be frozen (%#)', async (options) => {
    const shared = { id: 1 }
    const seen = []
    const freezing = afterwards((ctx) => seen.push(Object.freeze(ctx.body) === shared))
    const request = await serveWith([freezing], options, () => shared)
    for (let n = 0; n < 3; n++) expect((await request()).text).toBe('{"id":1}')
    expect([Reflect.ownKeys(shared), seen]).toEqual([['id'], [true, true, true]])
  })

  test("the Buffer of an app's own marshaller is not written to", async () => {
    const bytes = Buffer.from('[1]')
    const options = { marshaller: { marshal: () => bytes }, eager: true }
    expect((await (await serveWith([pass], options, () => [0]))()).text).toBe('[1]')
    expect(Object.hasOwn(bytes, 'toJSON')).toBe(false)
  })

  test.each([{}, ALL])('a long list can be kept and signed as text (%#)', async (options) => {
    const signing = afterwards((ctx) => ctx.set('Signature', sign(JSON.stringify(ctx.body))))
    const request = await serveWith([signing], { ...options, stream: true }, () => rows(5000))
    const { headers, text } = await request()
    expect(text).toBe(JSON.stringify(rows(5000)))
    expect(headers).toMatchObject({ signature: sign(text), 'transfer-encoding': 'chunked' })
  })

  test.each([...OURS, ALL, { ...ALL, stream: true }])('toJSON runs once (%#)', async (options) => {
    for (const type of ['application/json', 'application/x-ndjson']) {
      let calls = 0
      const make = (ctx) => Object.assign(ctx, { type }) && [{ toJSON: () => ({ n: ++calls }) }]
      const { text } = await (await serveWith([pass], options, make))()
      expect(text).toBe(options.stream && type.endsWith('ndjson') ? '{"n":1}\n' : '[{"n":1}]')
    }
  })

  test.runIf(JSON.rawJSON)('raw JSON keeps its form', async () => {
    const make = () => ['<', JSON.rawJSON('1.0')]
    const request = await serveWith([pass], using({ escapeHtml: true }), make)
    expect((await request()).text).toBe('["\\u003c",1.0]')
  })

  test.each([
    [
      'behind a getter',
      () => Object.defineProperty({}, 'a', { enumerable: true, get: () => [1].values() }),
    ],
    ['behind toJSON', () => ({ toJSON: () => ({ a: Readable.from([1]) }) })],
    [
      'in an entity',
      () => ({
        a: cursorOf([1]),
        toJSON() {
          return { a: this.a }
        },
      }),
    ],
    [
      'in the middle of a list',
      () =>
        Array(400)
          .fill(0)
          .with(200, { a: cursorOf([1]) }),
    ],
  ])('a cursor %s gives its rows', async (_place, make) => {
    expect((await (await serveWith([pass], { stream: true }, make))()).text).toContain('{"a":[1]}')
  })

  test("a middleware's failure to stringify never sends a body that was yet to be masked", async () => {
    const masker = afterwards((ctx) => delete ctx.body.pw)
    const logger = afterwards((ctx) => ctx.respond !== false && JSON.stringify(ctx.body))
    const errors = []
    const request = await serveWith([masker, logger], BIGINTS, () => ({ id: 1n, pw: 2 }), errors)
    expect([(await request()).status, errors.length]).toEqual([500, 1])
  })

  test("a middleware's own JSON and an error page go out as they are", async () => {
    for (const [outer, expected] of [
      [afterwards((ctx) => ctx.res.end('{"own":1}')), '{"own":1}'],
      [afterwards((ctx) => ctx.respond !== false && ctx.throw(400, '[1]')), '[1]'],
    ]) {
      const request = await serveWith([outer], using({ space: 2 }), () => ({ id: 1 }))
      expect((await request()).text).toBe(expected)
    }
  })

  test('a BigInt passes koa-compress and a reader of the length', async () => {
    let length
    const measuring = afterwards((ctx) => {
      length = ctx.length
    })
    const request = await serveWith([compress({ threshold: 1 }), measuring], BIGINTS, () => [1n])
    expect([decoded(await request('/', accepting('gzip'))), length]).toEqual(['["1"]', 5])
  })
})

test('the first placeholder of a process gives one warning, which names eager', async () => {
  expect(await runFixture('placeholder', { flags: ['--no-warnings'] })).toEqual({
    before: 0,
    warnings: [
      { code: 'POOLED_JSON_PLACEHOLDER', message: expect.stringContaining('eager: true') },
    ],
  })
})
