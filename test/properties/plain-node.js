// Behind a compressor of ours, a response must act as Node's own does with no middleware.

import assert from 'node:assert/strict'
import { Readable, Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep, setImmediate as turn } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import { pooledJson } from '@pooled-json/koa'
import fc from 'fast-check'
import Koa from 'koa'
import { answerTo, PROTOCOLS, unpacked, ZSTD } from '../support/drop-in.js'
import { until } from '../support/waiting.js'
import { LIMIT, noise } from './gzip.js'

const forJson = new Koa()
  .use(pooledJson({ compress: { threshold: 0, encodings: ['gzip', 'br', 'zstd'] } }))
  .use((ctx) => {
    const { res } = ctx
    const { end } = res
    // The writer takes the place of the JSON, as a later wrapper of `end` may.
    res.end = () => {
      res.end = end
      res.removeHeader('Content-Length')
      res.onJson()
    }
    ctx.body = {}
  })
  .on('error', () => {})
  .callback()

/** Each resolves when the writer may begin. */
const SETUPS = {
  none: () => {},
  'compression()': (res) => compression({ threshold: 0, zstd: true })(res.req, res, () => {}),
  compress: (res) => new Promise((onJson) => forJson(res.req, Object.assign(res, { onJson }))),
}

/** Each sends all pieces, and ends. `call` runs a method of the response, and `wait` gives up when that closes. */
const WRITERS = {
  async 'never waits'({ call, pieces }) {
    for await (const piece of pieces) call('write', piece)
  },
  async "goes by write's result"({ call, pieces, drain }) {
    for await (const piece of pieces) if (!call('write', piece)) await drain()
  },
  async 'goes by writableNeedDrain'({ res, call, pieces, drain }) {
    for await (const piece of pieces) {
      const hasRoom = call('write', piece)
      // Node's HTTP/2 lacks the flag, and no flag is right once the client has left.
      if (res.req.httpVersionMajor === 1 && !res.destroyed) {
        assert.equal(res.writableNeedDrain, !hasRoom)
      }
      while (res.writableNeedDrain && (await drain()));
    }
  },
  async 'goes by writableLength'({ res, call, pieces, drain }) {
    for await (const piece of pieces) {
      call('write', piece)
      await turn()
      // On HTTP/2, Node's own length may be over the mark with no `drain` to come.
      const isFull = res.writableLength >= res.writableHighWaterMark
      if (isFull && res.req.httpVersionMajor === 1) await drain()
    }
  },
  async 'writes from its drain listener'({ res, call, pieces, wait }) {
    const left = await Readable.from(pieces).toArray()
    await wait((done) => {
      function pump() {
        while (left.length > 1) if (!call('write', left.shift())) return res.once('drain', pump)
        if (left.length > 0) call('write', left.shift())
        done()
      }
      pump()
    })
  },
  async 'goes by callbacks'({ call, pieces, wait }) {
    for await (const piece of pieces) await wait((done) => call('write', piece, done))
  },
  async corks({ call, pieces }) {
    for await (const piece of pieces) {
      call('cork')
      call('write', piece)
      await turn()
      call('uncork')
    }
  },
  async 'leaves its corks to end'({ call, pieces }) {
    for await (const piece of pieces) {
      call('cork')
      call('write', piece)
    }
  },
  pipeline: ({ res, pieces }) => pipeline(Readable.from(pieces), res).catch(() => {}),
  // On HTTP/2, Node's own may never settle once the client has left.
  'Writable.toWeb': ({ res, pieces, wait }) =>
    wait((done) =>
      Readable.toWeb(Readable.from(pieces)).pipeTo(Writable.toWeb(res)).then(done, done),
    ),
}
const ENDS_BY_ITSELF = ['pipeline', 'Writable.toWeb']

