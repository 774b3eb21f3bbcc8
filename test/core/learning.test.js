import { compileSchema } from '@pooled-json/schema'
import { expect, onTestFinished, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { isLearned } from '../support/learned.js'
import { assertSameBytes, native, onRoute, warm } from '../support/routes.js'

const walker = onRoute('generic')

test.each([
  ['nested records', (n) => ({ order: { buyer: { city: `c${n}` } } }), 'city'],
  [
    'optional and nullable fields',
    (n) => ({ first: n, ...(n % 2 && { maybe: n % 3 ? 'x' : null }) }),
    'maybe',
  ],
  ['several shapes in one array', (n) => [{ click: n }, { view: n, page: 'p' }, n, null], 'page'],
  ['the values of a map', (n) => ({ [n]: { mapped: n }, [n + 1]: { mapped: 0 } }), 'mapped'],
  ['entities with toJSON', (n) => [{ toJSON: () => ({ id: n, column: n }) }], 'column'],
  ['rows without a prototype', (n) => [{ __proto__: null, id: n, bare: n }], 'bare'],
  ['rows that are Proxies', (n) => [new Proxy({ id: n, proxied: n }, {})], 'proxied'],
])('the keys of %s are learned', (_name, make, key) => {
  for (let n = 0; n < 10; n++) assertSameBytes(walker.marshal(make(n)), native(make(n)))
  expect(isLearned(key)).toBe(true)
})

test('keys that come once leave only the first behind', () => {
  walker.marshal({ alice: 1, bob: 2 })
  expect(['alice', 'bob'].map(isLearned)).toEqual([true, false])
})

test.each(['17', 'user-20240301', 'ada@example.com'])(
  'the key %s is data, and is never learned',
  (id) => {
    warm(walker, { [id]: { visits: 1 } }, { total: 1, [id]: 2 })
    expect([id, 'visits'].map(isLearned)).toEqual([false, true])
  },
)

test('a schema reads members in its own order, however the object has them', () => {
  const { marshal } = compileSchema({ properties: { a: true, b: true, c: true } })
  class Derived {
    c = 3
    get b() {
      return 2
    }
  }
  const values = [
    { a: 1, pw: 0, b: 2, c: 3 },
    { c: 3, b: 2, a: 1 },
    Object.assign(new Derived(), { a: 1 }),
    Object.assign(Object.create({ b: 2, pw: 0 }), { a: 1, c: 3 }),
    Object.defineProperty({ a: 1, c: 3 }, 'b', { value: 2 }),
  ]
  for (const value of values) expect(`${marshal(value)}`).toBe('{"a":1,"b":2,"c":3}')
})

test.each([true, false])(
  'a warm schema takes nothing from Object.prototype (enumerable: %s)',
  (enumerable) => {
    const { marshal } = warm(compileSchema({ properties: { id: true, isAdmin: true } }), { id: 1 })
    onTestFinished(() => delete Object.prototype.isAdmin)
    Object.defineProperty(Object.prototype, 'isAdmin', {
      value: true,
      enumerable,
      configurable: true,
    })
    const bytes = marshal({ id: 1 })
    delete Object.prototype.isAdmin
    expect(`${bytes}`).toBe('{"id":1}')
  },
)

test('a short script stays on JSON.stringify, and a long one walks its Dates', async () => {
  expect(await runFixture('tiers')).toEqual({ early: ['native'], kernels: 0, late: ['generic'] })
})

test('each value of an app with both kinds takes its route, and new keys go back to native', async () => {
  const major = Number.parseInt(process.versions.node, 10)
  const plain = major >= 25 ? 'native' : 'generic'
  expect(await runFixture('routes')).toEqual({
    plain: [plain],
    dated: ['generic'],
    'dated, in the same envelope': ['generic'],
    tiny: [major >= 22 ? 'native' : 'generic'],
    'tiny, dated': ['generic'],
    'plain again': [plain],
    unrepeated: ['native'],
  })
})
