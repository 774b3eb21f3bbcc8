import { load } from '../http/load.js'
import { ROW_NAMES, type ServerChoice } from '../http/routes.js'
import { COLUMNS, race, raceOnMix, withServers } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

function choicesFor(api: ServerChoice['api']): ServerChoice[] {
  return [
    { api, framework: 'Express', addition: 'none' },
    { api, framework: 'Express', addition: 'pooledJson' },
    { api, framework: 'Koa', addition: 'none' },
    { api, framework: 'Koa', addition: 'pooledJson' },
    { api, framework: 'Fastify', addition: 'none' },
  ]
}

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const [warmUpMs, rounds, sliceMs] = isSmoke ? [10, 1, 10] : [1200, 41, 100]
  const rows: Table['rows'][number][] = []
  await withServers(choicesFor('rows'), async (servers) => {
    for (const [index, name] of ROW_NAMES.entries()) {
      progress(`warming: ${name}`)
      for (const { port } of servers) await load(port, { paths: [`/${index}`] }, warmUpMs)
    }
    for (const [index, name] of ROW_NAMES.entries()) {
      progress(`timing: ${name}`)
      rows.push(
        ...(await race(name, servers, { paths: [`/${index}`] }, { rounds, sliceMs }, false)),
      )
    }
  })
  for (const api of ['mix', 'mix with Dates'] as const) {
    progress(`timing: the ${api}, from the start`)
    rows.push(...(await raceOnMix(choicesFor(api), { rounds, sliceMs: 2 * sliceMs })))
  }
  return [
    {
      id: 'http',
      title: 'HTTP on loopback, with 16 connections',
      notes: [
        'against stock: speed by the CPU time of a request. resident: the most that was seen.',
        'generator: how busy the load generator was. Near 100%, it would be the limit.',
      ],
      columns: COLUMNS,
      rows,
    },
  ]
}
