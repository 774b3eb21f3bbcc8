import { choicesFor, LAYOUT, NOTES, raceOnMix } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const plan = isSmoke ? { rounds: 1, perRound: 20 } : { rounds: 30, perRound: 400 }
  const rows: Table['rows'][number][] = []
  for (const api of ['plain', 'with Dates'] as const) {
    progress(api)
    rows.push(...(await raceOnMix(choicesFor(api), plan)))
  }
  return [
    {
      id: 'server',
      title: 'A whole server on the benchmark API, from its first request',
      notes: NOTES,
      ...LAYOUT,
      rows,
    },
  ]
}
