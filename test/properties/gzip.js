// zlib must give back whatever the encoder was given. A marshaller of our own hands it any bytes.

import assert from 'node:assert/strict'
import { createHash } from 'node:crypto'
import { gunzipSync } from 'node:zlib'
import { defaultPool } from '@pooled-json/core'
import { pooledJson } from '@pooled-json/koa'
import fc from 'fast-check'
import Koa from 'koa'
import inject from 'light-my-request'

export const LIMIT = 256 * 1024
const WINDOW = 32_768
const FRAME = 18

let current
const app = new Koa()
  .use(pooledJson({ marshaller: { marshal: () => current }, compress: { threshold: 0 } }))
  .use((ctx) => Object.assign(ctx, { body: {} }))
  .callback()

export async function gzip(bytes) {
  current = bytes
  return (await inject(app, { url: '/', headers: { 'accept-encoding': 'gzip' } })).rawPayload
}

export const noise = (seed, outputLength) =>
  createHash('shake128', { outputLength }).update(`${seed}`).digest()

/** Gives integers below a limit. */
function diceOf(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1
  return (limit) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % limit
  }
}

/** Each byte value, as often as `counts` says, in no order. */
function shuffled(seed, counts) {
  const bytes = Buffer.concat(counts.map((count, value) => Buffer.alloc(count, value)))
  const below = diceOf(seed)
  for (let at = bytes.length - 1; at > 0; at--) {
    const [other, byte] = [below(at + 1), bytes[at]]
    bytes[at] = bytes[other]
    bytes[other] = byte
  }
  return bytes
}

/** Noise in which, for each `[gap, distance, length]`, that many bytes repeat after the gap. */
function withRepeats(seed, repeats) {
  const size = repeats.reduce((sum, [gap, , length]) => sum + gap + length, 0)
  const bytes = noise(seed, size)
  let at = 0
  for (const [gap, distance, length] of repeats) {
    at += gap
    for (const end = at + length; at < end; at++) bytes[at] = bytes[at - distance] ?? bytes[at]
  }
  return bytes
}

/** Each count is over the sum of all before the last, so Huffman's tree is as deep as they are many. */
const steep = (count) => Array.from({ length: count }, (_, n) => Math.round(1.7 ** n))
const near = (...edges) =>
  fc.tuple(fc.constantFrom(...edges), fc.integer({ min: -3, max: 3 })).map(([a, b]) => a + b)
const seeds = fc.nat()
const sizes = fc.oneof(
  fc.nat(40),
  fc.nat(3000),
  fc.nat(LIMIT),
  near(WINDOW, 65_535, 131_070, LIMIT),
)
const from = (parts, make) => fc.tuple(...parts).map((values) => make(...values))

const BODIES = {
  JSON: from(
    [fc.array(fc.jsonValue({ maxDepth: 2 }), { minLength: 1 }), seeds, sizes],
    (values, seed, size) => {
      const below = diceOf(seed)
      const texts = values.map((value) => JSON.stringify(value))
      let text = ''
      while (text.length < size)
        text += `{"id":${below(1e5)},"value":${texts[below(texts.length)]}},`
      return Buffer.from(text).subarray(0, size)
    },
  ),
  'any bytes': from([seeds, sizes, fc.constantFrom(2, 3, 16, 200, 256)], (seed, size, values) =>
    noise(seed, size).map((byte) => byte % values),
  ),
  'one symbol only': from([sizes, fc.constantFrom(0, 0x20, 0xff)], Buffer.alloc),
  "repeats at the window's edge": from(
    [
      seeds,
      fc.array(
        fc.tuple(
          fc.oneof(fc.nat(9), near(WINDOW)),
          fc.oneof(near(4, 258), near(WINDOW, 2 * WINDOW)),
          fc.oneof(fc.nat(40), near(258, 516)),
        ),
        { maxLength: 16, size: 'max' },
      ),
    ],
    withRepeats,
  ),
  'literals past the longest code': from([seeds, fc.integer({ min: 12, max: 19 })], (seed, depth) =>
    shuffled(seed, [...steep(depth), ...Array(60).fill(2000)]),
  ),
  'distances past the longest code': from(
    [seeds, fc.integer({ min: 15, max: 17 })],
    (seed, depth) =>
      withRepeats(
        seed,
        steep(depth).flatMap((count, n) => {
          // The shortest distance of a symbol of its own.
          const symbol = 3 + depth - n
          const distance = ((2 + (symbol & 1)) << ((symbol >> 1) - 1)) + 1
          return Array(count).fill([distance, distance, 6])
        }),
      ),
  ),
  'code lengths past the longest code of the header': from([seeds], (seed) => {
    const counts = steep(10).flatMap((symbols, n) => Array(symbols).fill(2 ** ((n * 7) % 10)))
    const order = shuffled(seed, Array(256).fill(1))
    return shuffled(
      seed,
      Array.from(order, (n) => counts[n] ?? 0),
    )
  }),
}

export const GZIP_PROPERTIES = Object.entries(BODIES).map(([name, bodies]) => [
  `gzip: ${name}`,
  fc.asyncProperty(bodies, async (whole) => {
    const body = whole.subarray(0, LIMIT)
    const { misses } = defaultPool.stats().compression
    const packed = await gzip(body)
    assert.ok(gunzipSync(packed).equals(body), 'zlib gives other bytes back')
    const stored = body.length + 5 * Math.max(Math.ceil(body.length / 65_535), 1)
    assert.ok(packed.length <= FRAME + stored, 'the body has grown')
    // A longer body leaves its bytes just past the end of this one.
    await gzip(Buffer.concat([body, body.subarray(-300), noise(0, 300)]).subarray(0, LIMIT))
    assert.ok(packed.equals(await gzip(body)), 'the output depends on an earlier body')
    assert.equal(defaultPool.stats().compression.misses, misses, 'zlib has served')
  }),
])
