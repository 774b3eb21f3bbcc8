import { basename } from 'node:path'
import zlib from 'node:zlib'
import { gzipSync } from '@pooled-json/compression'
import { nativeBytes } from '../baseline.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { progress, type SuiteOptions } from '../options.js'
import { readAsset } from '../payloads/assets.js'
import { enumRows } from '../payloads/enums.js'
import { rowsPayload } from '../payloads/generated.js'
import { callOrder, generatedMix, type Mix, narrowMix } from '../payloads/mix.js'
import { mixNamed } from '../payloads/named-mix.js'
import { htmlPages } from '../payloads/pages.js'
import { randomWords } from '../payloads/random-words.js'
import type { Table } from '../report/table.js'

interface Contender {
  pack(body: Buffer): Buffer
  unpack(packed: Buffer): Buffer
}

const THRESHOLD = 1024
const CALLS = 200
const BROTLI = { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } }
const ZLIB: Contender = { pack: zlib.gzipSync, unpack: zlib.gunzipSync }
const OURS: Contender = { ...ZLIB, pack: gzipSync }
/** Each has a column for its size. */
const SIZED: Readonly<Record<string, Contender>> = {
  ours: OURS,
  'zlib, level 1': { ...ZLIB, pack: (body) => zlib.gzipSync(body, { level: 1 }) },
  'brotli, level 4': {
    pack: (body) => zlib.brotliCompressSync(body, BROTLI),
    unpack: zlib.brotliDecompressSync,
  },
}

export async function run({ isSmoke, corpus }: SuiteOptions): Promise<Table[]> {
  progress('the encoder alone')
  const json = (values: readonly unknown[]): Buffer[] => values.map(nativeBytes)
  const sets: [string, Buffer[]][] = [
    ['the API', json(callsOf(generatedMix(false)))],
    ['narrow records', json(callsOf(narrowMix()))],
    ['100 rows', json(rowsPayload('rows', 100, false).values.slice(0, CALLS / 5))],
    ['HTML', htmlPages().map((page) => Buffer.from(page))],
    ['JavaScript', [readAsset('JavaScript')]],
    ['CSS', [readAsset('CSS')]],
    ['rows of enums', json(enumRows())],
    ['random words', json(randomWords())],
  ]
  if (corpus !== undefined) {
    sets.push([basename(corpus), json(mixNamed({ corpus }).routes.flatMap(({ values }) => values))])
  }
  const rows: Table['rows'][number][] = []
  for (const [name, all] of sets) {
    const bodies = all.filter(({ length }) => length >= THRESHOLD)
    if (bodies.length === 0) continue
    const size = bodies.reduce((sum, { length }) => sum + length, 0)
    const theirSize = checkedSize(ZLIB, bodies)
    const sizes = Object.entries(SIZED).map(([column, each]) => [
      column,
      checkedSize(each, bodies) / theirSize,
    ])
    const [theirs, ours] = await interleave([ZLIB, OURS], isSmoke ? 1 : 9, (each) =>
      time(each, bodies),
    )
    rows.push({
      bodies: name,
      size: size / bodies.length,
      'zlib leaves': theirSize / size,
      ...Object.fromEntries(sizes),
      'our time': median(ours!),
      speed: ratioOf(theirs!, ours!),
    })
  }
  const table: Table = {
    id: 'encoder',
    title: 'The gzip encoder alone, against zlib at its default level',
    notes: [
      "Only bodies of 1 KiB or more count, as in a server. The three sizes are shares of zlib's.",
    ],
    columns: {
      bodies: 'text',
      size: 'bytes',
      'zlib leaves': 'percent',
      ...Object.fromEntries(Object.keys(SIZED).map((column) => [column, 'percent'])),
      'our time': 'µs',
      speed: 'ratio',
    },
    rows,
  }
  return [table]
}

function callsOf({ routes }: Mix): unknown[] {
  return callOrder(routes.length, CALLS).map((route, n) => {
    const { values } = routes[route]!
    return values[n % values.length]
  })
}

function checkedSize({ pack, unpack }: Contender, bodies: readonly Buffer[]): number {
  return bodies.reduce((sum, body) => {
    const packed = pack(body)
    if (!unpack(packed).equals(body)) throw new Error('An encoder gives wrong bytes')
    return sum + packed.length
  }, 0)
}

/** The mean microseconds for a body. */
function time({ pack }: Contender, bodies: readonly Buffer[]): number {
  const start = performance.now()
  for (const body of bodies) pack(body)
  return ((performance.now() - start) * 1000) / bodies.length
}
