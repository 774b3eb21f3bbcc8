// Streams that share the one encoder must each give back their own bytes, and all of them after a flush.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import http from 'node:http'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import fc from 'fast-check'
import { GUNZIPS, receiving } from '../support/inflating.js'
import { until } from '../support/waiting.js'
import { LIMIT, noise } from './gzip.js'

const SYNC_MARKER = Buffer.of(0, 0, 0xff, 0xff)
const WORDS = Array.from({ length: 256 }, (_, n) => `${noise(n, 1 + (n % 7)).toString('hex')}é `)
const wordsOf = (seed, size) =>
  Array.from(noise(seed, 1 + (size >> 2)), (n) => WORDS[n])
    .join('')
    .slice(0, size)
/** There are few seeds, so a piece often repeats one of its own stream, or of another. */
const KINDS = {
  text: wordsOf,
  'text in bytes': (seed, size) => Buffer.from(wordsOf(seed, size)),
  'random bytes': noise,
  'one byte': (seed, size) => Buffer.alloc(size, seed),
}
const WAITS = { microtask: () => {}, turn, timer: () => sleep(2) }

const around = (...edges) =>
  fc.tuple(fc.constantFrom(...edges), fc.integer({ min: -2, max: 2 })).map(([a, b]) => a + b)
const sizes = fc.oneof(
  { weight: 6, arbitrary: fc.nat(80) },
  { weight: 3, arbitrary: fc.nat(6000) },
  { weight: 2, arbitrary: around(4096, 32_768, 65_535, LIMIT / 2, 0.75 * LIMIT, LIMIT) },
  fc.nat(2 * LIMIT),
)
const pieces = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  seed: fc.nat(3),
  size: sizes,
})
const steps = fc.oneof(
  { weight: 5, arbitrary: pieces },
  { weight: 3, arbitrary: fc.constant('flush') },
  { weight: 2, arbitrary: fc.constantFrom(...Object.keys(WAITS)) },
)
const scripts = fc.array(fc.array(steps, { maxLength: 14, size: 'max' }), {
  minLength: 1,
  maxLength: 4,
})

async function play(script, res, arriving) {
  const written = []
  let client
  arriving.then((received) => {
    client = received
  })
  res.writeHead(200, { 'Content-Type': 'text/plain' })
  for (const step of script) {
    if (step === 'flush') {
      res.flush()
      const all = Buffer.concat(written)
      await until(() => client?.soFar().length >= all.length, 1)
      assert.ok(client.soFar().equals(all), 'other bytes have come after a flush')
      await until(() => all.length === 0 || client.bytes().subarray(-4).equals(SYNC_MARKER), 1)
    } else if (typeof step === 'string') await WAITS[step]()
    else {
      const piece = KINDS[step.kind](step.seed, step.size)
      written.push(Buffer.from(piece))
      res.write(piece)
    }
  }
  res.end()
  const { ended, bytes } = await arriving
  await ended
  assert.equal(bytes()[9], 0xff, 'zlib has served')
  for (const [name, gunzip] of Object.entries(GUNZIPS)) {
    assert.ok(gunzip(bytes()).equals(Buffer.concat(written)), `${name} gives other bytes back`)
  }
}

async function playTogether(all) {
  const server = http.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const target = { host: '127.0.0.1', port: server.address().port, agent: false }
  try {
    const players = []
    for (const script of all) {
      const request = http.get({ ...target, headers: { 'accept-encoding': 'gzip' } })
      const arriving = new Promise((resolve) => request.on('response', resolve)).then(receiving)
      request.on('error', () => {})
      const [req, res] = await once(server, 'request')
      compression()(req, res, () => players.push(() => play(script, res, arriving)))
    }
    await Promise.all(players.map((start) => start()))
  } finally {
    server.close()
    server.closeAllConnections()
  }
}

export const GZIP_STREAM_PROPERTIES = [
  [
    'gzip: interleaved streams, with any pieces, flushes and waits',
    fc.asyncProperty(scripts, playTogether),
  ],
]