/** Each throws, and leaves the head open. */
const BAD_HEADS = {
  'a status': (call) => call('writeHead', 42),
  'a header': (call) => call('writeHead', 200, { 'X-Bad': 'a\nb' }),
  'a message': (call) => call('writeHead', 200, 'a\nb'),
  'a message, at write': (call, res) =>
    Object.assign(res, { statusMessage: '\n' }) && call('write', 'lost'),
  'a message, at end': (call, res) =>
    Object.assign(res, { statusMessage: '\n' }) && call('end', 'lost'),
}
/** Each sends the head, with a name that comes twice. */
const HEAD_LISTS = {
  pairs: () => [
    ['Set-Cookie', 'a=1'],
    ['Set-Cookie', ['b=2', 'c=3']],
  ],
  flat: () => ['Set-Cookie', 'a=1', 'set-cookie', ['b=2', 'c=3']],
}
const WAITS = { none: () => {}, turn, timer: () => sleep(1), 'past a flush': () => sleep(12) }

const oneOf = (object) => fc.constantFrom(...Object.keys(object))
const rarely = (arbitrary) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, arbitrary)
const sizes = fc.oneof(
  { weight: 3, arbitrary: fc.integer({ min: 1, max: 3000 }) },
  fc.constantFrom(40_000, 100_000, LIMIT + 1),
)
const scripts = fc.record({
  setup: fc.constantFrom('compression()', 'compress'),
  protocol: oneOf(PROTOCOLS),
  accepted: fc.constantFrom('gzip', 'br', ...ZSTD),
  stallMs: rarely(fc.constant(15)),
  badHead: rarely(oneOf(BAD_HEADS)),
  hasLength: fc.boolean(),
  writer: oneOf(WRITERS),
  steps: fc.array(fc.record({ size: sizes, wait: oneOf(WAITS) }), { maxLength: 5 }),
  leavesBefore: rarely(fc.nat(5)),
  last: fc.option(sizes, { freq: 3 }),
  late: rarely(fc.constantFrom('write', 'end')),
  headList: rarely(oneOf(HEAD_LISTS)),
  aroundEnd: rarely(
    fc.constantFrom(['cork', 'uncork'], [undefined, 'uncork'], [undefined, 'cork']),
  ),
})

const pieceOf = (size) => Buffer.from(noise(size, size).toString('base64').slice(0, size))

/** Notes in `seen` the flags after each call, and the callbacks and events as they come. */
async function play(script, res, leave, seen) {
  const { setup, protocol, badHead, writer, steps, leavesBefore, last, late } = script
  const closed = new Promise((resolve) =>
    res.once('close', () => resolve(void seen.came.push('close'))),
  )
  const wait = (begin) => Promise.race([new Promise(begin).then(() => true), closed])
  let isDrainDue = false
  function call(name, ...args) {
    const n = seen.calls.length
    const done = typeof args.at(-1) === 'function' ? args.pop() : undefined
    if (name === 'write' || name === 'end') args.push(() => seen.came.push(n) && done?.())
    // Node 22 loses the chunks that a cork holds back at `end`, so it is no reference for that.
    if (name === 'end' && (setup === 'none' || badHead) && process.version.startsWith('v22.')) {
      while (res.writableCorked > 0) res.uncork()
    }
    try {
      const result = res[name](...args)
      if (name === 'write' && result === false) isDrainDue = true
      return result
    } finally {
      seen.calls.push([name, res.headersSent, res.writableEnded])
    }
  }
  async function* pieces() {
    for (const [n, { size, wait }] of steps.entries()) {
      if (n === leavesBefore) await leave()
      await WAITS[wait]()
      yield pieceOf(size)
    }
  }

  res.on('error', () => {}).on('finish', () => seen.came.push('finish'))
  res.on('drain', () => {
    if (!ENDS_BY_ITSELF.includes(writer) && (!isDrainDue || res.writableEnded)) seen.strayDrains++
    isDrainDue = false
  })
  res.setHeader('Content-Type', 'application/json')
  // HTTP/2 checks neither messages nor values, and under `compress` a whole body's head may go out later.
  if (badHead && protocol === 'HTTP/1' && !(script.isForJson && badHead.endsWith('end'))) {
    assert.throws(() => BAD_HEADS[badHead](call, res))
    Object.assign(res, { statusCode: 500, statusMessage: 'Failed' })
  }
  const ending = last === null || ENDS_BY_ITSELF.includes(writer) ? [] : [pieceOf(last)]
  const length = steps.reduce((sum, { size }) => sum + size, ending[0]?.length ?? 0)
  if (script.hasLength) res.setHeader('Content-Length', length)
  if (script.headList && !badHead) {
    // Once a header is set, Node takes no pairs, and Node 20 keeps only a name's last value.
    const headers =
      setup === 'none' ? { 'Set-Cookie': ['a=1', 'b=2', 'c=3'] } : HEAD_LISTS[script.headList]()
    call('writeHead', res.statusCode, headers)
  }
  const drain = () => wait((done) => res.once('drain', done))
  await WRITERS[writer]({ res, call, wait, drain, pieces: pieces() })
  if (!ENDS_BY_ITSELF.includes(writer)) {
    const [before, after] = script.aroundEnd ?? []
    if (before) call(before)
    call('end', ...ending)
    // On HTTP/2, Node's own response hangs at a cork after `end`.
    if (after === 'uncork' || (after && protocol === 'HTTP/1')) call(after)
  }
  // On HTTP/2, Node itself breaks the body off at a late write.
  if (late === 'write' && protocol === 'HTTP/2') {
    if (setup !== 'none') res.write('late')
  } else if (late) call(late, ...(late === 'write' ? ['late'] : []))
  await closed
}

