import { describe, expect, test } from 'vitest'
import { onRoute, ROUTES, thrownBy, warm } from '../support/routes.js'
import { cyclic, rows } from '../support/rows.js'

describe.each(ROUTES)('on the %s route', (route) => {
  const errorOf = (value, like = [], options = {}) =>
    thrownBy(() => warm(onRoute(route, options), ...like).marshal(value))

  test.each([
    [{ a: [{ id: 1n }] }, '/a/0/id'],
    [{ a: [{ id: 1 }, { id: Object(1n) }] }, '/a/1/id'],
    [{ a: [{ id: { toJSON: () => ({ 'x/y~': 1n }) } }] }, '/a/0/id/x~1y~0'],
    [{ a: [{ other: [0, 1n] }] }, '/a/0/other/1'],
    [1n, ''],
  ])('a BigInt is refused with its path (%#)', (value, path) => {
    const error = errorOf(value, [{ a: [{ id: 1 }] }])
    expect(error).toBeInstanceOf(TypeError)
    expect(error).toMatchObject({ code: 'ERR_JSON_BIGINT', path })
    expect(error.message).toContain('bigint option')
  })

  test.each([[[]], [[{ a: [{ secret: 's', back: { a: [{ secret: 's' }] } }] }]]])(
    'a cycle is refused where it closes, and no value is told (%#)',
    (like) => {
      const error = errorOf(cyclic(), like)
      expect(error).toBeInstanceOf(TypeError)
      expect(error).toMatchObject({ code: 'ERR_JSON_CYCLE', path: '/a/0/back' })
      expect(JSON.stringify(error, Object.getOwnPropertyNames(error))).not.toContain('hunter2')
    },
  )

  test('a cycle far down is found', () => {
    const chain = Array.from({ length: 200 }, () => [])
    for (const [n, link] of chain.entries()) link.push(chain[n + 1] ?? chain[150])
    expect(errorOf(chain[0])).toMatchObject({ code: 'ERR_JSON_CYCLE', path: '/0'.repeat(200) })
  })

  test.each([[undefined], [() => 1], [Symbol('s')], [{ toJSON() {} }]])(
    '%s has no JSON',
    (value) => {
      expect(errorOf(value)).toMatchObject({
        name: 'TypeError',
        code: 'ERR_JSON_UNDEFINED',
        path: '',
      })
    },
  )

  test('nesting past the limit is refused', () => {
    let value = []
    for (let i = 0; i < 1_000_001; i++) value = [value]
    const error = errorOf(value, [], { maxBytes: 1e9 })
    expect(error).toMatchObject({ name: 'RangeError', code: 'ERR_JSON_TOO_DEEP' })
  })

  test.each([1, 2000])('maxBytes is exact for %i rows', (count) => {
    const value = rows(count)
    const size = Buffer.byteLength(JSON.stringify(value))
    expect(onRoute(route, { maxBytes: size }).marshal(value)).toHaveLength(size)
    const error = errorOf(value, [], { maxBytes: size - 1 })
    expect(error).toMatchObject({ name: 'RangeError', code: 'ERR_JSON_TOO_LARGE' })
  })

  test("a message holds V8's words, for which error handlers look", () => {
    const endless = { toJSON: () => [endless] }
    expect(errorOf(cyclic()).message).toContain('Converting circular structure to JSON')
    expect(errorOf([1n]).message).toContain('Do not know how to serialize a BigInt')
    expect(errorOf(endless).message).toContain('Maximum call stack size exceeded')
    expect(errorOf(new Array(2 ** 32 - 1))).toMatchObject({
      code: 'ERR_JSON_TOO_LARGE',
      message: 'Invalid string length',
    })
    expect(errorOf('long', [], { maxBytes: 1 }).message).toContain('maxBytes (1)')
  })

  test('maxBytes counts HTML escapes', () => {
    expect(errorOf('<<', [], { maxBytes: 13, escapeHtml: true }).code).toBe('ERR_JSON_TOO_LARGE')
  })

  test.each([[new RangeError('mine')], ['text'], [undefined]])(
    "the caller's own %s passes through",
    (own) => {
      let calls = 0
      const value = {
        a: [
          {
            id: {
              toJSON() {
                calls++
                throw own
              },
            },
          },
        ],
      }
      expect(errorOf(value, [{ a: [{ id: 1 }] }])).toBe(own)
      expect(calls).toBe(1)
    },
  )

  test('a marshaller works on after an error', () => {
    const { marshal } = warm(onRoute(route), rows(2))
    const value = rows(2)
    value[1].tags.push(1n)
    expect(thrownBy(() => marshal(value)).path).toBe('/1/tags/2')
    value[1].tags.pop()
    expect(marshal(value).toString()).toBe(JSON.stringify(value))
  })
})

test('an error from a Proxy trap passes through', () => {
  const own = new Error('revoked')
  const fail = () => {
    throw own
  }
  const value = [new Proxy({}, { ownKeys: fail, getPrototypeOf: fail })]
  expect(thrownBy(() => onRoute('chosen').marshal(value))).toBe(own)
})
