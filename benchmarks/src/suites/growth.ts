import { compileOpenApi, compileSchema } from '@pooled-json/schema'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { progress, type SuiteOptions } from '../options.js'
import { times } from '../payloads/random.js'
import type { Table } from '../report/table.js'

// Schemas on which a careless writer takes more than linear time.

type Work = () => unknown

const ITEMS = 1000
const OPERATIONS = 8
const record = (properties: object, more?: object): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
})

const CASES: readonly (readonly [name: string, size: number, make: (size: number) => Work])[] = [
  [
    'levels of a filter tree, tags last',
    20,
    (levels) => filterTree(levels, (op) => ({ const: op }), 'or'),
  ],
  [
    'levels of a filter tree, no tag',
    20,
    (levels) => filterTree(levels, (op) => ({ items: { const: op } }), ['or']),
  ],
  [`children of a discriminator, ${ITEMS} items`, 20, children],
  ['components that refer to each other, audit()', 50, auditing],
]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const rows: Table['rows'][number][] = []
  for (const [name, size, make] of CASES) {
    progress(name)
    const works = [size, 10 * size].map(make)
    const rounds = isSmoke ? 1 : 15
    await interleave(works, rounds, time)
    const [usual, tenfold] = await interleave(works, rounds, time)
    rows.push({
      what: name,
      size,
      usual: median(usual!),
      tenfold: median(tenfold!),
      growth: ratioOf(tenfold!, usual!),
    })
  }
  return [
    {
      id: 'growth',
      title: 'Schemas at the usual size, and at ten times that',
      notes: ['Linear growth is 10×. The count of children should cost nothing, which is 1×.'],
      columns: { what: 'text', size: 'count', usual: 'ms', tenfold: 'ms', growth: 'ratio' },
      rows,
    },
  ]
}

function time(work: Work): number {
  const start = performance.now()
  work()
  return performance.now() - start
}

function filterTree(levels: number, schemaOf: (op: string) => object, op: unknown): Work {
  const filters = { type: 'array', items: { $ref: '#' } }
  const groups = ['and', 'or'].map((name) => record({ filters, op: schemaOf(name) }))
  const { marshal } = compileSchema({ oneOf: [...groups, record({ field: { type: 'string' } })] })
  const tree = times(levels, () => 0).reduce<object>((inner) => ({ filters: [inner], op }), {
    field: 'a',
  })
  return checked(() => marshal(tree), tree)
}

function children(count: number): Work {
  const heirs = times(count, (n) => [
    `C${n}`,
    { allOf: [{ $ref: '#/$defs/Pet' }, record({ [`n${n}`]: true })] },
  ])
  const Pet = record({ kind: { type: 'string' } }, { discriminator: { propertyName: 'kind' } })
  const oneOf = times(count, (n) => ({ $ref: `#/$defs/C${n}` }))
  const { marshal } = compileSchema({
    items: { oneOf },
    $defs: { Pet, ...Object.fromEntries(heirs) },
  })
  const items = times(ITEMS, (n) => ({ kind: `C${n % count}`, [`n${n % count}`]: n }))
  return checked(() => marshal(items), items)
}

function checked(write: Work, value: unknown): Work {
  if (`${write()}` !== JSON.stringify(value)) throw new Error('A schema gives wrong bytes')
  return write
}

/** Each call reads the document anew, since an audit keeps what it has worked out. */
function auditing(count: number): Work {
  const ref = (n: number): object => ({ $ref: `#/components/schemas/C${n % count}` })
  const component = (n: number): object =>
    record({ next: ref(n + 1), far: ref(7 * n + 3), meta: { type: n % 10 ? 'string' : 'object' } })
  const operation = (n: number): object => ({
    get: { responses: { 200: { content: { 'application/json': { schema: ref(n) } } } } },
  })
  const document = {
    openapi: '3.1.0',
    paths: Object.fromEntries(times(OPERATIONS, (n) => [`/${n}`, operation(n)])),
    components: { schemas: Object.fromEntries(times(count, (n) => [`C${n}`, component(n)])) },
  }
  return () => compileOpenApi(document).audit()
}
