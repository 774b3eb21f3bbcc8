import { Readable } from 'node:stream'
import { text as textOf } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { gunzipSync, gzipSync } from 'node:zlib'
import { createMarshaller } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import cash from 'koa-cash'
import compress from 'koa-compress'
import { describe, expect, test } from 'vitest'
import { KOAS, serve } from '../support/http.js'
import { afterwards, answering, koaApp, koaEnvelope } from '../support/middleware.js'
import { cursorOf, rows } from '../support/rows.js'
import { INTEGER, object } from '../support/schemas.js'

const mount = pooledJson({ stream: true })
const handler = answering(() => ({ rows: cursorOf(rows(3)) }))
const JSON_TEXT = JSON.stringify({ rows: rows(3) })
const LOST = [500, 'ERR_JSON_CURSOR']
const change = (make) =>
  afterwards(async (ctx) => Object.assign(ctx, { body: await make(ctx.body, ctx) }))
const clone = (body) => JSON.parse(JSON.stringify(body))
const zips = () => compress({ threshold: 1 })

function koaCash(options) {
  const store = new Map()
  const lookUp = async (ctx, next) => (await ctx.cashed()) || next()
  return [
    cash({ get: (key) => store.get(key), set: (key, kept) => store.set(key, kept), ...options }),
    lookUp,
  ]
}

