import { numberOf, type Table } from '../report/table.js'
import { type Results, tableOf } from './results.js'

type Row = Table['rows'][number]

/** The README's name for an app, and its data and framework in the table `compress`. */
const APPS = [
  ['JSON API on Express', 'JSON API', 'Express'],
  ['JSON API on Koa', 'JSON API', 'Koa'],
  ['Apollo on Express', 'Apollo', 'Express'],
  ['Apollo on Koa', 'Apollo', 'Koa'],
  ['large JSON (1 MB) on Express', '1 MB of JSON', 'Express'],
  ['server-sent events on Express', 'events', 'Express'],
] as const
const RIVALS = { Express: 'compression', Koa: 'koa-compress' }

/** The README's table: what its own setup saves a browser's server, in plain words. */
export function savings(results: Results): Pick<Table, 'columns' | 'rows'> {
  const nodes = [...results.keys()]
  const rows = APPS.map(([app, data, framework]) => {
    // The usual compressor comes first, and then ours.
    const pairs = nodes.map((node) => {
      const isOfApp = (row: Row): boolean =>
        row.data === data && `${row.server}`.startsWith(framework)
      return tableOf(results, 'compress', node).rows.filter(isOfApp) as [Row, Row]
    })
    const [theirs, ours] = pairs[0]!
    return Object.fromEntries([
      ['app', app],
      ...pairs.map(([, { speed }], n) => [`CPU time, Node ${nodes[n]}`, less(1 / numberOf(speed))]),
      ['bytes sent', less(numberOf(ours.sent) / numberOf(theirs.sent))],
      [`memory, Node ${nodes[0]}`, less(numberOf(ours.memory))],
      ['than', `${RIVALS[framework]}, which sends ${theirs.encoding}`],
    ])
  })
  return { columns: Object.fromEntries(Object.keys(rows[0]!).map((name) => [name, 'text'])), rows }
}

function less(share: number): string {
  return `${Math.abs(Math.round(100 * (1 - share)))}% ${share > 1 ? 'more' : 'less'}`
}
