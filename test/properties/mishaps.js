// What goes wrong around a compressed response must go as it does in plain Node: an exception from the
// app, a reader that stalls, and a server that shuts down.

import assert from 'node:assert/strict'
import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import http from 'node:http'
import { setImmediate as turn } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import fc from 'fast-check'
import { answerTo, PROTOCOLS, unpacked, ZSTD } from '../support/drop-in.js'
import { until } from '../support/waiting.js'
import { LIMIT, noise } from './gzip.js'

const NOISE = noise(0, 2 ** 24)
const storage = new AsyncLocalStorage()
const encodings = fc.constantFrom('gzip', 'gzip', 'br', ...ZSTD)
const protocols = fc.constantFrom(...Object.keys(PROTOCOLS))

function prepare(res, isCompressed) {
  if (isCompressed) compression({ threshold: 0, zstd: true })(res.req, res, () => {})
  return res.setHeader('Content-Type', 'text/event-stream')
}

/** Runs `observe` without and with compression, and compares what it gives. */
const alike = (observe) => async (script) =>
  assert.deepEqual(await observe(script, true), await observe(script, false))

async function observeThrowing({ thrower, size, ...request }, isCompressed) {
  const body = NOISE.subarray(0, size)
  const uncaught = []
  process.setUncaughtExceptionCaptureCallback((error) => uncaught.push(error.message))
  try {
    const answer = await answerTo(request, (res) => {
      function fail() {
        setImmediate(() => res.end())
        // HTTP/2 itself loses the context.
        throw new Error(request.protocol === 'HTTP/1' ? storage.getStore() : 'any context')
      }
      prepare(res, isCompressed)
      storage.run('own context', () => {
        if (thrower === 'drain') res.once('drain', fail).write(body)
        else res.write(body, fail)
      })
    })
    return { uncaught, isWhole: unpacked(answer).equals(body) }
  } finally {
    process.setUncaughtExceptionCaptureCallback(null)
    storage.disable()
  }
}

/** Gives whether a writer that ignores backpressure can tell by `writableLength` that its client has stalled. */
async function observeStall({ size, ...request }, isCompressed) {
  let isNoticed = false
  await answerTo({ ...request, stallMs: Number.POSITIVE_INFINITY }, async (res, leave) => {
    prepare(res, isCompressed)
    for (let at = 0; at < NOISE.length && !isNoticed; at += size) {
      await turn(res.write(NOISE.subarray(at, at + size)))
      isNoticed = res.writableLength > 1e6
    }
    await leave()
  })
  return isNoticed
}

async function observeShutdown({ accepted, first, last, closesAll }, isCompressed) {
  // With no keep-alive timeout, a connection that `close` has missed stays for good.
  const server = Object.assign(http.createServer(), { keepAliveTimeout: 0 }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const agent = new http.Agent({ keepAlive: true })
  const target = { host: '127.0.0.1', port: server.address().port, agent }
  const request = http.get({ ...target, headers: { 'accept-encoding': accepted } })
  const answer = once(request, 'response').then(async ([response]) => ({
    headers: response.headers,
    bytes: Buffer.concat(await response.toArray()),
  }))
  try {
    const [, res] = await once(server, 'request')
    const body = Buffer.alloc(first + last, 'data: an event\n\n')
    prepare(res, isCompressed)
    if (first > 0)
      await new Promise((done) => res.write(body.subarray(0, first), () => turn().then(done)))
    let isClosed = false
    res.end(body.subarray(first))
    server.close(() => {
      isClosed = true
    })
    // Only a short rest of a gzip is with the socket when `end` returns.
    if (closesAll && accepted === 'gzip' && last < LIMIT / 2) server.closeAllConnections()
    const isWhole = await answer.then(
      (all) => unpacked(all).equals(body),
      () => false,
    )
    await until(() => isClosed, 1)
    // Node's own `close` may cut a large body short.
    return isWhole || (!isCompressed && last > LIMIT)
  } finally {
    agent.destroy()
    server.close().closeAllConnections()
  }
}

export const MISHAP_PROPERTIES = [
  [
    "a compressed response: the app's exceptions surface as in plain Node, in their context",
    fc.asyncProperty(
      fc.record({
        accepted: encodings,
        protocol: protocols,
        thrower: fc.constantFrom('drain', 'callback'),
        size: fc.constantFrom(LIMIT + 1, 2e6),
      }),
      alike(observeThrowing),
    ),
  ],
  [
    'a compressed response: writableLength shows a stalled reader as in plain Node',
    fc.asyncProperty(
      fc.record({
        accepted: encodings,
        protocol: protocols,
        size: fc.constantFrom(5000, 70_000, 400_000),
      }),
      alike(observeStall),
    ),
  ],
  [
    'a compressed response: server.close() after end works as in plain Node',
    fc.asyncProperty(
      fc.record({
        accepted: encodings,
        first: fc.constantFrom(0, 20, 5000),
        last: fc.constantFrom(0, 20, 40_000, 4 * LIMIT),
        closesAll: fc.boolean(),
      }),
      alike(observeShutdown),
    ),
  ],
]
