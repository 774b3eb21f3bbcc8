import type { ServerChoice } from '../http/routes.js'
import { type Client, COLUMNS, raceOnMix } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

const CLIENTS: readonly Client[] = [
  { name: 'mix, gzip client', encodings: 'gzip' },
  { name: 'mix, browser', encodings: 'gzip, deflate, br, zstd' },
]
const CHOICES: readonly ServerChoice[] = [
  { api: 'mix', framework: 'Express', addition: 'compressor' },
  { api: 'mix', framework: 'Express', addition: 'compress' },
  { api: 'mix', framework: 'Koa', addition: 'compressor' },
  { api: 'mix', framework: 'Koa', addition: 'compress' },
  { api: 'mix', framework: 'Fastify', addition: 'compressor' },
]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const plan = isSmoke ? { rounds: 1, sliceMs: 10 } : { rounds: 15, sliceMs: 200 }
  const rows: Table['rows'][number][] = []
  for (const client of CLIENTS) {
    progress(client.name)
    rows.push(...(await raceOnMix(CHOICES, plan, client)))
  }
  return [
    {
      id: 'compress',
      title: 'The mix over HTTP, compressed, against the stock app behind its usual compressor',
      notes: ['The usual compressors are compression, koa-compress and @fastify/compress.'],
      columns: COLUMNS,
      rows,
    },
  ]
}
