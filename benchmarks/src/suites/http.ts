import { load, type Requests } from '../http/load.js'
import { ROW_NAMES } from '../http/routes.js'
import { choicesFor, LAYOUT, NOTES, race, withServers } from '../http/servers.js'
import { progress, type SuiteOptions } from '../options.js'
import type { Table } from '../report/table.js'

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const [warmUp, rounds, perRound] = isSmoke ? [20, 1, 20] : [4000, 15, 500]
  const repeat = (route: number, count: number): Requests => ({
    paths: Array(count).fill(`/${route}`),
  })
  const rows: Table['rows'][number][] = []
  await withServers(choicesFor('rows'), async (servers) => {
    for (const [index, name] of ROW_NAMES.entries()) {
      progress(`warming: ${name}`)
      for (const { port } of servers) await load(port, repeat(index, warmUp))
    }
    for (const [index, name] of ROW_NAMES.entries()) {
      progress(`timing: ${name}`)
      rows.push(
        ...(await race(
          name,
          servers,
          repeat(index, rounds * perRound),
          { rounds, perRound },
          false,
        )),
      )
    }
  })
  return [{ id: 'http', title: 'One route over HTTP, once warm', notes: NOTES, ...LAYOUT, rows }]
}
