import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import zlib from 'node:zlib'
import compression, { gzipSync } from '@pooled-json/compression'
import original from 'compression'
import fc from 'fast-check'
import onHeaders from 'on-headers'
import { describe, expect, test } from 'vitest'
import { DROP_IN_PROPERTIES } from '../properties/drop-in.js'
import { LIMIT } from '../properties/gzip.js'
import { runFixture } from '../support/child.js'
import { accepting, counts } from '../support/compressing.js'
import { answerTo, expectAlike, isByOurEncoder, PROTOCOLS, unpacked } from '../support/drop-in.js'
import { serve, until } from '../support/http.js'
import { rows } from '../support/rows.js'

const TEXT = JSON.stringify(rows(100))
const SIZE = Buffer.byteLength(TEXT)
const HTML = { 'Content-Type': 'text/html' }
const GZIP = accepting('gzip')
const typed = (res, headers) => {
  for (const pair of Object.entries({ ...HTML, ...headers })) res.setHeader(...pair)
  return res
}
const whole = (res) => typed(res).end(TEXT)
const behind = (middleware, write, request) =>
  answerTo({ accepted: 'gzip', ...request }, (res, leave) => {
    middleware(res.req, res, () => {})
    return write(res, leave)
  })
const serveBehind = (middleware, write) =>
  serve((req, res) => middleware(req, res, () => write(res)))
const inTwo = (between, headers) => async (res) => {
  typed(res, headers).write(TEXT.slice(0, 99))
  await between(res)
  res.end(TEXT.slice(99))
}

test.each(DROP_IN_PROPERTIES)('%s', async (_name, property) => {
  await fc.assert(property, { seed: 20_240_301, numRuns: 200 })
})

/** Each way to write a response, and what compresses it. */
const WAYS = {
  'a string': [whole, 'ours, with a length'],
  'as much as fits': [(res) => typed(res).end(Buffer.alloc(LIMIT)), 'ours, with a length'],
  'one byte more': [(res) => typed(res).end(Buffer.alloc(LIMIT + 1)), 'ours'],
  'the threshold': [(res) => typed(res).end('é'.repeat(512)), 'ours, with a length'],
  'one byte less': [(res) => typed(res).end('x'.repeat(1023)), 'none'],
  'no chunk': [(res) => typed(res).end(null), 'none'],
  'an image': [(res) => typed(res, { 'Content-Type': 'image/png' }).end(TEXT), 'none'],
  'a head, then the body': [(res) => res.writeHead(201, HTML).end(TEXT), 'ours'],
  'a head, and no body': [(res) => res.writeHead(200, HTML).end(), 'ours'],
  'two pieces': [inTwo(() => {}), 'ours'],
  'two pieces and a flush': [inTwo((res) => res.flush()), 'ours'],
  'two turns': [inTwo(() => turn()), 'ours'],
  'two turns under a length': [inTwo(() => sleep(2), { 'Content-Length': SIZE }), 'ours'],
  'two turns under a length, with a flush': [
    inTwo((res) => res.flush() ?? turn(), { 'Content-Length': SIZE }),
    'ours',
  ],
  'pieces that fill the limit': [
    (res) => [typed(res).write(Buffer.alloc(LIMIT)), res.end()],
    'ours',
  ],
  'pieces past the limit': [(res) => [typed(res).write(Buffer.alloc(LIMIT)), res.end('.')], 'ours'],
  'a long pipeline': [(res) => pipeline(Readable.from(Array(99).fill(TEXT)), typed(res)), 'ours'],
  'a later listener': [
    (res) => [onHeaders(res, () => typed(res, { Vary: 'Origin' })), res.end(TEXT)],
    'ours, with a length',
  ],
  'a later listener that forbids it': [
    (res) => [onHeaders(res, () => res.setHeader('Cache-Control', 'no-transform')), whole(res)],
    'none',
  ],
}

