import { COLUMNS, choicesFor, NOTES, raceOnMix } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

const BROWSER = 'gzip, deflate, br, zstd'
const RACES = [
  ['mix', { name: 'mix, gzip client', encodings: 'gzip' }],
  ['mix', { name: 'mix, browser', encodings: BROWSER }],
  ['mix with Dates', { name: 'mix with Dates, browser', encodings: BROWSER }],
] as const

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const plan = isSmoke ? { rounds: 1, perRound: 20 } : { rounds: 20, perRound: 200 }
  const rows: Table['rows'][number][] = []
  for (const [api, client] of RACES) {
    progress(client.name)
    rows.push(...(await raceOnMix(choicesFor(api, 'compressor', 'compress'), plan, client)))
  }
  return [
    {
      id: 'compress',
      title: 'The mix over HTTP, compressed, against the stock app behind its usual compressor',
      notes: [
        ...NOTES,
        'The usual compressors are compression, koa-compress and @fastify/compress.',
      ],
      columns: COLUMNS,
      rows,
    },
  ]
}
