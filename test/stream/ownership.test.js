import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import { createMarshaller, defaultPool } from '@pooled-json/core'
import { pooledJson as forKoa } from '@pooled-json/koa'
import { compileSchema } from '@pooled-json/schema'
import FakeTimers from '@sinonjs/fake-timers'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { KOAS, read, serve, until } from '../support/http.js'
import { afterwards, answering, koaApp } from '../support/middleware.js'
import { cursorOf, row, rows } from '../support/rows.js'
import { STREAMING } from '../support/streaming.js'

const { stream } = createMarshaller()
const FAILURE = new Error('connection lost')
const idle = () => new Readable({ objectMode: true, read() {} })

/** Each kind of source over `next`, which gives an iterator's result. `close` is its clean-up. */
const KINDS = {
  iterator: (next, close) => ({
    [Symbol.iterator]() {
      return this
    },
    next,
    return: close,
  }),
  iterable: (next, close) => ({
    [Symbol.asyncIterator]: () => ({ next: async () => next(), return: close }),
  }),
  stream: (next, close) =>
    new Readable({
      objectMode: true,
      read() {
        setImmediate(() => {
          try {
            this.push(next().value ?? null)
          } catch (error) {
            // As knex does, it tells of the error without destroying the stream.
            this.emit('error', error)
          }
        })
      },
      destroy: (error, done) => close() && done(error),
    }),
  web: (next, close) =>
    new ReadableStream({
      pull(controller) {
        const { done, value } = next()
        return done ? controller.close() : controller.enqueue(value)
      },
      cancel: close,
    }),
}

/** A source counts as closed once it has ended, failed or been told to stop. */
function sourceOf({ kind, count, failsAt }) {
  const state = { isClosed: false, fails: failsAt <= count }
  let id = 0
  const next = () => {
    state.isClosed ||= id === failsAt || id === count
    if (id === failsAt) throw FAILURE
    return id < count ? { done: false, value: row(id++) } : { done: true }
  }
  state.source = KINDS[kind](next, () => Object.assign(state, { isClosed: true, done: true }))
  return state
}

const counts = fc.constantFrom(0, 1, 2, 17, 1500)
const plan = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  count: counts,
  failsAt: fc.oneof({ weight: 4, arbitrary: fc.constant(Number.POSITIVE_INFINITY) }, counts),
})

describe.each(STREAMING)('%s', (name, serveBody) => {
  test('the client gets every row or a failure, and every source is closed', async () => {
    const property = fc.asyncProperty(
      fc.array(plan, { minLength: 1, maxLength: 3 }),
      fc.constantFrom(
        'whole',
        'whole',
        'whole',
        'HEAD',
        '204',
        'leaves first',
        'leaves at once',
        'leaves midway',
      ),
      fc.record({ isBare: fc.boolean(), eager: fc.boolean(), zips: fc.boolean() }),
      async (plans, manner, { isBare, ...options }) => {
        // Koa sends a web stream at the top as bytes.
        const shape = (lists) =>
          isBare && plans.length === 1 && plans[0].kind !== 'web' ? lists[0] : { lists }
        const aborter = new AbortController()
        let states
        const make = async (res) => {
          if (manner === '204') res.statusCode = 204
          if (manner.startsWith('leaves') && manner !== 'leaves midway') aborter.abort()
          if (manner === 'leaves first') await once(res, 'close')
          states = plans.map(sourceOf)
          return [shape(states.map(({ source }) => source))]
        }
        const request = await serveBody(make, options)
        const method = manner === 'HEAD' ? manner : 'GET'
        const answer = await request
          .open('/', { method, signal: aborter.signal })
          .then((response) => (manner === 'leaves midway' ? response.destroy() : read(response)))
          .catch(() => ({ status: 'cut' }))
        await until(
          () => states?.every(({ isClosed }) => isClosed) && defaultPool.stats().inUse === 0,
        )
        if (manner !== 'whole') return
        if (states.some(({ fails }) => fails)) expect([500, 'cut']).toContain(answer.status)
        else expect(answer.text).toBe(JSON.stringify(shape(plans.map(({ count }) => rows(count)))))
      },
    )
    await fc.assert(property, { seed: 20_240_301, numRuns: 150 })
  })

  test.each([
    {},
    { marshaller: compileSchema({ properties: { a: true, b: true } }, { validate: 'throw' }) },
  ])(
    'a cursor that fails before it is reached gives an error response, once (%#)',
    async (options) => {
      const [a, b, errors] = [idle(), idle(), []]
      const make = () => {
        setTimeout(() => b.destroy(FAILURE), 5)
        return { a, b: [{ deep: b }] }
      }
      expect((await (await serveBody(make, { errors, ...options }))()).status).toBe(500)
      await until(() => a.destroyed)
      expect(errors).toEqual([FAILURE])
    },
  )

  test.each([
    ['a schema', compileSchema({ properties: { id: true } })],
    [
      'coerce',
      compileSchema({ type: 'object', properties: { id: { type: 'integer' } } }, { coerce: true }),
    ],
    [
      'a replacer',
      createMarshaller({ replacer: (key, value) => (key === 'dropped' ? undefined : value) }),
    ],
    ['a list of keys', createMarshaller({ replacer: ['id'] })],
  ])('a cursor that %s drops is closed', async (_how, marshaller) => {
    const dropped = Readable.from(rows(2))
    expect((await (await serveBody(() => ({ id: 1, dropped }), { marshaller }))()).text).toBe(
      '{"id":1}',
    )
    await until(() => dropped.destroyed)
  })

  test('a stream that is closed before its last row fails the response', async () => {
    const errors = []
    const make = () => {
      const source = idle()
      source.push(row(1))
      setTimeout(() => source.destroy(), 5)
      return source
    }
    const answer = await (await serveBody(make, { errors }))().catch(() => ({ status: 500 }))
    expect([answer.status, errors[0].code]).toEqual([500, 'ERR_JSON_CURSOR'])
  })

  test('a stream that was partly read is refused', async () => {
    for (const shape of [(source) => source, (source) => ({ source })]) {
      const errors = []
      const make = () => {
        const source = idle()
        for (const item of [...rows(100), null]) source.push(item)
        for (let n = 0; n < 10; n++) source.read()
        return shape(source)
      }
      expect((await (await serveBody(make, { errors }))()).status).toBe(500)
      expect(errors).toMatchObject([{ code: 'ERR_JSON_CURSOR' }])
    }
  })

  test('a flowing stream waits behind a slow one', async () => {
    const make = () => ({
      slow: cursorOf([1], () => sleep(30)),
      flowing: Readable.from(rows(100)).on('data', () => {}),
    })
    const { text } = await (await serveBody(make))()
    expect(text).toBe(JSON.stringify({ slow: [1], flowing: rows(100) }))
  })

  if (name.startsWith('Koa')) {
    test('a query that has failed by the time of the response is reported', async () => {
      const errors = []
      const make = () => {
        const source = idle()
        process.nextTick(() => source.emit('error', FAILURE))
        return source
      }
      expect((await (await serveBody(make, { errors }))()).status).toBe(500)
      expect(errors).toEqual([FAILURE])
    })
  }
})

