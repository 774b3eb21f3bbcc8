import { Readable } from 'node:stream'
import { gunzipSync } from 'node:zlib'
import { Application as EggKoa } from '@eggjs/koa'
import etag from '@koa/etag'
import { createMarshaller } from '@pooled-json/core'
import { compression, pooledJson } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import compress from 'koa-compress'
import json from 'koa-json'
import { describe, expect, test } from 'vitest'
import { decoded } from '../support/compressing.js'
import { KOAS, serve, sharedServer } from '../support/http.js'
import { afterwards, answering, deferringEnd, koaApp } from '../support/middleware.js'
import { cursorOf, rows } from '../support/rows.js'

const using = (options) => ({ marshaller: createMarshaller(options) })
const under = (schema) => ({ marshaller: compileSchema(schema) })
const stream = { stream: true }
const LONG = rows(2000)
class Account {
  id = 1n
}

/** Each is the options of a mount, and a body. */
const CASES = {
  'default options': [{}, () => ({ id: 1, pw: 2 })],
  escapeHtml: [using({ escapeHtml: true }), () => ({ html: '<é>', pw: 2 })],
  space: [using({ space: 2 }), () => [{ id: 1 }]],
  'a BigInt as a string': [using({ bigint: 'string' }), () => ({ id: 1n, pw: 2 })],
  'long digits': [using({ bigint: 'number' }), () => ({ id: 2n ** 64n + 1n, pw: 2 })],
  'a bare BigInt': [using({ bigint: 'number' }), () => 7n],
  'a frozen body': [using({ bigint: 'string' }), () => Object.freeze({ id: 1n })],
  'an instance': [using({ bigint: 'string' }), () => new Account()],
  'too many bytes': [using({ maxBytes: 5 }), () => ({ id: 100 })],
  "an app's own marshaller": [
    { marshaller: { marshal: (value) => Buffer.from(`[ ${JSON.stringify(value)} ]`) } },
    () => true,
  ],
  'a schema': [under({ properties: { id: true, data: true } }), () => ({ id: 1, pw: 2 })],
  'a refused value': [under({ type: 'string' }), () => 5],
  'a long list': [stream, () => ({ rows: LONG, pw: 2 })],
  'a short cursor': [stream, () => ({ rows: cursorOf(rows(2)), pw: 2 })],
  'a long cursor': [stream, () => ({ rows: cursorOf(LONG), pw: 2 })],
  'a frozen body with a cursor': [stream, () => Object.freeze({ rows: cursorOf(rows(2)) })],
  'a stream of rows': [stream, () => Readable.from(rows(2))],
  'a stream of text': [stream, () => Readable.from(['a', 'b'])],
  compress: [{ compress: 'gzip' }, () => rows(20)],
  eager: [{ ...using({ bigint: 'string' }), eager: true }, () => ({ id: 1n })],
  'a failing cursor': [stream, () => ({ rows: cursorOf([1n]) })],
}

const change = (make) => afterwards((ctx) => Object.assign(ctx, { body: make(ctx.body) }))
const OUTER = {
  nothing: [afterwards(() => {})],
  'an envelope': [change((data) => ({ data }))],
  'a masker, after reads like those of Koa': [
    afterwards(({ body }) => body.pw && Reflect.set(body, 'pw', '***')),
    afterwards((ctx) => [ctx.respond, ctx.writable, ctx.body, ctx.status, ctx.method]),
  ],
  'its own end': [afterwards((ctx) => ctx.res.end('own'))],
  'a late error': [afterwards((ctx) => ctx.throw(403))],
  'a reader of the length': [afterwards((ctx) => ctx.set('X-Length', `${ctx.length}`))],
  'a deferred end': [deferringEnd],
  'koa-compress': [compress({ threshold: 1 })],
  'compression()': [compression({ threshold: 1 })],
  '@koa/etag': [etag()],
  'koa-json': [json()],
}

/** A subclass that overrides `handleRequest` is never sure to be last, so it is held against its parent too. */
const overriding = (Koa) =>
  class extends Koa {
    handleRequest(...args) {
      return super.handleRequest(...args)
    }
  }