async function observe(script) {
  const seen = { calls: [], came: [], strayDrains: 0 }
  const answer = await answerTo(script, async (res, leave) => {
    await SETUPS[script.setup](res)
    await play(script, res, leave, seen)
  })
  await turn()
  return { ...seen, answer }
}

async function compare(given) {
  const script = { ...given, isForJson: given.setup === 'compress' }
  // Node keeps the length of an `end` that threw, unless the next call is `end` again.
  if (script.badHead?.endsWith('end'))
    Object.assign(script, { writer: 'never waits', steps: [], last: 6 })
  // The manual lists this difference: a whole gzip that is made after `res.json` has returned.
  if (script.isForJson && script.accepted === 'gzip' && script.steps.length === 0) {
    script.last = script.last && Math.min(script.last, LIMIT)
  }
  const plain = await observe({ ...script, setup: 'none' })
  const ours = await observe(script)
  // After the client has left, Node's `finish` depends on whether the body is chunked.
  const due = plain.came.filter((each) => each !== 'finish' || plain.answer !== undefined)
  await until(() => due.every((each) => ours.came.includes(each)), 1)
  assert.equal(new Set(ours.came).size, ours.came.length, 'something came twice')
  assert.deepEqual(ours.calls, plain.calls)
  if (plain.answer === undefined) return
  assert.deepEqual(ours.came.toSorted(), plain.came.toSorted())
  assert.equal(ours.strayDrains, 0, 'a drain came unasked, or after end')
  // The callback of a rejected call comes at once in Node, and that of a second `end` may come late here.
  const inOrder = ({ came, calls }) =>
    came.filter((each) => !script.late || each !== calls.length - 1)
  if (script.protocol === 'HTTP/1') assert.deepEqual(inOrder(ours), inOrder(plain))
  assert.deepEqual(ours.answer.headers['set-cookie'], plain.answer.headers['set-cookie'])
  assert.equal(ours.answer.status, plain.answer.status)
  if (!script.badHead) assert.equal(ours.answer.headers['content-encoding'], script.accepted)
  assert.ok(unpacked(ours.answer).equals(plain.answer.bytes), 'the bodies differ')
}

export const PLAIN_NODE_PROPERTIES = [
  [
    'a compressed response: any writer and reader, as in plain Node',
    fc.asyncProperty(scripts, compare),
  ],
]
