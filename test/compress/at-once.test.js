import { pbkdf2 } from 'node:crypto'
import { promisify } from 'node:util'
import { pooledJson as forExpress } from '@pooled-json/express'
import compression from 'compression'
import timeout from 'connect-timeout'
import { describe, expect, test } from 'vitest'
import { LIMIT } from '../properties/gzip.js'
import { accepting, counts, DECODERS, decoded, HOSTS } from '../support/compressing.js'
import { EXPRESSES, serve } from '../support/http.js'
import { rows } from '../support/rows.js'

const GZIP = accepting('gzip')
const TEXT = JSON.stringify(rows(200))
const ofSize = (size) => ['é'.padEnd(size - 5, 'x')]

describe.each(HOSTS)('%s', (_name, { pooledJson, serveBody }) => {
  test.each(['gzip', 'zstd', 'br'])("compress: '%s' offers only that", async (compress) => {
    const request = await serveBody([pooledJson({ compress })], () => rows(200))
    for (const encoding of Object.keys(DECODERS)) {
      const answer = await request('/', accepting(encoding))
      const expected = encoding === compress ? encoding : undefined
      expect([answer.headers['content-encoding'], decoded(answer)]).toEqual([expected, TEXT])
    }
  })

  test('a body that is compressed at once counts as a hit', async () => {
    const request = await serveBody([pooledJson({ compress: 'gzip' })], () => ofSize(LIMIT))
    const before = counts()
    const answer = await request('/', GZIP)
    expect(decoded(answer)).toBe(JSON.stringify(ofSize(LIMIT)))
    expect(counts()).toEqual({
      ...before,
      hits: before.hits + 1,
      bytesIn: before.bytesIn + LIMIT,
      bytesOut: before.bytesOut + answer.bytes.length,
    })
  })
})

describe.each(EXPRESSES)('%s', (_name, express) => {
  test.each([
    ['gzip', LIMIT - 1, true],
    ['gzip', LIMIT, true],
    ['gzip', LIMIT + 1, false],
    [true, 2000, true],
    [{ levels: { br: 1 } }, 2000, true],
    [{ levels: { gzip: 6 } }, 2000, false],
  ])('compress: %j, %i bytes: sent when res.json returns is %s', async (compress, size, isSent) => {
    for (const front of [[], [compression()]]) {
      let state
      const app = express().use([...front, forExpress({ compress })], (_req, res) => {
        res.json(ofSize(size))
        state = [res.writableEnded, !Object.hasOwn(res, 'headersSent')]
      })
      const answer = await (await serve(app))('/', GZIP)
      expect([decoded(answer).length, ...state]).toEqual([size - 1, isSent, isSent])
      expect(+answer.headers['content-length']).toBe(answer.bytes.length)
    }
  })

  test('a busy thread pool does not make connect-timeout fire', async () => {
    let busy
    const app = express().use(timeout(20), forExpress({ compress: 'gzip' }), (_req, res) => {
      busy = [1, 2, 3, 4].map(() => promisify(pbkdf2)('a', 'b', 200_000, 64, 'sha512'))
      res.json(rows(200))
    })
    expect(decoded(await (await serve(app))('/', GZIP))).toBe(TEXT)
    await Promise.all(busy)
  })
})
