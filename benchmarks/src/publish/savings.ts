import { ADDITIONS } from '../http/routes.js'
import { type Figures, formatCell, numberOf, type Table } from '../report/table.js'
import { type Results, tableOf, type Use } from './results.js'

type Row = Table['rows'][number]

/** The README's name for an app, and its data, framework and middleware in the table `compress`. */
const APPS = [
  ['JSON API on Express', 'JSON API', 'Express', 'ours'],
  ['JSON API on Koa', 'JSON API', 'Koa', 'ours'],
  ['Apollo on Express', 'Apollo', 'Express', 'ours'],
  ['server-sent events', 'events', 'Express', 'dropIn'],
  ['1 MB of JSON', '1 MB of JSON', 'Express', 'ours'],
  ['1 MB of JSON, zstd: true', '1 MB of JSON', 'Express', 'oursZstd'],
  ['JavaScript bundle', 'JavaScript', 'Express', 'dropIn'],
  ['JavaScript bundle, zstd: true', 'JavaScript', 'Express', 'dropInZstd'],
] as const

export const SAVINGS_USES: readonly Use[] = [
  { id: 'compress', columns: ['CPU/request', 'speed', 'sent', 'memory'] },
]

/** The README's table: what its own setup saves a browser's server, in plain words. */
export function savings(results: Results): Figures {
  const nodes = [...results.keys()]
  const rows = APPS.map(([app, data, framework, addition]) => {
    const rowOf = (node: string, name: keyof typeof ADDITIONS): Row =>
      tableOf(results, 'compress', node).rows.find(
        (row) => row.data === data && row.server === `${framework}, ${ADDITIONS[name]}`,
      )!
    const times = nodes.flatMap((node) => {
      const share = 1 / numberOf(rowOf(node, addition).speed)
      const micros = (1 - share) * numberOf(rowOf(node, 'compressor')['CPU/request'])
      return [
        [`CPU time, Node ${node}`, less(share)],
        [`saved per response, Node ${node}`, formatCell(micros, 'µs')],
      ]
    })
    const [theirs, ours] = [rowOf(nodes[0]!, 'compressor'), rowOf(nodes[0]!, addition)]
    return Object.fromEntries([
      ['app', app],
      ...times,
      ['bytes sent', less(numberOf(ours.sent) / numberOf(theirs.sent))],
      [`memory, Node ${nodes[0]}`, less(numberOf(ours.memory))],
    ])
  })
  return { columns: Object.fromEntries(Object.keys(rows[0]!).map((name) => [name, 'text'])), rows }
}

function less(share: number): string {
  return `${Math.abs(Math.round(100 * (1 - share)))}% ${share > 1 ? 'more' : 'less'}`
}
