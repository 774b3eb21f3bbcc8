import { once } from 'node:events'
import { createReadStream } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import zlib from 'node:zlib'
import compression from '@pooled-json/compression'
import { decompress } from 'fzstd'
import { describe, expect, onTestFinished, test } from 'vitest'
import { noise } from '../properties/gzip.js'
import { accepting, counts, decoded, HOSTS } from '../support/compressing.js'
import { answerTo, PROTOCOLS, ZSTD } from '../support/drop-in.js'
import { serve, until } from '../support/http.js'
import { rows } from '../support/rows.js'
import { scratchFolder, write } from '../support/scratch.js'

const BROWSER = 'gzip, deflate, br, zstd'
const LARGE = 32 * 1024
const TEXT = Buffer.from(JSON.stringify(rows(50_000)))
const { ZSTD_c_compressionLevel: LEVEL, ZSTD_c_windowLog: WINDOW } = zlib.constants
const behind = (options, request, send) =>
  answerTo({ accepted: BROWSER, ...request }, (res) => {
    compression(options)(res.req, res, () => res.setHeader('Content-Type', 'text/plain'))
    return send(res)
  })
const whole = (size) => (res) => res.end(TEXT.subarray(0, size))
const inParts = (size, hasLength) => async (res) => {
  if (hasLength) res.setHeader('Content-Length', size)
  res.write(TEXT.subarray(0, 100))
  res.flush()
  await sleep(15)
  res.end(TEXT.subarray(100, size))
}
/** From the frame's header (RFC 8878, 3.1.1.1.2). */
const windowLogOf = (frame) => 10 + (frame[5] >> 3)

test.each(['yes', 3, [], () => true])('zstd: %o is rejected', (zstd) => {
  expect(() => compression({ zstd })).toThrow(
    expect.objectContaining({ code: 'ERR_INVALID_OPTION' }),
  )
})

test.runIf(ZSTD.length === 0)('on a Node without zstd, the option does nothing', async () => {
  const encodingFor = async (accepted) =>
    (await behind({ zstd: { params: {} } }, { accepted }, whole(1e5))).headers['content-encoding']
  expect([await encodingFor(BROWSER), await encodingFor('zstd')]).toEqual(['gzip', undefined])
})

