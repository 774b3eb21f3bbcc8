import { ADDITIONS } from '../http/routes.js'
import { numberOf, type Table } from '../report/table.js'
import { type Results, tableOf } from './results.js'

/** The README's table: what its own setup saves a browser's server, in plain words. */
export function savings(results: Results): Pick<Table, 'columns' | 'rows'> {
  const less = (share: number): string =>
    `${Math.abs(Math.round(100 * (1 - share)))}% ${share > 1 ? 'more' : 'less'}`
  function rowFor(data: string, framework: string): Record<string, string> {
    const server = `${framework}, ${ADDITIONS.ours}`
    const measured = [...results.keys()].map((node) => {
      const { rows } = tableOf(results, 'compress', node)
      const row = rows.find(
        (each) => each.data === data && each.client === 'browser' && each.server === server,
      )!
      return [node, row] as const
    })
    return Object.fromEntries([
      ['app', `${data} on ${framework}`],
      ...measured.map(([node, row]) => [`CPU time, Node ${node}`, less(1 / numberOf(row.speed))]),
      ...measured.map(([node, row]) => [`memory, Node ${node}`, less(numberOf(row.memory))]),
    ])
  }
  const rows = ['JSON API', 'Apollo'].flatMap((data) => [
    rowFor(data, 'Express'),
    rowFor(data, 'Koa'),
  ])
  return { columns: Object.fromEntries(Object.keys(rows[0]!).map((name) => [name, 'text'])), rows }
}
