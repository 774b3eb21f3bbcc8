import type { ServerChoice } from '../http/routes.js'
import { LAYOUT, NOTES, raceOnMix } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

const SERVERS = [
  ['Express', 'none'],
  ['Express', 'openapi'],
  ['Express', 'validator'],
  ['Koa', 'none'],
  ['Koa', 'openapi'],
] as const

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  progress('the API under its OpenAPI document, from the start')
  const choices = SERVERS.map(
    ([framework, addition]): ServerChoice => ({ framework, addition, api: 'plain' }),
  )
  const plan = isSmoke ? { rounds: 1, perRound: 20 } : { rounds: 40, perRound: 400 }
  return [
    {
      id: 'openapi',
      title: 'The benchmark API under its OpenAPI document, against each framework with no schema',
      notes: [...NOTES, 'express-openapi-validator validates responses, and not requests.'],
      ...LAYOUT,
      rows: await raceOnMix(choices, plan),
    },
  ]
}