describe.each(Object.keys(PROTOCOLS))('over %s', (protocol) => {
  test.each(Object.entries(WAYS))('%s is sent as by the package', async (_name, [write, by]) => {
    const ours = await behind(compression(), write, { protocol })
    expectAlike(ours, await behind(original(), write, { protocol }))
    const length = ours.headers['content-length'] ? ', with a length' : ''
    const encoder = isByOurEncoder(ours) ? `ours${length}` : `zlib${length}`
    expect(ours.headers['content-encoding'] ? encoder : 'none').toBe(by)
  })

  test.each([204, 304])('status %i gets no body and no length', async (statusCode) => {
    const write = (res) => whole(Object.assign(res, { statusCode }))
    const { headers, bytes } = await behind(compression(), write, { protocol })
    expect([headers['content-length'], bytes.length]).toEqual([undefined, 0])
  })
})

test.each([
  ['a message', (res) => res.writeHead(200, 'Fine', HTML).end(TEXT)],
  ['a message and a list', (res) => res.writeHead(200, '', ['Content-Type', 'text/css']).end(TEXT)],
  ['no headers', (res) => typed(res).writeHead(200, null).end(TEXT)],
  ['a length', (res) => res.writeHead(200, { ...HTML, 'content-length': SIZE }).end(TEXT)],
  ['a trailer', (res) => [typed(res, { Trailer: 'Sum' }).addTrailers({ Sum: '7' }), res.end(TEXT)]],
  ['chunks', (res) => typed(res, { 'Transfer-Encoding': 'chunked' }).end(TEXT)],
])('a head with %s is sent as by the package', async (_name, write) => {
  expectAlike(await behind(compression(), write), await behind(original(), write))
})

test('headers count after a message that is undefined', async () => {
  const answer = await behind(compression(), (res) => res.writeHead(200, undefined, HTML).end(TEXT))
  expect([isByOurEncoder(answer), `${unpacked(answer)}`]).toEqual([true, TEXT])
})

describe('options', () => {
  test.each([
    [null, 'gzip', true],
    [{ threshold: '1mb' }, 'gzip', false],
    [{ threshold: 'much' }, 'gzip', true],
    [{ filter: () => false }, 'gzip', false],
    [{ filter: (req, res) => req.method === 'GET' && compression.filter(req, res) }, 'gzip', true],
    [{ enforceEncoding: 'gzip' }, undefined, true],
    [{ enforceEncoding: 'br' }, undefined, false],
    [{ enforceEncoding: 'zstd' }, undefined, false],
    [{ enforceEncoding: 'gzip' }, 'identity', false],
    [{ brotli: { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } } }, 'gzip, br', false],
    [{}, 'deflate', false],
    [{}, 'gzip;q=0.9, br', false],
    ...[-1, 1, 6].map((level) => [{ level }, 'gzip', true]),
    [{ memLevel: 1, chunkSize: 1024, flush: zlib.constants.Z_SYNC_FLUSH, other: 1 }, 'gzip', true],
    ...[0, 7, 9].map((level) => [{ level }, 'gzip', false]),
    [{ strategy: zlib.constants.Z_HUFFMAN_ONLY }, 'gzip', false],
    [{ windowBits: 9 }, 'gzip', false],
    [{ dictionary: Buffer.from('name') }, 'gzip', false],
  ])('%j for %j means what it does in the package', async (options, accepted, isOurs) => {
    const [ours, theirs] = await Promise.all(
      [compression, original].map((make) => behind(make(options), whole, { accepted })),
    )
    expectAlike(ours, theirs)
    expect([isByOurEncoder(ours), ours.bytes.equals(theirs.bytes)]).toEqual([isOurs, !isOurs])
  })

  test.each(['br, gzip', '*', 'gzip, deflate, br, zstd'])('%s gets gzip', async (accepted) => {
    expect(isByOurEncoder(await behind(compression(), whole, { accepted }))).toBe(true)
  })

  test.each([
    [{ filter: 'text' }, /"filter" must be a function/],
    [{ level: '6' }, /options for gzip.*options\.level/],
    [{ memLevel: 99 }, /options\.memLevel/],
    [{ brotli: { params: { 99: 1 } } }, /options for br.*99/],
  ])('%j is rejected at once', (options, message) => {
    expect(() => compression(options)).toThrow(
      expect.objectContaining({
        code: 'ERR_INVALID_OPTION',
        message: expect.stringMatching(message),
      }),
    )
  })

  test('of two, the later goes first, and nothing is compressed twice', async () => {
    for (const [options, isOurs] of [
      [{ level: 9 }, false],
      [{ level: 9, filter: () => false }, true],
    ]) {
      const answer = await behind(compression(), (res) =>
        compression(options)(res.req, res, () => whole(res)),
      )
      expect([isByOurEncoder(answer), `${unpacked(answer)}`]).toEqual([isOurs, TEXT])
    }
  })
})

