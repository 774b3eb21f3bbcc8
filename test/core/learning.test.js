import { BufferPool, createMarshaller } from '@pooled-json/core'
import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'
import { generatedBy } from '../support/generated.js'
import { onRoute, warm } from '../support/routes.js'
import { row, rows } from '../support/rows.js'

class User {
  constructor(id) {
    this.values = row(id)
  }

  toJSON() {
    return { ...this.values }
  }
}

/** On this route every shape that the cache takes has earned its writer. */
const writing = (pool) => onRoute('compiled', { pool })

test.each([
  ['nested records', (n) => ({ order: { buyer: { city: `c${n}` } } }), 'city'],
  [
    'optional and nullable fields',
    (n) => ({ first: n, ...(n % 2 && { maybe: n % 3 ? 'x' : null }) }),
    'maybe',
  ],
  ['several shapes in one array', (n) => [{ click: n }, { view: n, page: 'p' }, n, null], 'page'],
  ['the values of a map', (n) => ({ [n]: { mapped: n }, [n + 1]: { mapped: 0 } }), 'mapped'],
  ['entities with toJSON', (n) => [new User(n)], 'createdAt'],
])('%s are compiled', (_name, make, key) => {
  const pool = new BufferPool()
  const { marshal } = writing(pool)
  const sources = generatedBy(() => {
    for (let n = 0; n < 300; n++) expect(marshal(make(n)).toString()).toBe(JSON.stringify(make(n)))
  })
  expect(sources.join()).toContain(`"${key}"`)
  expect(pool.stats().routes.compiled).toBeGreaterThan(150)
})

test('the nodes of a tree share one writer', () => {
  const tree = (depth) =>
    depth === 0 ? null : { twig: depth, left: tree(depth - 1), right: [tree(depth - 1)] }
  const sources = generatedBy(() => warm(writing(), [tree(8)]))
  expect(sources.filter((source) => source.includes('"twig"')).length).toBeLessThan(4)
  expect(
    writing()
      .marshal([tree(9)])
      .toString(),
  ).toBe(JSON.stringify([tree(9)]))
})

test('a shape that is seen once is not compiled', () => {
  expect(generatedBy(() => writing().marshal({ seenOnce: rows(1) }))).toEqual([])
})

test.each(['17', 'user-20240301', 'ada@example.com'])(
  'the key %s is data, and is never compiled',
  (id) => {
    const value = { ['k'.repeat(id.length)]: { [id]: { visits: 1 } } }
    const sources = generatedBy(() => warm(warm(writing(), value), value))
    expect(sources.length).toBeGreaterThan(0)
    expect(sources.join()).not.toContain(`"${id}"`)
  },
)

test('routes that share an envelope each get their own writers', () => {
  const payloads = [...'abcdefghijklmnopqrst'].map((letter) => ({
    result: [{ [`${letter}Field`]: 1 }],
  }))
  const sources = generatedBy(() => warm(warm(writing(), ...payloads), ...payloads)).join()
  for (const { result } of payloads) expect(sources).toContain(`"${Object.keys(result[0])[0]}"`)
})

test('a shape is compiled once it is hot, and once wherever it is nested', () => {
  const { marshal } = createMarshaller({ maxBytes: 1e9 })
  const spots = Array(1000).fill({ hotX: 1, hotY: 2 })
  const value = { near: spots, far: { away: spots } }
  const isHot = (source) => source.includes('"hotX"')
  const sourcesOf = (calls) =>
    generatedBy(() => {
      for (let n = 0; n < calls; n++) marshal(value)
    })
  expect(sourcesOf(100).filter(isHot)).toHaveLength(0)
  expect(sourcesOf(1200).filter(isHot)).toHaveLength(1)
  expect(`${marshal(value)}`).toBe(JSON.stringify(value))
})

test('a short script stays on JSON.stringify, and a long one walks its Dates', async () => {
  expect(await runFixture('tiers')).toEqual({ early: ['native'], kernels: 0, late: ['generic'] })
})
