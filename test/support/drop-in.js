// Sends one response through a handler over loopback. The fuzzer uses this too, so it needs no test runner.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import { setTimeout as sleep } from 'node:timers/promises'
import zlib from 'node:zlib'

const UNPACK = {
  gzip: zlib.gunzipSync,
  br: zlib.brotliDecompressSync,
  deflate: zlib.inflateSync,
  zstd: zlib.zstdDecompressSync,
}

/** Node has zstd from 22.15 on. */
export const ZSTD = UNPACK.zstd ? ['zstd'] : []

/** Each makes a server, and a request that gives the answer and a way to leave. */
export const PROTOCOLS = {
  'HTTP/1': {
    createServer: http.createServer,
    ask(port, method, headers, stallMs) {
      const request = http.request({ host: '127.0.0.1', port, method, headers, agent: false }).end()
      async function read([response]) {
        const { statusCode: status, statusMessage: message, headers } = response
        response.on('error', () => {})
        if (stallMs === Number.POSITIVE_INFINITY) await once(request, 'close')
        else if (stallMs) await sleep(stallMs)
        const bytes = Buffer.concat(await response.toArray())
        return { status, message, headers, bytes, trailers: response.trailers }
      }
      request.on('error', () => {})
      return { answer: once(request, 'response').then(read), leave: () => request.destroy() }
    },
  },
  'HTTP/2': {
    createServer: http2.createServer,
    ask(port, method, given, stallMs) {
      const session = http2.connect(`http://127.0.0.1:${port}`).on('error', () => {})
      const stream = session.request({ ':method': method, ...given }).end()
      const answer = new Promise((resolve, reject) => {
        const chunks = []
        let headers
        stream.on('error', reject).on('data', (chunk) => chunks.push(chunk))
        stream.on('response', (all) => {
          headers = Object.fromEntries(Object.entries(all))
          if (stallMs) stream.pause()
          if (Number.isFinite(stallMs)) sleep(stallMs).then(() => stream.resume())
        })
        stream.on('close', () =>
          resolve({ status: headers?.[':status'], headers, bytes: Buffer.concat(chunks) }),
        )
      })
      return { answer, leave: () => [stream.resume(), session.destroy()] }
    },
  },
}

/** `handle` may await its second argument, by which the client leaves. There is no answer then. With `stallMs`, it waits before it reads. */
export async function answerTo({ protocol = 'HTTP/1', method = 'GET', accepted, stallMs }, handle) {
  const { createServer, ask } = PROTOCOLS[protocol]
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const headers = accepted === undefined ? {} : { 'accept-encoding': accepted }
  const { answer, leave } = ask(server.address().port, method, headers, stallMs)
  let hasLeft = false
  async function respond([_req, res]) {
    // On HTTP/2, the response to a HEAD does not close before its end.
    const closed = new Promise((resolve) => (res.stream ?? res).once('close', resolve))
    await handle(res, () => {
      hasLeft = true
      leave()
      return closed
    })
  }
  try {
    const unlessLeft = (error) => (hasLeft ? undefined : Promise.reject(error))
    const [whole] = await Promise.all([
      answer.catch(unlessLeft),
      once(server, 'request').then(respond),
    ])
    return hasLeft ? undefined : whole
  } finally {
    leave()
    server.close()
  }
}

export const unpacked = ({ headers, bytes }) =>
  (bytes.length > 0 && UNPACK[headers['content-encoding']]?.(bytes)) || bytes

/** Our encoder names no operating system in its header, and zlib does. */
export const isByOurEncoder = ({ headers, bytes }) =>
  headers['content-encoding'] === 'gzip' && bytes[9] === 0xff

/** The one difference allowed is a length on what our encoder made. */
export function expectAlike(ours, theirs) {
  const length = isByOurEncoder(ours) ? ours.headers['content-length'] : undefined
  if (length !== undefined) assert.equal(+length, ours.bytes.length)
  const ignored = length === undefined ? ['date'] : ['date', 'content-length', 'transfer-encoding']
  const described = ({ bytes: _, headers, ...rest }) => ({
    ...rest,
    headers: Object.fromEntries(
      Object.entries(headers).filter(([name]) => !ignored.includes(name)),
    ),
  })
  assert.deepEqual(described(ours), described(theirs))
  assert.ok(unpacked(ours).equals(unpacked(theirs)), 'the bodies differ')
}
