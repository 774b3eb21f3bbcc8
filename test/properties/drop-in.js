// Whatever way a response is written, a client must get from our `compression()` what it gets from the package.

import assert from 'node:assert/strict'
import compression from '@pooled-json/compression'
import original from 'compression'
import fc from 'fast-check'
import { answerTo, expectAlike, PROTOCOLS } from '../support/drop-in.js'
import { until } from '../support/waiting.js'
import { LIMIT, noise } from './gzip.js'

const WAITS = {
  microtask: (go) => queueMicrotask(go),
  tick: (go) => process.nextTick(go),
  turn: (go) => setImmediate(go),
  timer: (go) => setTimeout(go, 1),
}
const textOf = (seed, size) =>
  `é😀${noise(seed, 300).toString('base64')}`.repeat(size / 400 + 1).slice(0, size)
/** Each gives the arguments of `write`. A text may end in half a character. */
const FORMS = {
  text: (text) => [text],
  utf8: (text) => [text, 'utf8'],
  latin1: (text) => [text, 'latin1'],
  hex: (text) => [Buffer.from(text).toString('hex'), 'hex'],
  Buffer: (text) => [Buffer.from(text)],
  Uint8Array: (text) => [new Uint8Array(Buffer.from(`..${text}`)).subarray(2)],
}
const HEADS = {
  implied(res, status, pairs) {
    res.statusCode = status
    for (const pair of pairs) res.setHeader(...pair)
  },
  object: (res, status, pairs) => res.writeHead(status, Object.fromEntries(pairs)),
  list: (res, status, pairs) => res.writeHead(status, [...pairs.flat(), 'X-N', '1', 'X-N', '2']),
  pairs: (res, status, pairs) => res.writeHead(status, pairs),
  flushed: (res, status, pairs) => HEADS.implied(res, status, pairs) ?? res.flushHeaders(),
}

const oneOf = (object) => fc.constantFrom(...Object.keys(object))
const mostly = (usual, ...rare) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(usual) }, fc.constantFrom(...rare))
const sizes = fc.oneof(
  { weight: 8, arbitrary: fc.nat(2000) },
  fc.constantFrom(0, 40_000, LIMIT / 2, LIMIT),
)
const piece = { form: oneOf(FORMS), seed: fc.nat(9), size: sizes, hasCallback: fc.boolean() }
const scripts = fc.record({
  protocol: oneOf(PROTOCOLS),
  method: mostly('GET', 'HEAD'),
  accepted: mostly('gzip', 'br', 'deflate', 'identity', undefined),
  options: mostly({}, { threshold: 0 }, { level: 9 }, { flush: 2 }, { enforceEncoding: 'gzip' }),
  status: mostly(200, 201, 404, 500),
  head: fc.oneof(fc.constant('implied'), oneOf(HEADS)),
  headers: fc.record({
    'Content-Type': mostly('text/html', 'text/event-stream', 'image/png', undefined),
    'Cache-Control': mostly(undefined, 'no-cache', 'public, no-transform'),
    'Content-Encoding': mostly(undefined, 'identity', 'x-own'),
    Vary: mostly(undefined, 'Origin', ['A', 'B'], 'a, *', 'accept-encoding'),
    ETag: mostly(undefined, '"v1"'),
  }),
  hasLength: fc.boolean(),
  steps: fc.array(
    fc.oneof(
      { weight: 6, arbitrary: fc.record(piece) },
      { weight: 3, arbitrary: fc.constant('flush') },
      { weight: 5, arbitrary: oneOf(WAITS) },
      mostly('turn', 'leave'),
    ),
    { maxLength: 6 },
  ),
  last: fc.option(fc.record(piece), { freq: 3 }),
})

const argumentsOf = ({ form, seed, size }) => FORMS[form](textOf(seed, size))

/** `calling` adds the callback of a piece. */
async function play({ status, head, headers, hasLength, steps, last }, res, leave, calling) {
  const pieces = [...steps, last].filter((step) => step?.form)
  const length = pieces.reduce((sum, each) => sum + Buffer.byteLength(...argumentsOf(each)), 0)
  const all = { ...headers, 'Content-Length': hasLength ? `${length}` : undefined }
  HEADS[head](
    res,
    status,
    Object.entries(all).filter(([, value]) => value),
  )
  for (const step of steps) {
    if (step === 'flush') res.flush()
    else if (step === 'leave') await leave()
    else if (typeof step === 'string') await new Promise(WAITS[step])
    else res.write(...argumentsOf(step), ...calling(step))
  }
  res.end(...(last ? [...argumentsOf(last), ...calling(last)] : []))
}

async function compare(script) {
  const { protocol, method, accepted, options, steps } = script
  const request = { protocol, method, accepted }
  const calls = []
  let ends = 0
  function ours(res, leave) {
    const { end } = res
    res.end = (...args) => ++ends && end.apply(res, args)
    compression(options)(res.req, res, () => {})
    const counted = (n) => () => calls[n]++
    // Node decides about the callbacks of a response that is not compressed.
    const isOurs = () => ['gzip', 'br', 'deflate'].includes(res.getHeader('content-encoding'))
    return play(script, res, leave, ({ hasCallback }) =>
      hasCallback && isOurs() ? [counted(calls.push(0) - 1)] : [],
    )
  }
  const answer = await answerTo(request, ours)
  await until(() => ends > 0 && !calls.includes(0))
  assert.deepEqual([ends, ...calls], [1, ...calls.map(() => 1)])
  if (steps.includes('leave')) return
  const expected = await answerTo(request, (res) =>
    original(options)(res.req, res, () => play(script, res, undefined, () => [])),
  )
  expectAlike(answer, expected)
}

const entries = fc.tuple(
  fc.constantFrom('gzip', 'GZIP', 'br', 'deflate', 'identity', 'zstd', '*'),
  fc.constantFrom('', '', ';q=0', ';q=0.5', '; q=0.5', ';q=1.0', ';q=high'),
)
const acceptHeaders = fc
  .uniqueArray(entries, { selector: ([name]) => name.toLowerCase(), maxLength: 5 })
  .map((list) => list.map((entry) => entry.join('')).join(', '))

async function compareChoice(accepted) {
  // With `brotli`, the two like br equally well.
  const [ours, theirs] = await Promise.all(
    [compression, original].map((make) =>
      answerTo({ accepted }, (res) =>
        make({ brotli: {}, threshold: 0 })(res.req, res, () =>
          res.setHeader('Content-Type', 'text/plain').end('text'),
        ),
      ),
    ),
  )
  expectAlike(ours, theirs)
}

export const DROP_IN_PROPERTIES = [
  ['compression(): any calls, waits and disconnects', fc.asyncProperty(scripts, compare)],
  ['compression(): any Accept-Encoding', fc.asyncProperty(acceptHeaders, compareChoice)],
]