const serveNext = await sharedServer()

async function answerOf(app, method, outside) {
  // That end may be short of a length that was set, which only a closed connection shows.
  const connection = outside === 'its own end' ? 'close' : 'keep-alive'
  const options = { method, headers: { 'accept-encoding': 'gzip', connection } }
  const answer = await serveNext(app)('/', options).catch(({ code }) => code)
  if (typeof answer === 'string') return answer
  // The ETag of a body with cursors is that of a unique placeholder.
  const { etag, ...headers } = answer.headers
  return [answer.status, headers, etag?.split('-')[0], answer.bytes.length > 0 && decoded(answer)]
}

describe.each([...KOAS, ['@eggjs/koa', EggKoa]])('%s', (_version, Koa) => {
  test.each(Object.entries(CASES))(
    'with %s, an inner mount answers the first request like the next',
    async (_name, [options, make]) => {
      for (const [outside, outer] of Object.entries(OUTER)) {
        for (const method of ['GET', 'HEAD']) {
          // koa-json by itself fails on a stream that a HEAD has left unread.
          if (outside === 'koa-json' && method === 'HEAD' && make() instanceof Readable) continue
          const answers = []
          for (const App of [Koa, overriding(Koa)]) {
            const errors = []
            const app = koaApp(
              App,
              [...outer, pooledJson(options), answering(make)],
              errors,
            ).callback()
            for (let n = 0; n < 2; n++)
              answers.push([
                await answerOf(app, method, outside),
                errors.splice(0).map(({ code }) => code),
              ])
          }
          expect(answers, `${method}, ${outside}`).toEqual(Array(4).fill(answers[1]))
        }
      }
    },
  )

  test('the first request runs each getter once, and leaves the body as it was', async () => {
    let reads = 0
    const body = {
      get html() {
        return `<${++reads}>`
      },
    }
    const clone = afterwards((ctx) => expect(structuredClone([ctx.body]).length).toBe(1))
    const mount = pooledJson(using({ escapeHtml: true }))
    const request = await serve(koaApp(Koa, [clone, mount, answering(() => body)]))
    expect((await request()).text).toBe('{"html":"\\u003c2\\u003e"}')
    expect(Reflect.ownKeys(body)).toEqual(['html'])
  })

  test.each(['closed', 'destroyed', 'errored', 'readable', 'filter', 'length', 'aborted'])(
    'a body with cursors may have a member named %s',
    async (key) => {
      for (const value of [true, false]) {
        for (const outer of [afterwards(() => {}), compress()]) {
          const handler = answering(() => ({ [key]: value, rows: cursorOf([1]) }))
          const request = await serve(koaApp(Koa, [outer, pooledJson(stream), handler]))
          expect((await request()).text).toBe(`{"${key}":${value},"rows":[1]}`)
        }
      }
    },
  )

  test('a long list is compressed on the first request', async () => {
    const stack = [compress(), pooledJson(stream), answering(() => rows(2000))]
    const request = await serve(koaApp(Koa, stack))
    const { bytes } = await request('/', { headers: { 'accept-encoding': 'gzip' } })
    expect(`${gunzipSync(bytes)}`).toBe(JSON.stringify(rows(2000)))
  })

  // @eggjs/koa calls onerror for errors only.
  test.skipIf(Koa === EggKoa).each([{}, using({ bigint: 'string' }), stream])(
    "Koa's prototype stays as it is, and onerror is given only errors and null (%#)",
    async (options) => {
      const before = Object.getOwnPropertyDescriptors(Koa.prototype)
      const app = koaApp(Koa, [afterwards(() => {}), pooledJson(options), answering(() => [1])])
      const given = new Set()
      app.context.onerror = (error) => given.add(error)
      const request = await serve(app)
      expect([(await request()).text, (await request()).text]).toEqual(['[1]', '[1]'])
      expect([...given]).toEqual([null])
      expect(Object.getOwnPropertyDescriptors(Koa.prototype)).toEqual(before)
    },
  )
})
