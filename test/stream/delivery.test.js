import { once } from 'node:events'
import { Readable } from 'node:stream'
import zlib from 'node:zlib'
import { pooledJson } from '@pooled-json/express'
import { compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { EXPRESSES, serve, until } from '../support/http.js'
import { wrapping } from '../support/middleware.js'
import { cursorOf, row, rows } from '../support/rows.js'
import { STREAMING } from '../support/streaming.js'

const DECODERS = {
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
}
const accepting = (encoding) => ({ headers: { 'accept-encoding': encoding } })
const linesOf = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join('')
const ids = (count) => rows(count).map(({ id }) => ({ id }))
const MANY = rows(20_000)
const EXPORT = JSON.stringify({ rows: MANY })
const EXPORT_GZIP_SIZE = zlib.gzipSync(EXPORT).length
const LINES = new Map([0, 2, 5000].map((count) => [count, linesOf(rows(count))]))
const list = { type: 'array', items: { type: 'object', properties: { id: { type: 'integer' } } } }

describe.each(
  STREAMING.flatMap((each) =>
    (each[0].startsWith('Koa') ? [false, true] : [false]).map((eager) => [...each, eager]),
  ),
)('%s (%#)', (name, serveBody, eager) => {
  const encodings =
    name.startsWith('Koa') && zlib.createZstdDecompress
      ? { ...DECODERS, zstd: zlib.createZstdDecompress }
      : DECODERS

  test.each(Object.keys(encodings))(
    'behind %s, a row arrives before the next one exists',
    async (encoding) => {
      for (const shape of [(cursor) => ({ cursor }), (cursor) => Readable.from(cursor)]) {
        let received = ''
        const cursor = cursorOf(
          rows(3),
          (n) => n > 0 && until(() => received.includes(`"id":${n - 1}`)),
        )
        const response = await (await serveBody(() => shape(cursor), { zips: true, eager })).open(
          '/',
          accepting(encoding),
        )
        expect(response.headers['content-encoding']).toBe(encoding)
        expect(response.headers['content-type']).toMatch(/^application\/json/)
        await once(
          response.pipe(encodings[encoding]()).on('data', (chunk) => {
            received += chunk
          }),
          'end',
        )
        expect(received).toContain(JSON.stringify(rows(3)))
      }
    },
  )

  test('a fast export compresses as well as it would whole', async () => {
    const request = await serveBody(() => ({ rows: MANY.values() }), { zips: true, eager })
    const { bytes } = await request('/', accepting('gzip'))
    expect(`${zlib.gunzipSync(bytes)}`).toBe(EXPORT)
    expect(bytes.length).toBeLessThan(1.05 * EXPORT_GZIP_SIZE)
  })

  test.each(['application/x-ndjson', 'application/jsonl; charset=utf-8'])(
    '%s gets one item a line',
    async (type) => {
      for (const [count, lines] of LINES) {
        for (const make of [rows, (n) => cursorOf(rows(n)), (n) => Readable.from(rows(n))]) {
          const answer = await (await serveBody(() => make(count), { type, eager }))()
          expect(answer.text).toBe(lines)
          expect(answer.headers['content-type']).toContain(type)
        }
      }
      for (const options of [{}, { validate: 'throw' }, { coerce: true }]) {
        const marshaller = compileSchema(list, options)
        const request = await serveBody(() => cursorOf(rows(3)), {
          type,
          eager,
          marshaller,
          zips: true,
        })
        expect((await request()).text).toBe(linesOf(ids(3)))
      }
    },
  )
})

describe.each(EXPRESSES)('%s', (_name, express) => {
  const attempt = (action) => {
    try {
      return action() && 'done'
    } catch (error) {
      return error.code
    }
  }

  test.each([
    ['end()', (res) => res.end() && 'done'],
    ['next()', (_res, next) => next()],
    ['a look at the state', (res) => res.headersSent],
    ['a later status', (res) => res.status(500) && 'done'],
    ['a later header', (res) => attempt(() => res.set('X-Late', '1'))],
    ['a second body', (res) => attempt(() => res.json(rows(5000)))],
  ])('%s after res.json does with 20,000 rows what it does with ten', async (_what, then) => {
    const outcomes = []
    for (const make of [() => rows(10), () => MANY, () => cursorOf(MANY)]) {
      const app = express().use(pooledJson({ stream: true }), (_req, res, next) => {
        outcomes.push(then(res.json(make()), next))
      })
      const { status, text } = await (await serve(app))()
      expect([status, JSON.parse(text).length]).toEqual([200, make().length ?? 20_000])
    }
    expect(outcomes).toEqual(Array(3).fill(outcomes[0]))
  })

  test('an error before the first byte becomes an error response, even after end()', async () => {
    const app = express().use(pooledJson({ stream: true }), (_req, res) =>
      res.json(cursorOf([row(1), 1n])).end(),
    )
    app.use((error, _req, res, _next) => res.status(res.headersSent ? 599 : 502).json(error.code))
    expect(await (await serve(app))()).toMatchObject({ status: 502, text: '"ERR_JSON_BIGINT"' })
  })

  test('an earlier wrapper of res.json gets the list, and the client gets lines', async () => {
    const app = express().use(
      wrapping('json', (items) => items.slice(1)),
      pooledJson({ stream: true }),
    )
    app.use((_req, res) => res.type('application/x-ndjson').json(cursorOf(ids(3))))
    expect((await (await serve(app))()).text).toBe(linesOf(ids(3).slice(1)))
  })
})
