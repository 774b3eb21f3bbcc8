import { BROWSER, type Race, servers, tableOfRaces } from '../http/compressed.js'
import type { SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

const RACES: readonly Race[] = [
  [BROWSER, servers('JSON API', ['Express', 'Koa'], 'ours'), { rounds: 20, perRound: 200 }],
  [BROWSER, servers('Apollo', ['Express', 'Koa'], 'ours'), { rounds: 15, perRound: 200 }],
  [BROWSER, servers('1 MB of JSON', ['Express'], 'ours', 'oursZstd'), { rounds: 8, perRound: 32 }],
  [
    BROWSER,
    servers('JavaScript', ['Express'], 'dropIn', 'dropInZstd'),
    { rounds: 8, perRound: 16 },
  ],
  [BROWSER, servers('events', ['Express'], 'dropIn'), { rounds: 12, perRound: 32 }],
]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const title = 'Compressed responses, against each framework with its usual compressor'
  return [await tableOfRaces('compress', title, RACES, isSmoke)]
}
