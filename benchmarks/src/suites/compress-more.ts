import { BROWSER, GZIP, type Race, servers, tableOfRaces } from '../http/compressed.js'
import type { SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

const BOTH = ['Express', 'Koa'] as const
const API = { rounds: 20, perRound: 200 }
const RACES: readonly Race[] = [
  [
    BROWSER,
    [...servers('JSON API', BOTH, 'compress'), ...servers('JSON API', ['Fastify'], 'dropIn')],
    API,
  ],
  [GZIP, servers('JSON API', BOTH, 'ours', 'gzip'), API],
  [BROWSER, servers('HTML', BOTH, 'ours'), { rounds: 15, perRound: 200 }],
]
const LARGE: readonly Race[] = [
  [GZIP, servers('JavaScript', ['Express'], 'dropIn'), { rounds: 8, perRound: 16 }],
  [GZIP, servers('random words', ['Express'], 'dropIn', 'level'), { rounds: 8, perRound: 32 }],
]

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  return [
    await tableOfRaces(
      'compress-more',
      'The option compress, gzip clients, Fastify and HTML',
      RACES,
      isSmoke,
    ),
    await tableOfRaces(
      'main-thread',
      'Large bodies, on which our gzip costs the main thread more',
      LARGE,
      isSmoke,
    ),
  ]
}
