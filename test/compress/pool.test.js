import { createHash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import zlib from 'node:zlib'
import { pooledJson as forExpress } from '@pooled-json/express'
import express from 'express'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { accepting, counts, DECODERS, decoded, HOSTS } from '../support/compressing.js'
import { serve, until } from '../support/http.js'
import { rows } from '../support/rows.js'

const GZIP = accepting('gzip')
const isAtRest = () => counts().inUse + counts().waiting === 0

/** A body that only this seed has. Noise hardly compresses. */
function bodyOf({ seed, size, isNoise }) {
  const noise = () =>
    createHash('shake128', { outputLength: size }).update(`${seed}`).digest('base64')
  return [seed, isNoise ? noise().slice(0, size) : `${seed} `.repeat(size).slice(0, size)]
}

const client = (sizes) =>
  fc.record({
    seed: fc.nat(),
    size: sizes,
    isNoise: fc.boolean(),
    encoding: fc.constantFrom(...Object.keys(DECODERS), 'identity'),
    leavesAfter: fc.option(fc.nat(20), { freq: 2 }),
  })
const usual = fc.oneof(
  fc.integer({ min: 1000, max: 1030 }),
  fc.integer({ min: 1000, max: 200_000 }),
)

describe.each(HOSTS)('%s', (name, { pooledJson, serveBody }) => {
  const stack = [pooledJson({ compress: true })]
  const onThreadPool = [pooledJson({ compress: { levels: { gzip: 6 } } })]

  test('each of many clients gets its own JSON, and no compressor goes missing', async () => {
    let mostInUse = 0
    const request = await serveBody(stack, ({ req }) => {
      mostInUse = Math.max(mostInUse, counts().inUse)
      return bodyOf(JSON.parse(req.headers.plan))
    })
    async function visit(plan) {
      const signal = plan.leavesAfter === null ? undefined : AbortSignal.timeout(plan.leavesAfter)
      const options = { ...accepting(plan.encoding, { plan: JSON.stringify(plan) }), signal }
      const answer = await request('/', options).catch((error) => {
        if (!signal?.aborted) throw error
      })
      if (answer) expect(decoded(answer) === JSON.stringify(bodyOf(plan))).toBe(true)
    }
    const property = fc.asyncProperty(
      fc.array(client(usual), { minLength: 40, maxLength: 60 }),
      // All hosts share the one pool, so one of them sends the largest bodies.
      client(fc.constantFrom(2 ** 20, 3e6, ...(name === HOSTS[0][0] ? [2e7] : []))),
      async (plans, huge) => {
        await Promise.all([huge, ...plans].map(visit))
        await until(isAtRest)
        const { misses, drops, idle } = counts()
        expect(misses - drops).toBe(idle)
      },
    )
    await fc.assert(property, { seed: 20_240_301, numRuns: 4, endOnFailure: true })
    expect(mostInUse).toBeLessThanOrEqual(8)
  })

  test('a compressor serves again, but not after a huge body', async () => {
    const request = await serveBody(onThreadPool, ({ req }) => rows(+req.url.slice(1)))
    await request('/100', GZIP)
    const before = counts()
    const { bytes } = await request('/100', GZIP)
    expect(counts()).toEqual({
      ...before,
      hits: before.hits + 1,
      bytesIn: before.bytesIn + Buffer.byteLength(JSON.stringify(rows(100))),
      bytesOut: before.bytesOut + bytes.length,
    })
    await request('/10000', GZIP)
    expect(counts()).toMatchObject({ drops: before.drops + 1, idle: before.idle - 1 })
  })

  test('a compressor that fails is dropped, and the error handler answers', async () => {
    const errors = []
    const request = await serveBody(onThreadPool, () => rows(100), errors)
    const failure = new Error('out of memory')
    onTestFinished(() => delete zlib.Gzip.prototype._transform)
    zlib.Gzip.prototype._transform = function failing() {
      this.push(Buffer.from('a part'))
      sleep(1).then(() => this.destroy(failure))
    }
    const { drops } = counts()
    const { status, headers } = await request('/', GZIP)
    delete zlib.Gzip.prototype._transform
    expect([status, headers['content-encoding'], errors]).toEqual([500, undefined, [failure]])
    expect(counts()).toMatchObject({ drops: drops + 1, inUse: 0 })
    expect(decoded(await request('/', GZIP))).toBe(JSON.stringify(rows(100)))
  })

  test("a huge body's compressor stops when its client leaves", async () => {
    let compressor
    onTestFinished(() => delete zlib.Gzip.prototype._transform)
    zlib.Gzip.prototype._transform = function endless() {
      compressor = this
    }
    const leaving = new AbortController()
    const request = await serveBody(onThreadPool, () => ['x'.repeat(2 ** 20)])
    const answer = request('/', { ...GZIP, signal: leaving.signal })
    await until(() => compressor)
    leaving.abort()
    await expect(answer).rejects.toThrow()
    await until(isAtRest)
    expect(compressor.destroyed).toBe(true)
  })
})

test("the error page after a failed compressor has neither the JSON's type nor its ETag", async () => {
  onTestFinished(() => delete zlib.Gzip.prototype._transform)
  zlib.Gzip.prototype._transform = (_chunk, _encoding, done) => done(new Error('out of memory'))
  const app = express()
    .use(forExpress({ compress: { levels: { gzip: 6 } } }), (_req, res) => res.json(rows(100)))
    .use((_error, _req, res, _next) => res.status(500).end('failed'))
  const { text, headers } = await (await serve(app))('/', GZIP)
  expect([text, headers.etag, headers['content-type']]).toEqual(['failed', undefined, undefined])
})

test('an idle pool empties, and never keeps the process alive', async () => {
  expect(await runFixture('idle-compressors', { timeout: 9000 })).toEqual([1, 0, 1])
})

test('bodies wait while eight are being compressed, and all are sent', async () => {
  const held = []
  const { _transform } = zlib.Gzip.prototype
  onTestFinished(() => delete zlib.Gzip.prototype._transform)
  zlib.Gzip.prototype._transform = function hold(...args) {
    held.push(() => _transform.apply(this, args))
  }
  const app = express().use(forExpress({ compress: { levels: { gzip: 6 } } }), (req, res) =>
    res.json(rows(+req.url.slice(1))),
  )
  const request = await serve(app)
  const sizes = Array.from({ length: 11 }, (_, n) => 100 + n)
  const answers = Promise.all(sizes.map((size) => request(`/${size}`, GZIP)))
  await until(() => counts().waiting === 3)
  expect(counts().inUse).toBe(8)
  delete zlib.Gzip.prototype._transform
  for (const proceed of held) proceed()
  expect((await answers).map(decoded)).toEqual(sizes.map((size) => JSON.stringify(rows(size))))
  expect(isAtRest()).toBe(true)
})