test.each([
  [200, { 'Content-Range': `bytes 0-${SIZE - 1}/99999` }],
  [206, {}],
])('a range is not compressed: %i, %j', async (status, range) => {
  const write = (res) => res.writeHead(status, { ...HTML, ...range }).end(TEXT)
  const { headers, bytes } = await behind(compression(), write)
  expect([`${bytes}`, headers.vary]).toEqual([TEXT, 'Accept-Encoding'])
})

describe.each(['gzip', 'br', 'deflate'])('under %s', (encoding) => {
  const UNPACKERS = { gzip: 'createGunzip', br: 'createBrotliDecompress', deflate: 'createInflate' }

  test.each([
    ['res.flush()', {}, HTML, (res) => res.flush()],
    ['res.flush() under a length', {}, { 'Content-Length': 3 }, (res) => res.flush()],
    ['an event stream', {}, { 'Content-Type': 'Text/Event-Stream; charset=utf-8' }, () => {}],
    ['the option flush', { flush: 2, brotli: { flush: 1 } }, { 'Content-Length': 3 }, () => {}],
  ])('%s sends each piece before the next', async (_name, options, headers, then) => {
    let received = ''
    const request = await serveBehind(compression({ ...options, threshold: 0 }), async (res) => {
      typed(res, headers)
      for (const piece of 'abc') {
        res.write(piece)
        then(res)
        await until(() => received.endsWith(piece))
      }
      res.end()
    })
    const response = await request.open('/', accepting(encoding))
    for await (const chunk of response.pipe(zlib[UNPACKERS[encoding]]())) received += chunk
    expect(received).toBe('abc')
  })

  test.each([1, 30])(
    'a writer that waits for callbacks may reuse its buffer (%i KB)',
    async (kb) => {
      const buffer = Buffer.alloc(kb * 1000)
      const digits = [...'0123456789']
      async function write(res) {
        typed(res, { 'Content-Length': digits.length * buffer.length })
        for (const digit of digits) await new Promise((done) => res.write(buffer.fill(digit), done))
        await new Promise((done) => res.end(done))
      }
      const answer = await behind(compression(), write, { accepted: encoding })
      expect(`${unpacked(answer)}`).toBe(
        digits.map((digit) => digit.repeat(buffer.length)).join(''),
      )
    },
  )

  test('after end, the response has ended, and more calls are turned away', async () => {
    async function write(res) {
      expect(whole(res)).toBe(res)
      expect([res.headersSent, res.writableEnded]).toEqual([true, true])
      expect(Object.hasOwn(res, 'headersSent')).toBe(false)
      expect(Object.hasOwn(res, 'writableEnded')).toBe(encoding !== 'gzip')
      expect([res.write(), res.end()]).toEqual([false, false])
      const error = await new Promise((done) => res.write('more', done))
      expect(error.code).toBe('ERR_STREAM_WRITE_AFTER_END')
      await new Promise((done) => res.end('more', done))
    }
    expect(`${unpacked(await behind(compression(), write, { accepted: encoding }))}`).toBe(TEXT)
  })
})

