import { type Client, COMPRESSED_COLUMNS, choicesFor, NOTES, raceOnMix } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

const CLIENTS: readonly Client[] = [
  { name: 'gzip only', encodings: 'gzip' },
  { name: 'browser', encodings: 'gzip, deflate, br, zstd' },
]
const SERVERS = choicesFor('plain', 'compressor', 'gzip', 'both', 'compress')

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const plan = isSmoke ? { rounds: 1, perRound: 20 } : { rounds: 20, perRound: 200 }
  const rows: Table['rows'][number][] = []
  for (const client of CLIENTS) {
    progress(client.name)
    rows.push(...(await raceOnMix(SERVERS, plan, client)))
  }
  return [
    {
      id: 'compress',
      title: 'The benchmark API, compressed, against each framework with its usual compressor',
      notes: [
        ...NOTES,
        'The usual compressors are compression, koa-compress and @fastify/compress.',
      ],
      columns: COMPRESSED_COLUMNS,
      rows,
    },
  ]
}
