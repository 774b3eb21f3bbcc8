import { once } from 'node:events'
import { Readable } from 'node:stream'
import { buffer, text } from 'node:stream/consumers'
import { BufferPool, createMarshaller } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { until } from '../support/http.js'
import { warm } from '../support/routes.js'
import { cursorOf, endlessRows, rows } from '../support/rows.js'

const pool = new BufferPool()
const marshaller = createMarshaller({ pool })
const { stream } = marshaller
const forever = () => new Promise(() => {})

test.each([
  ['an async iterable', cursorOf],
  ['an object-mode stream', (items) => Readable.from(items)],
  ['a web stream', (items) => Readable.toWeb(Readable.from(items))],
])('%s is written as an array at any depth', async (_name, list) => {
  const make = (as) => ({ a: as(rows(3000)), b: [{ none: as([]), nested: as([as([1, 2]), 'x']) }] })
  const plain = make((items) => items)
  warm(marshaller, plain)
  expect(await text(stream(make(list)))).toBe(JSON.stringify(plain))
  expect(await text(stream(list([1, { a: 2 }]), { lines: true }))).toBe('1\n{"a":2}\n')
})

test('a slow cursor sends whole lines without waiting for a full chunk', async () => {
  const readable = stream(
    cursorOf([1, 2, 3], (n) => n === 2 && forever()),
    { lines: true },
  )
  const [chunk] = await once(readable, 'data')
  expect(chunk.toString()).toBe('1\n2\n')
  readable.destroy()
})

test('an abort closes the open cursor and those not yet reached', async () => {
  const [open, waiting, source] = [cursorOf(endlessRows()), cursorOf([1]), Readable.from([1])]
  const readable = stream({ open, later: [{ waiting }], source })
  await once(readable, 'data')
  readable.destroy()
  expect([open.isClosed, waiting.isClosed, source.destroyed]).toEqual([true, true, true])
  expect(pool.stats().inUse).toBe(0)
})

test('an abort does not wait for a source that hangs', async () => {
  const source = new Readable({ objectMode: true, read() {} })
  const readable = stream({ source }).resume()
  await until(() => source.listenerCount('readable') > 0)
  await once(readable.destroy(), 'close')
  expect([source.destroyed, pool.stats().inUse]).toEqual([true, 0])
})

test('a stream that is destroyed unread closes its cursor', () => {
  const cursor = cursorOf([1])
  stream({ cursor }).destroy()
  expect([cursor.read, cursor.isClosed]).toEqual([0, true])
})

test('a bad item fails with its path, and closes the cursor', async () => {
  const cursor = cursorOf([...rows(2000), { id: 1n }, 1])
  await expect(buffer(stream({ cursor }))).rejects.toMatchObject({ path: '/cursor/2000/id' })
  expect([cursor.isClosed, pool.stats().inUse]).toEqual([true, 0])
})

test("a cursor's own error passes through", async () => {
  const own = new Error('connection lost')
  const cursor = cursorOf(rows(9), (n) => n === 5 && Promise.reject(own))
  await expect(buffer(stream([cursor]))).rejects.toBe(own)
  expect(pool.stats().inUse).toBe(0)
})

test('a stream of bytes is refused, and closed', async () => {
  const file = Readable.from(['ab'], { objectMode: false })
  await expect(buffer(stream({ a: [file] }))).rejects.toMatchObject({
    code: 'ERR_JSON_BYTE_STREAM',
    path: '/a/0',
  })
  expect(file.destroyed).toBe(true)
})

test('an iterable that occurs twice is read twice', async () => {
  const cursor = cursorOf([1, 2])
  expect(await text(stream([cursor, cursor]))).toBe('[[1,2],[1,2]]')
})

test('an iterator whose result is no object fails the stream', async () => {
  const cursor = { [Symbol.asyncIterator]: () => ({ next: async () => 7 }) }
  await expect(buffer(stream([cursor]))).rejects.toThrow(/no object/)
})

test("a driver's cursor is closed even if its generator never started", () => {
  const cursor = {
    isClosed: false,
    next: async () => ({ done: true }),
    close: () => Object.assign(cursor, { isClosed: true }),
    async *[Symbol.asyncIterator]() {
      yield 1
    },
  }
  stream({ cursor }).destroy()
  expect(cursor.isClosed).toBe(true)
})