describe.each(KOAS)('%s', (_name, Koa) => {
  test.each([
    ['replaced', afterwards((ctx) => Object.assign(ctx, { body: { other: 1 } })), 200],
    ['thrown past', afterwards((ctx) => ctx.throw(403)), 403],
    ['left for a 304', afterwards((ctx) => Object.assign(ctx, { status: 304 })), 304],
  ])(
    'the cursors of a body that is %s are closed, and may fail meanwhile',
    async (_how, outer, status) => {
      const [failing, other] = [idle(), cursorOf([1])]
      const slow = afterwards(() => failing.destroy(FAILURE) && sleep(5))
      const stack = [outer, slow, forKoa({ stream: true }), answering(() => ({ failing, other }))]
      expect((await (await serve(koaApp(Koa, stack)))()).status).toBe(status)
      await until(() => other.isClosed)
    },
  )
})

test('a synchronous iterator is a cursor, and a Set or a Map is not', async () => {
  const value = {
    set: new Set([1]),
    map: new Map([[1, 2]]),
    keys: new Set([1]).keys(),
    made: (function* made() {
      yield* rows(2)
    })(),
  }
  expect(await text(stream(value))).toBe(
    `{"set":{},"map":{},"keys":[1],"made":${JSON.stringify(rows(2))}}`,
  )
})

test('a cursor that can be read only once fails the second time', async () => {
  const once = rows(2).values()
  await text(stream(once))
  await expect(text(stream({ once }))).rejects.toMatchObject({ code: 'ERR_JSON_CURSOR' })
  const again = cursorOf([1])
  expect(await text(stream([again, again]))).toBe('[[1],[1]]')
})

test('a stream that loses a row after it was handed over fails, and so does a web stream', async () => {
  const resumed = Readable.from(rows(10_000))
  const reading = text(stream([cursorOf([1], () => sleep(5)), resumed]))
  resumed.once('data', () => resumed.pause()).resume()
  await expect(reading).rejects.toMatchObject({ code: 'ERR_JSON_CURSOR' })
  const web = ReadableStream.from(rows(3))
  const reader = web.getReader()
  await reader.read()
  reader.releaseLock()
  await expect(text(stream(web))).rejects.toMatchObject({ code: 'ERR_JSON_CURSOR' })
})

test('the search runs no getter, skips the middle of a long list, and leaves connections alone', async () => {
  const [last, logger] = [idle(), idle()]
  let looks = 0
  const spy = new Proxy({}, { ownKeys: () => ++looks && [] })
  const entity = { logger, toJSON: () => 1 }
  const value = {
    entity,
    list: [...Array(1_000_000).fill(0).fill(spy, 1000, 2000), last],
    get late() {
      return ++looks
    },
  }
  stream(value).destroy()
  expect([looks, last.destroyed, logger.destroyed]).toEqual([0, true, false])
})

test('a cursor behind a getter may follow one that has been written', async () => {
  const value = {
    first: Readable.from([1]),
    get second() {
      return Readable.from([2])
    },
  }
  expect(await text(stream(value))).toBe('{"first":[1],"second":[2]}')
})

test('cursors in the rows of a cursor are watched too', async () => {
  const [slow, failing] = [idle(), idle()]
  const reading = text(stream(cursorOf([...rows(50), { slow, failing }])))
  await sleep(20)
  failing.destroy(FAILURE)
  await expect(reading).rejects.toBe(FAILURE)
  expect(slow.destroyed).toBe(true)
})

test('streams work on after one ran under fake timers', async () => {
  const clock = FakeTimers.install({
    toFake: ['setImmediate', 'setTimeout', 'clearTimeout', 'performance'],
  })
  clock.tick(1e9)
  const stranded = stream(rows(20_000)).resume()
  await Promise.resolve().then(() => new Promise(process.nextTick))
  clock.uninstall()
  expect(await text(stream(rows(20_000)))).toBe(JSON.stringify(rows(20_000)))
  await turn()
  stranded.destroy()
})
