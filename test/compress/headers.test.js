import { describe, expect, test } from 'vitest'
import { accepting, BEST, counts, decoded, HOSTS } from '../support/compressing.js'
import { rows } from '../support/rows.js'

const BODY = rows(100)
const TEXT = JSON.stringify(BODY)
const GZIP = accepting('gzip')
const setting = (headers) => (res) => res.setHeaders(new Map(Object.entries(headers))) && BODY

describe.each(HOSTS)('%s', (_name, { pooledJson, serveBody }) => {
  const serveWith = (compress, make = () => BODY) => serveBody([pooledJson({ compress })], make)

  test.each([
    ['gzip, deflate, br, zstd', BEST],
    ['br, gzip', 'gzip'],
    ['br;q=0.9, gzip;q=0.8', 'br'],
    ['br ; q=0.5, gzip;q=0.500', 'gzip'],
    ['GZip', 'gzip'],
    ['gzip;Q=0, BR', 'br'],
    ['*', BEST],
    ['br, *', BEST],
    ['*;q=0.1, br', 'br'],
    ['*, zstd;q=0, gzip;q=0', 'br'],
    ['identity, gzip', 'gzip'],
    ['gzip;q=0.5', 'gzip'],
    ['identity;q=0, gzip;q=0.1', 'gzip'],
    ['identity, gzip;q=0.5', undefined],
    ['gzip;q=0', undefined],
    ['*;q=0', undefined],
    ['gzip;x=1;q=0', undefined],
    ['br, *; q = 0.1', 'br'],
    ['gzip;q=high', undefined],
    ['x-gzip', 'gzip'],
    ['X-GZIP;q=0.9, br;q=0.5', 'gzip'],
    ['gzip;q=0, x-gzip', undefined],
    ['constructor, __proto__', undefined],
    ['deflate', undefined],
    ['', undefined],
  ])('Accept-Encoding: %s gets %s', async (header, encoding) => {
    const answer = await (await serveWith(true))('/', accepting(header))
    expect(answer.headers['content-encoding']).toBe(encoding)
    expect(answer.headers).toMatchObject({
      vary: 'Accept-Encoding',
      'content-length': `${answer.bytes.length}`,
    })
    expect(decoded(answer)).toBe(TEXT)
  })

  test('each of many different headers gets its own answer', async () => {
    const request = await serveWith('gzip')
    for (let n = 0; n < 80; n++) {
      const { headers } = await request('/', accepting(`x${n % 40}, gzip;q=${n % 2}`))
      expect(headers['content-encoding']).toBe(n % 2 ? 'gzip' : undefined)
    }
  })

  test('the options set the order, the level and the threshold', async () => {
    const answerTo = async (compress) => (await serveWith(compress))('/', accepting('gzip, br'))
    const encodingOf = async (compress) => (await answerTo(compress)).headers['content-encoding']
    const size = Buffer.byteLength(TEXT)
    expect(await encodingOf({ encodings: ['br', 'gzip'] })).toBe('br')
    expect(await encodingOf({ threshold: size })).toBe('gzip')
    expect(await encodingOf({ threshold: size + 1 })).toBeUndefined()
    expect(await encodingOf(false)).toBeUndefined()
    expect((await answerTo({ levels: { gzip: 0 } })).bytes.length).toBeGreaterThan(size)
  })

  test.each([
    ['on', /"compress" must be/],
    [{ level: 6 }, /compress: unknown option "level"/],
    [{ threshold: '1kb' }, /"threshold" must be/],
    [{ encodings: ['deflate'] }, /"encodings" must be/],
    [{ encodings: [] }, /"encodings" must be/],
    [{ levels: { brotli: 4 } }, /levels: unknown option "brotli"/],
    [{ levels: { zstd: 20 } }, /"zstd" must be an integer from 1 to 19/],
  ])('compress: %j is refused', (compress, words) => {
    expect(() => pooledJson({ compress })).toThrow(words)
  })

  test.each([
    ['no-transform', setting({ 'Cache-Control': 'public, No-Transform' }), undefined],
    ['an encoding of its own', setting({ 'Content-Encoding': 'identity' }), 'Accept-Encoding'],
    ['text', () => TEXT, undefined],
  ])('%s is not compressed', async (_what, make, vary) => {
    const { text, headers } = await (await serveWith(true, make))('/', GZIP)
    expect([text, headers.vary]).toEqual([TEXT, vary])
  })

  test.each([
    ['Origin', 'Origin, Accept-Encoding'],
    ['accept-encoding', 'accept-encoding'],
    ['*', '*'],
  ])('Vary: %s becomes %s', async (vary, expected) => {
    expect((await (await serveWith(true, setting({ vary })))('/', GZIP)).headers.vary).toBe(
      expected,
    )
  })

  test('HEAD and a 304 cost no compressing, and a strong ETag stands for one encoding', async () => {
    const request = await serveWith(true, setting({ ETag: '"v1"' }))
    expect((await request()).headers.etag).toBe('"v1"')
    expect((await request('/', GZIP)).headers.etag).toBe('W/"v1"')
    const before = counts()
    const { headers } = await request('/', { ...GZIP, method: 'HEAD' })
    expect([headers['content-encoding'], +headers['content-length']]).toEqual([
      undefined,
      Buffer.byteLength(TEXT),
    ])
    for (const etag of ['"v1"', 'W/"v1"']) {
      const fresh = await request('/', accepting('gzip', { 'if-none-match': etag }))
      expect(fresh).toMatchObject({ status: 304, headers: { etag, vary: 'Accept-Encoding' } })
    }
    expect(counts()).toEqual(before)
  })
})
