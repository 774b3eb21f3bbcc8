import { progress } from '../options.js'
import type { Table } from '../report/table.js'
import type { ServerChoice } from './routes.js'
import { type Client, COMPRESSED_LAYOUT, NOTES, type Plan, raceOnMix } from './servers.js'

// What the suites on compression share.

export type Race = readonly [Client, readonly ServerChoice[], Plan]

export const BROWSER: Client = { name: 'browser', encodings: 'gzip, deflate, br, zstd' }
export const GZIP: Client = { name: 'gzip only', encodings: 'gzip' }

const SMOKE: Plan = { rounds: 1, perRound: 16 }

/** Each framework with its usual compressor, and then with each addition. */
export function servers(
  api: ServerChoice['api'],
  frameworks: readonly ServerChoice['framework'][],
  ...additions: ServerChoice['addition'][]
): ServerChoice[] {
  return frameworks.flatMap((framework) =>
    ['compressor' as const, ...additions].map((addition) => ({ api, framework, addition })),
  )
}

export async function tableOfRaces(
  id: string,
  title: string,
  races: readonly Race[],
  isSmoke: boolean,
): Promise<Table> {
  const rows: Table['rows'][number][] = []
  for (const [client, choices, plan] of races) {
    progress(`${choices[0]!.api}, ${client.name}`)
    rows.push(...(await raceOnMix(choices, isSmoke ? SMOKE : plan, client)))
  }
  const rivals =
    'The usual compressors are compression, koa-compress and @fastify/compress. compression() is ours.'
  return { id, title, notes: [...NOTES, rivals], ...COMPRESSED_LAYOUT, rows }
}