describe.runIf(ZSTD.length > 0)('with zstd', () => {
  test.each([
    [{}, BROWSER, whole(1e5), 'gzip'],
    [{ zstd: false }, 'zstd', whole(1e5), undefined],
    [{ zstd: true }, BROWSER, whole(LARGE - 1), 'gzip'],
    [{ zstd: true }, BROWSER, whole(LARGE), 'zstd'],
    [{ zstd: true }, BROWSER, inParts(LARGE - 1, true), 'gzip'],
    [{ zstd: true }, BROWSER, inParts(LARGE, true), 'zstd'],
    [{ zstd: true }, BROWSER, inParts(1e6, false), 'gzip'],
    [{ zstd: true }, 'zstd', whole(2000), 'zstd'],
    [{ zstd: true }, 'zstd', inParts(2000, false), 'zstd'],
    [{ zstd: true }, 'gzip;q=0.9, zstd', whole(2000), 'zstd'],
    [{ zstd: true }, 'gzip, zstd;q=0.9', whole(1e5), 'gzip'],
    [{ zstd: true }, 'zstd', whole(1000), undefined],
    [{ zstd: true, brotli: {} }, BROWSER, whole(2000), 'br'],
    [{ zstd: true, brotli: {} }, BROWSER, whole(1e5), 'zstd'],
    [{ zstd: true, enforceEncoding: 'zstd' }, undefined, whole(2000), 'zstd'],
  ])('%j for %j (%#)', async (options, accepted, send, encoding) => {
    expect((await behind(options, { accepted }, send)).headers['content-encoding']).toBe(encoding)
  })

  test('an empty body is a whole frame, also after another body', async () => {
    for (const size of [1, 0, 0, 1]) {
      const { bytes } = await behind(
        { zstd: true, threshold: 0 },
        { accepted: 'zstd' },
        whole(size),
      )
      expect([bytes.toString('hex', 0, 4), decompress(bytes).length]).toEqual(['28b52ffd', size])
    }
  })

  describe.each(Object.keys(PROTOCOLS))('over %s', (protocol) => {
    test.each([0, 1, LARGE, 2 ** 20 + 1, 5e6])(
      "a decoder that is not Node's reads %i bytes",
      async (size) => {
        for (const send of [whole(size), ...(size > 100 ? [inParts(size, true)] : [])]) {
          const { bytes } = await behind(
            { zstd: true, threshold: 0 },
            { protocol, accepted: 'zstd' },
            send,
          )
          expect(bytes.length).toBeGreaterThan(0)
          expect(Buffer.from(decompress(bytes))).toEqual(TEXT.subarray(0, size))
        }
      },
    )
  })

  test.each(HOSTS)(
    '%s: whole bodies share a pooled compressor',
    async (_name, { dropIn, serveBody }) => {
      const request = await serveBody([dropIn({ zstd: true })], () => rows(1000))
      await request('/', accepting(BROWSER))
      const { hits, misses } = counts()
      expect(decoded(await request('/', accepting(BROWSER)))).toBe(JSON.stringify(rows(1000)))
      expect(counts()).toMatchObject({ hits: hits + 1, misses })
    },
  )

  test("a stream's highWaterMark does not hold a pooled compressor back", async () => {
    const { bytes } = await behind(
      { zstd: { highWaterMark: 1024, chunkSize: 1024 } },
      {},
      whole(4e5),
    )
    expect(Buffer.from(decompress(bytes))).toEqual(TEXT.subarray(0, 4e5))
  })

  test("the level is 3, unless zlib's options say otherwise", async () => {
    const sizeWith = async (zstd) => (await behind({ zstd }, {}, whole(2e5))).bytes.length
    const usual = await sizeWith(true)
    expect(await sizeWith({ params: { [LEVEL]: 3 } })).toBe(usual)
    expect(await sizeWith({ params: { [LEVEL]: 19 } })).toBeLessThan(usual)
  })

  test.each([
    [true, 20],
    [{ params: { [LEVEL]: 19 } }, 20],
    [{ params: { [LEVEL]: 20, [WINDOW]: 23 } }, 23],
  ])("with %j, a stream's window has 2^%i bytes", async (zstd, expected) => {
    expect(windowLogOf((await behind({ zstd }, {}, inParts(LARGE, true))).bytes)).toBe(expected)
  })

  test.each([
    [{ params: { [LEVEL]: 20 } }, /8 MB/],
    [{ params: { [WINDOW]: 24 } }, /8 MB/],
    [{ params: { [zlib.constants.ZSTD_c_enableLongDistanceMatching]: true } }, /8 MB/],
    [{ dictionary: Buffer.from('words') }, /dictionary/],
    [{ params: { 9999: 1 } }, /options for zstd/],
  ])('%j is rejected at once', (zstd, message) => {
    expect(() => compression({ zstd })).toThrow(
      expect.objectContaining({
        code: 'ERR_INVALID_OPTION',
        message: expect.stringMatching(message),
      }),
    )
  })

  const folder = scratchFolder()

  test.each(['a file', 'a Buffer'])(
    'a stalled client stops %s of 30 MB, and its leaving frees the compressor',
    async (what) => {
      const body = noise(1, 3e7)
      write(join(folder, 'file'), body.toString('latin1'))
      const compressors = new Set()
      const { _transform } = zlib.ZstdCompress.prototype
      onTestFinished(() => delete zlib.ZstdCompress.prototype._transform)
      zlib.ZstdCompress.prototype._transform = function watched(...args) {
        return compressors.add(this) && _transform.apply(this, args)
      }
      const request = await serve((req, res) =>
        compression({ zstd: true })(req, res, () => {
          res.setHeader('Content-Type', 'text/plain').setHeader('Content-Length', body.length)
          if (what === 'a Buffer') return res.end(body)
          const file = createReadStream(join(folder, 'file'), { end: body.length - 1 })
          once(res, 'close').then(() => file.destroy())
          file.pipe(res)
        }),
      )
      const { bytesOut } = counts()
      const response = await request.open('/', accepting(BROWSER))
      for (let seen = -1; seen !== counts().bytesOut; await sleep(100)) seen = counts().bytesOut
      expect(counts().bytesOut - bytesOut).toBeLessThan(body.length / 2)
      const [compressor] = compressors
      response.destroy()
      await until(() => compressor.destroyed)
    },
  )
})
