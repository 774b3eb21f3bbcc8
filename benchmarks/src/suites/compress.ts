import type { ServerChoice } from '../http/routes.js'
import { type Client, COMPRESSED_COLUMNS, NOTES, raceOnMix } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

type Addition = ServerChoice['addition']

const BROWSER: Client = { name: 'browser', encodings: 'gzip, deflate, br, zstd' }
const GZIP: Client = { name: 'gzip only', encodings: 'gzip' }

/** Each framework with its usual compressor, with our `compression()`, and with what else is named. */
function servers(api: ServerChoice['api'], ...others: Addition[]): ServerChoice[] {
  const additions: Addition[] = ['compressor', 'ours', ...others]
  return (['Express', 'Koa'] as const).flatMap((framework) =>
    additions.map((addition) => ({ api, framework, addition })),
  )
}

const FASTIFY = (['compressor', 'dropIn'] as const).map(
  (addition): ServerChoice => ({ api: 'JSON API', framework: 'Fastify', addition }),
)
const RACES: readonly (readonly [Client, readonly ServerChoice[], rounds: number])[] = [
  [BROWSER, [...servers('JSON API', 'compress'), ...FASTIFY], 20],
  [GZIP, servers('JSON API', 'gzip'), 20],
  [BROWSER, servers('Apollo'), 15],
  [BROWSER, servers('HTML'), 15],
]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const rows: Table['rows'][number][] = []
  for (const [client, choices, rounds] of RACES) {
    const plan = isSmoke ? { rounds: 1, perRound: 20 } : { rounds, perRound: 200 }
    progress(`${choices[0]!.api}, ${client.name}`)
    rows.push(...(await raceOnMix(choices, plan, client)))
  }
  return [
    {
      id: 'compress',
      title: 'Compressed responses, against each framework with its usual compressor',
      notes: [
        ...NOTES,
        'The usual compressors are compression, koa-compress and @fastify/compress. compression() is ours.',
      ],
      columns: COMPRESSED_COLUMNS,
      rows,
    },
  ]
}
