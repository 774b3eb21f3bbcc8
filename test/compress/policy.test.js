// Which responses are compressed, and their headers. `compression()` and `compress` decide alike.

import { join } from 'node:path'
import compression from '@pooled-json/compression'
import koaCompress from 'koa-compress'
import { describe, expect, test } from 'vitest'
import { accepting, counts, decoded, HOSTS } from '../support/compressing.js'
import { answerTo } from '../support/drop-in.js'
import { EXPRESSES, KOAS, serve } from '../support/http.js'
import { koaApp } from '../support/middleware.js'
import { cursorOf, rows } from '../support/rows.js'
import { scratchFolder, write } from '../support/scratch.js'

const GZIP = accepting('gzip')
const BODY = rows(100)
const behind = (options, accepted, send) =>
  answerTo({ accepted }, (res) => compression(options)(res.req, res, () => send(res)))

describe.each(HOSTS)('%s', (_name, { pooledJson, dropIn, serveBody }) => {
  describe.each([
    ['compression()', [dropIn(), pooledJson()]],
    ['compress', [pooledJson({ compress: 'gzip' })]],
  ])('under %s', (_how, stack) => {
    const answerWith = async (change, request = GZIP, body = BODY) =>
      (await serveBody(stack, (res) => change(res) && body))('/', request)

    test('x-gzip counts as gzip', async () => {
      const { headers } = await answerWith(Boolean, accepting('x-gzip'))
      expect(headers['content-encoding']).toBe('gzip')
    })

    test('status 206 is not compressed', async () => {
      const { status, text } = await answerWith((res) => Object.assign(res, { statusCode: 206 }))
      expect([status, text]).toEqual([206, JSON.stringify(BODY)])
    })

    test('a 304 varies as its 200 does', async () => {
      const fresh = accepting('gzip', { 'if-none-match': '"v1"' })
      const { status, headers } = await answerWith((res) => res.setHeader('ETag', '"v1"'), fresh)
      expect([status, headers.vary, headers['content-encoding']]).toEqual([
        304,
        'Accept-Encoding',
        undefined,
      ])
    })

    test('only an uncompressed response offers ranges', async () => {
      const offer = (res) => res.setHeader('Accept-Ranges', 'bytes')
      expect((await answerWith(offer)).headers['accept-ranges']).toBeUndefined()
      expect((await answerWith(offer, {})).headers['accept-ranges']).toBe('bytes')
      const ofItems = await answerWith((res) => res.setHeader('Accept-Ranges', 'items'))
      expect(ofItems.headers['accept-ranges']).toBe('items')
    })

    test.each([100, 3500])('a file name that is not ASCII is intact on %i rows', async (count) => {
      const name = 'attachment; filename="résumé.json"'
      const attach = (res) =>
        res.setHeader('Content-Length', 1e4).setHeader('Content-Disposition', name)
      const answer = await answerWith(attach, GZIP, rows(count))
      expect([answer.headers['content-disposition'], decoded(answer)]).toEqual([
        name,
        JSON.stringify(rows(count)),
      ])
    })

    test('a whole body of any size counts as a hit', async () => {
      const { hits } = counts()
      await answerWith(Boolean, GZIP, rows(3500))
      expect(counts().hits).toBe(hits + 1)
    })
  })

  test.each(['application/x-ndjson', 'application/jsonl; charset=utf-8'])(
    'an export as %s is compressed',
    async (type) => {
      const make = (res) => res.setHeader('Content-Type', type) && cursorOf(rows(2000))
      const answer = await (await serveBody([dropIn(), pooledJson({ stream: true })], make))(
        '/',
        GZIP,
      )
      expect([answer.headers['content-encoding'], decoded(answer).split('\n').length]).toEqual([
        'gzip',
        2001,
      ])
    },
  )
})

const folder = scratchFolder()

test.each(EXPRESSES)('%s: a compressed static file offers no ranges', async (_name, express) => {
  write(join(folder, 'page.txt'), 'text '.repeat(1000))
  const { headers } = await (await serve(express().use(compression(), express.static(folder))))(
    '/page.txt',
    GZIP,
  )
  expect([headers['content-encoding'], headers['accept-ranges']]).toEqual(['gzip', undefined])
})

test.each(KOAS)('%s: ctx.attachment after the body is as under koa-compress', async (name, Koa) => {
  const attach = (ctx) =>
    Object.assign(ctx, { body: 'a,b\n'.repeat(1000) }).attachment('résumé.csv')
  const [, { dropIn }] = HOSTS.find(([host]) => host === name)
  const names = []
  for (const compressor of [dropIn(), koaCompress()]) {
    const { headers } = await (await serve(koaApp(Koa, [compressor, attach])))('/', GZIP)
    names.push(headers['content-disposition'])
  }
  expect(names[0]).toBe(names[1])
})

test.each([204, 304])('a %i that has a type has no encoding', async (status) => {
  const send = (res) => res.writeHead(status, { 'Content-Type': 'application/json' }).end()
  const { headers } = await behind({}, 'gzip', send)
  expect([headers['content-encoding'], headers.vary]).toEqual([undefined, 'Accept-Encoding'])
})

test('a 304 of an image does not vary', async () => {
  const { headers } = await behind({}, 'gzip', (res) =>
    res.writeHead(304, { 'Content-Type': 'image/png' }).end(),
  )
  expect(headers.vary).toBeUndefined()
})

test('an empty Accept-Encoding asks for no encoding, whatever is enforced', async () => {
  const send = (res) => res.setHeader('Content-Type', 'text/plain').end('text '.repeat(1000))
  const encodingFor = async (accepted) =>
    (await behind({ enforceEncoding: 'gzip' }, accepted, send)).headers['content-encoding']
  expect([await encodingFor(''), await encodingFor(undefined)]).toEqual([undefined, 'gzip'])
})