describe('backpressure', () => {
  test('a writer of large pieces is never far ahead of the connection', async () => {
    const piece = randomBytes(2 ** 20)
    let lead = 0
    const { bytesOut } = counts()
    async function write(res) {
      typed(res)
      for (let n = 0; n < 24; n++) {
        lead = Math.max(lead, n * piece.length - (counts().bytesOut - bytesOut))
        if (!res.write(piece)) await once(res, 'drain')
      }
      res.end()
    }
    const answer = await behind(compression({ level: 0, chunkSize: 2 ** 17 }), write)
    expect(unpacked(answer).length).toBe(24 * piece.length)
    expect(lead).toBeLessThan(piece.length)
  })

  test("the writer's drain sends nothing more into a full connection", async () => {
    let writes = 0
    await answerTo({ accepted: 'gzip' }, async (res) => {
      const { write } = res
      res.write = (chunk) => ++writes && write.call(res, chunk) && false
      compression({ level: 9, flush: zlib.constants.Z_SYNC_FLUSH })(res.req, res, () => typed(res))
      for (let n = 0; n < 5; n++) if (!res.write(Buffer.alloc(100_000))) await once(res, 'drain')
      expect(writes).toBe(1)
      const draining = setInterval(() => res.emit('drain'), 1)
      await once(res.end(), 'finish')
      clearInterval(draining)
    })
  })

  test('a stalled client stops the writer, and its leaving answers the last write', async () => {
    const piece = randomBytes(2 ** 16)
    const errors = []
    let written = 0
    const request = await serveBehind(compression({ level: 0 }), (res) => {
      const write = () => {
        while (++written < 2000 && res.write(piece, (error) => error && errors.push(error.code)));
      }
      typed(res).on('drain', write)
      write()
    })
    const response = await request.open('/', GZIP)
    for (let seen = -1; seen !== written; await sleep(100)) seen = written
    expect(written).toBeLessThan(1000)
    response.destroy()
    await until(() => errors.length > 0)
    expect(errors[0]).toBe('ERR_STREAM_DESTROYED')
  })
})

test.each([
  ['a number', (res) => res.end(42), 'ERR_INVALID_ARG_TYPE'],
  ['a DataView', (res) => res.end(new DataView(new ArrayBuffer(2000))), 'ERR_INVALID_ARG_TYPE'],
  ['an unknown encoding', (res) => res.end(TEXT, 'utf9'), 'ERR_UNKNOWN_ENCODING'],
  ['an odd list', (res) => res.writeHead(200, ['X-Alone']), 'ERR_INVALID_ARGUMENT'],
  [
    'a bad status',
    (res) => Object.assign(res, { statusCode: 1 }).end(TEXT),
    'ERR_HTTP_INVALID_STATUS_CODE',
  ],
  [
    'a listener that throws',
    (res) => [onHeaders(res, () => res.setHeader('', '')), res.end(TEXT)],
    'ERR_INVALID_HTTP_TOKEN',
  ],
])('%s throws, and an error page can follow', async (_name, write, code) => {
  const answer = await behind(compression(), (res) => {
    expect(() => write(typed(res))).toThrow(expect.objectContaining({ code }))
    res.writeHead(500, { 'Content-Length': 6 }).end('failed')
  })
  expect([answer.status, `${unpacked(answer)}`]).toEqual([500, 'failed'])
})

test('stats count whole bodies and streams', async () => {
  for (const [write, hits] of [
    [whole, 1],
    [inTwo((res) => res.flush() ?? turn()), 0],
  ]) {
    const before = counts()
    const { bytes } = await behind(compression(), write)
    expect(counts()).toEqual({
      ...before,
      hits: before.hits + hits,
      bytesIn: before.bytesIn + SIZE,
      bytesOut: before.bytesOut + bytes.length,
    })
  }
})

test('only a call of compression() loads its libraries, and it works without WebAssembly', async () => {
  for (const flags of [[], ['--jitless']]) {
    expect(await runFixture('lazy-compression', { flags })).toEqual({
      before: [],
      after: ['bytes', 'compressible'],
      texts: ['sync', 'served'],
    })
  }
})

describe('gzipSync', () => {
  test.each([0, 1, LIMIT, LIMIT + 1, 3e6])('takes %i bytes in any form', (size) => {
    const bytes = Buffer.alloc(size, 'text')
    const { buffer } = new Uint8Array(Buffer.concat([Buffer.from('..'), bytes]))
    for (const data of [bytes, `${bytes}`, new DataView(buffer, 2), buffer.slice(2)]) {
      const packed = gzipSync(data)
      expect([zlib.gunzipSync(packed), packed[9] === 0xff]).toEqual([bytes, true])
    }
  })

  test('counts a text by its bytes, and never writes to a result again', () => {
    const texts = ['é'.repeat(LIMIT / 2), 'é'.repeat(LIMIT / 2 + 1), '😀']
    expect(texts.map(gzipSync).map((packed) => `${zlib.gunzipSync(packed)}`)).toEqual(texts)
  })

  test.each([undefined, null, 7, {}, [[1]]])('rejects %j', (data) => {
    expect(() => gzipSync(data)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARGUMENT' }))
  })
})
