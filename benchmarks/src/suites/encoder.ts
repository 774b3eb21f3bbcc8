import { basename } from 'node:path'
import zlib from 'node:zlib'
import { gzipSync } from '@pooled-json/compression'
import { nativeBytes } from '../baseline.js'
import type { ServerChoice } from '../http/routes.js'
import { COMPRESSED_COLUMNS, NOTES, raceOnMix } from '../http/servers.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { progress, type SuiteOptions } from '../options.js'
import { rowsPayload } from '../payloads/generated.js'
import { callOrder, generatedMix, type Mix, narrowMix } from '../payloads/mix.js'
import { mixNamed } from '../payloads/named-mix.js'
import { randomWords } from '../payloads/random-words.js'
import type { Table } from '../report/table.js'

type Gzip = (body: Buffer) => Buffer

const THRESHOLD = 1024
const LIMIT = 256 * 1024
const CALLS = 200
const CONTENDERS: readonly Gzip[] = [zlib.gzipSync, gzipSync]

export async function run(options: SuiteOptions): Promise<Table[]> {
  return [await alone(options), await onMainThread(options)]
}

async function alone({ isSmoke, corpus }: SuiteOptions): Promise<Table> {
  progress('the encoder alone')
  const sets: [string, readonly unknown[]][] = [
    ['the API', callsOf(generatedMix(false))],
    ['narrow records', callsOf(narrowMix())],
    ['100 rows', rowsPayload('rows', 100, false).values.slice(0, CALLS / 5)],
    ['random words', randomWords()],
  ]
  if (corpus !== undefined) {
    sets.push([basename(corpus), mixNamed({ corpus }).routes.flatMap(({ values }) => values)])
  }
  const rows: Table['rows'][number][] = []
  for (const [name, values] of sets) {
    const bodies = values
      .map(nativeBytes)
      .filter(({ length }) => length >= THRESHOLD && length <= LIMIT)
    if (bodies.length === 0) continue
    const [theirSize, ourSize] = CONTENDERS.map((gzip) => checkedSize(gzip, bodies))
    const [zlib, ours] = await interleave(CONTENDERS, isSmoke ? 1 : 9, (gzip) => time(gzip, bodies))
    rows.push({
      bodies: name,
      JSON: bodies.reduce((sum, { length }) => sum + length, 0) / bodies.length,
      zlib: median(zlib!),
      ours: median(ours!),
      speed: ratioOf(zlib!, ours!),
      'size against zlib': ourSize! / theirSize!,
    })
  }
  return {
    id: 'encoder',
    title: 'The gzip encoder alone, against gzipSync at its default level',
    notes: ['Only bodies from 1 to 256 KiB count, as in a server.'],
    columns: {
      bodies: 'text',
      JSON: 'bytes',
      zlib: 'µs',
      ours: 'µs',
      speed: 'ratio',
      'size against zlib': 'percent',
    },
    rows,
  }
}

function callsOf({ routes }: Mix): unknown[] {
  return callOrder(routes.length, CALLS).map((route, n) => {
    const { values } = routes[route]!
    return values[n % values.length]
  })
}

function checkedSize(gzip: Gzip, bodies: readonly Buffer[]): number {
  return bodies.reduce((sum, body) => {
    const packed = gzip(body)
    if (!zlib.gunzipSync(packed).equals(body)) throw new Error('An encoder gives wrong bytes')
    return sum + packed.length
  }, 0)
}

/** The mean microseconds for a body. */
function time(gzip: Gzip, bodies: readonly Buffer[]): number {
  const start = performance.now()
  for (const body of bodies) gzip(body)
  return ((performance.now() - start) * 1000) / bodies.length
}

async function onMainThread({ isSmoke }: SuiteOptions): Promise<Table> {
  progress("the main thread's time")
  const servers = (['compressor', 'gzip', 'level'] as const).map(
    (addition): ServerChoice => ({ framework: 'Express', addition, api: 'random words' }),
  )
  const plan = isSmoke ? { rounds: 1, perRound: 16 } : { rounds: 8, perRound: 32 }
  return {
    id: 'main-thread',
    title: 'A large body that compresses badly, where gzip at once loses on the main thread',
    notes: NOTES,
    columns: COMPRESSED_COLUMNS,
    rows: await raceOnMix(servers, plan, { name: 'gzip only', encodings: 'gzip' }),
  }
}