describe.each(KOAS)('%s', (_version, Koa) => {
  /** Three answers in a row: each a text, or a status and the code of its error. */
  async function answersOf(stack) {
    const errors = []
    const request = await serve(koaApp(Koa, stack, errors))
    const answers = []
    for (let n = 0; n < 3; n++) {
      const { status, headers, bytes } = await request('/', {
        headers: { 'accept-encoding': 'gzip' },
      })
      const [error, ...more] = errors.splice(0)
      // Koa 3 also reports a stream of which the response took no more.
      expect(more.filter(({ code }) => code !== 'ERR_STREAM_PREMATURE_CLOSE')).toEqual([])
      if (error) expect(error.message).toContain('eager')
      const text = `${headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes}`
      answers.push(error ? [status, error.code] : text)
    }
    return answers
  }

  test.each([
    ['koa-cash', () => koaCash(), JSON_TEXT],
    ['koa-cash that compresses', () => koaCash({ compression: true, threshold: 1 }), JSON_TEXT],
    ['koa-compress', () => [zips()], JSON_TEXT],
    ['a reader of streams', () => [change(textOf)], JSON_TEXT],
    ['a logger', () => [zips(), afterwards((ctx) => JSON.stringify(ctx.body))], JSON_TEXT],
    ['text that is put back', () => [change((body) => JSON.stringify(body))], JSON_TEXT],
    [
      'such text, compressed',
      () => [zips(), change((body) => `f(${JSON.stringify(body)})`)],
      `f(${JSON_TEXT})`,
    ],
    ['an envelope', () => [zips(), change((data) => ({ data }))], `{"data":${JSON_TEXT}}`],
    [
      'a cloned envelope',
      () => [change((data) => ({ data: clone(data) }))],
      `{"data":${JSON_TEXT}}`,
    ],
    [
      'a change',
      () => [zips(), afterwards(({ body }) => Object.assign(body, { n: 3 }))],
      JSON_TEXT.replace(/}$/, ',"n":3}'),
    ],
    ['a copy', () => [change((body) => ({ ...body }))], JSON_TEXT],
    ['its own end', () => [afterwards((ctx) => ctx.res.end(JSON.stringify(ctx.body)))], JSON_TEXT],
    ['a clone', () => [change(clone)], LOST],
    ['a compressed clone', () => [zips(), change((data) => ({ data: clone(data) }))], LOST],
    ['text in a stream', () => [change((body) => Readable.from([JSON.stringify(body)]))], LOST],
    [
      'text that it compresses',
      () => [
        change(
          (body, ctx) => ctx.set('Content-Encoding', 'gzip') ?? gzipSync(JSON.stringify(body)),
        ),
      ],
      LOST,
    ],
  ])('outside the mount, %s gives the rows or a coded error', async (_name, outer, expected) => {
    for (const front of [[], [pooledJson()]]) {
      expect(await answersOf([...front, ...outer(), mount, handler])).toEqual(
        Array(3).fill(expected),
      )
    }
  })

  test('inside the mount, a compressor gets a stream and an envelope an object', async () => {
    expect(await answersOf([mount, zips(), handler])).toEqual(Array(3).fill(JSON_TEXT))
    expect(await answersOf([zips(), mount, koaEnvelope, handler])).toEqual(
      Array(3).fill(`{"data":${JSON_TEXT}}`),
    )
  })

  test('a marshaller of another make reads the cursors', async () => {
    const { marshal, stream } = createMarshaller()
    const marshaller = { marshal: (value) => marshal(value), stream }
    const foreign = pooledJson({ stream: true, marshaller })
    expect(await answersOf([foreign, handler])).toEqual(Array(3).fill(JSON_TEXT))
  })

  test.each([{}, { validate: 'throw' }, { dryRun() {} }])(
    'a schema with %j that describes the envelope gets the rows in it',
    async (options) => {
      const list = { type: 'array', items: object({ id: INTEGER }) }
      const marshaller = compileSchema(object({ data: object({ rows: list }) }), options)
      const ids = answering(() => ({ rows: cursorOf([{ id: 1 }, { id: 2 }]) }))
      expect(await answersOf([pooledJson({ stream: true, marshaller }), koaEnvelope, ids])).toEqual(
        Array(3).fill('{"data":{"rows":[{"id":1},{"id":2}]}}'),
      )
    },
  )

  test('cursors in a part of an envelope that the schema does not declare give a coded error', async () => {
    const marshaller = compileSchema(object({ id: INTEGER }, { additionalProperties: true }))
    expect(
      await answersOf([pooledJson({ stream: true, marshaller }), koaEnvelope, handler]),
    ).toEqual(Array(3).fill(LOST))
  })

  test.each([
    ['a row that is written as null', () => [1, Number.NaN], /cannot hold a row that is null/],
    [
      'a failing source',
      function* failing() {
        yield 1
        throw new Error('connection lost')
      },
      /connection lost/,
    ],
  ])('middleware that reads a stream as rows hears of %s', async (_name, make, words) => {
    const errors = []
    const marshaller = compileSchema({ type: 'array' })
    const reader = change((body) => body.toArray())
    const source = answering(() => Readable.from(make()))
    const stack = [reader, pooledJson({ stream: true, marshaller }), source]
    expect((await (await serve(koaApp(Koa, stack, errors)))()).status).toBe(500)
    expect(errors[0].message).toMatch(words)
  })

  test('a cache of the text fails its hits', async () => {
    let kept
    const cache = async (ctx, next) => {
      if (kept === undefined) await next()
      kept ??= JSON.stringify(ctx.body)
      ctx.body = kept
    }
    expect(await answersOf([cache, mount, handler])).toEqual([JSON_TEXT, LOST, LOST])
  })

  test("earlier middleware's own accessor of the body keeps working", async () => {
    let writes = 0
    const watching = (ctx, next) => {
      const koa = Object.getPrototypeOf(ctx.response)
      Object.defineProperty(ctx.response, 'body', {
        configurable: true,
        get: () => Reflect.get(koa, 'body', ctx.response),
        set: (body) => ++writes && Reflect.set(koa, 'body', body, ctx.response),
      })
      return next()
    }
    expect(await answersOf([watching, mount, handler])).toEqual(Array(3).fill(JSON_TEXT))
    expect(writes).toBeGreaterThanOrEqual(3)
  })

  test("for…in lists only the body's own keys", async () => {
    const listing = change((body) => {
      const keys = []
      for (const key in body) keys.push(key)
      return keys
    })
    expect(await answersOf([listing, mount, handler])).toEqual(Array(3).fill('["rows"]'))
  })

  test('a stream that has a listener for data gives every row, to that too', async () => {
    let heard = 0
    const counting = answering(() => Readable.from(rows(100)).on('data', () => heard++))
    const answers = await answersOf([afterwards(() => sleep(30)), mount, counting])
    expect([answers, heard]).toEqual([Array(3).fill(JSON.stringify(rows(100))), 300])
  })
})
