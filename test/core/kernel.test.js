import { constants } from 'node:buffer'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { createMarshaller } from '@pooled-json/core'
import { compileSchema } from '@pooled-json/schema'
import { describe, expect, test } from 'vitest'
import { ROOT, run, runFixture } from '../support/child.js'
import { assertSameBytes, native, onRoute, thrownBy, warm } from '../support/routes.js'
import { rows } from '../support/rows.js'

const ODD = [
  ...'\0\b\x0b\x1f "/\\\x7f\x80\xffĀĢ\u07ff\u0800\u7fff\u8000\ud7ff\ue000\uffff😀<',
  '\ud800',
  '\udfff',
]

describe('on the walker', () => {
  const marshaller = onRoute('generic')
  const matches = async (value) => {
    assertSameBytes(marshaller.marshal(value), native(value))
    assertSameBytes(await buffer(marshaller.stream(value)), native(value))
  }

  test('every kind of character at every offset of a step, before every other kind', () =>
    matches(
      ODD.flatMap((first) =>
        ODD.flatMap((second) =>
          Array.from(
            { length: 67 },
            (_, at) => `${'a'.repeat(at)}${first}${at % 2 ? 'b' : ''}${second}`,
          ),
        ),
      ),
    ))

  test('every UTF-16 unit', () =>
    matches(Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit))))

  test('the halves of a pair in two neighbouring strings stay apart', () =>
    matches([
      ['a\ud83d', '\ude00b'],
      { '\ud83d': '\ude00', 1: '\ud83d' },
      { a: '\ud83d', b: '\ude00' },
    ]))

  test.each([4096, 16_000])('a pair across the edge of a batch of %i units', async (edge) => {
    for (let shift = -3; shift < 3; shift++) {
      const text = `${'x'.repeat(edge + shift)}😀${'y'.repeat(edge - 2)}😀\ud83d`
      await matches(['first', text, { [text]: text }])
    }
  })

  test('the fullest batch: the longest keys, doubles and escapes', () => {
    const keyOf = (n) => `${String.fromCharCode(97 + (n % 16), 97 + (n >> 4))}`.padEnd(124, 'k')
    const wide = (value) =>
      Object.fromEntries(Array.from({ length: 256 }, (_, n) => [keyOf(n), value]))
    const values = [-1.2345678901234567e-6, new Date(0), -2_147_483_648, '\0'.repeat(16)]
    return matches(
      [0, 1, 2].map(() => [
        '\0'.repeat(15_900),
        ...values.flatMap((value) => Array(5).fill(wide(value))),
      ]),
    )
  })

  test('a getter marshals, fails to, and streams while the tape is half full', () => {
    const inner = {
      get nested() {
        expect(thrownBy(() => marshaller.marshal([...rows(3), 1n])).path).toBe('/3')
        marshaller.stream(rows(3)).read()
        return `${marshaller.marshal(rows(300))}`
      },
    }
    return matches(rows(40).map((row, n) => ({ row, inner: n % 7 ? null : inner, after: 'é' })))
  })

  test('a result is stopped at maxBytes, even if only nested calls flush it', () => {
    const item = { toJSON: () => `${marshaller.marshal('x')}` }
    const limited = onRoute('generic', { maxBytes: 1000 })
    expect(thrownBy(() => limited.marshal(Array(400).fill(item))).code).toBe('ERR_JSON_TOO_LARGE')
  })

  test('a member that a getter deletes is read from the prototype, as JSON.stringify does', () => {
    const make = () =>
      Object.create(
        { b: 'inherited', c: 'never own' },
        {
          a: {
            enumerable: true,
            get() {
              return delete this.b && Object.assign(this, { c: 1 }).c
            },
          },
          b: { enumerable: true, configurable: true, value: 'own' },
        },
      )
    for (let i = 0; i < 5; i++) assertSameBytes(marshaller.marshal([make()]), native([make()]))
  })
})

test('streams and whole results that take turns on the tape keep their own bytes', async () => {
  const marshaller = onRoute('generic')
  const values = [rows(3000), ['é'.repeat(300_000)], { deep: [[rows(2000)]] }]
  const results = await Promise.all(
    values.map(async (value) => {
      const chunks = []
      for await (const chunk of marshaller.stream(value))
        chunks.push(chunk) && marshaller.marshal(rows(2))
      return Buffer.concat(chunks)
    }),
  )
  for (const [n, value] of values.entries()) assertSameBytes(results[n], native(value))
})

test('the longest string is refused by size', () => {
  const value = ['before', 'x'.repeat(constants.MAX_STRING_LENGTH)]
  expect(thrownBy(() => onRoute('generic').marshal(value)).code).toBe('ERR_JSON_TOO_LARGE')
})

test('schemas and a paused stream stay right when the cache of keys starts afresh', async () => {
  const schema = compileSchema({ items: { properties: { id: true, name: true } } })
  const learned = onRoute('generic')
  const value = rows(3000)
  const expected = [native(value, ['id', 'name']), native(value)]
  const paused = [schema, learned].map((each) => warm(each, rows(2)).stream(value))
  const heads = paused.map((stream) => stream.read() ?? Buffer.alloc(0))
  const { marshal } = createMarshaller({ maxBytes: 1e6 })
  const word = (n) => n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])
  for (let n = 0; n < 12_000; n++) {
    const junk = Object.fromEntries(Array.from({ length: 40 }, (_, k) => [word(n * 40 + k), k]))
    assertSameBytes(marshal([junk, junk, junk]), native([junk, junk, junk]))
  }
  for (const [n, each] of [schema, learned].entries()) {
    assertSameBytes(each.marshal(value), expected[n])
    assertSameBytes(Buffer.concat([heads[n], await buffer(paused[n])]), expected[n])
  }
})

test('under --jitless the same bytes come without the kernel', async () => {
  const outcome = await runFixture('no-kernel', { flags: ['--jitless'] })
  expect(outcome).toMatchObject({ hasMemory: false })
  expect(outcome.held).toBeGreaterThan(20)
})

test.runIf(process.platform === 'linux')('the same holds with little address space', async () => {
  const command = 'ulimit -v 4000000 && exec "$0" "$1"'
  const file = join(ROOT, 'test/fixtures/no-kernel.js')
  const { stdout } = await run('sh', ['-c', command, process.execPath, file])
  expect(JSON.parse(stdout).held).toBeGreaterThan(20)
})

describe.each(['before', 'after'])('JSON.stringify, patched %s the package loads', (moment) => {
  test.each([
    ['mask', '{"id":1,"pw":"***"}'],
    ['bigint', '{"id":18446744073709551616}'],
  ])('to %s: adapters answer as the stock app, and all routes alike', async (kind, answer) => {
    expect(await runFixture('patched-stringify', { args: [kind, moment] })).toMatchObject({
      answers: Array(4).fill(answer),
      routes: ['{"p\\"w\\n":1,"pw":"SECRET"}'],
      // Where the engine has `JSON.rawJSON`, json-bigint-patch leaves `JSON.stringify` alone.
      patchedStringify: kind === 'mask' ? 2 : expect.any(Number),
    })
  })
})
