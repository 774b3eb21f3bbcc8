import type { Figures, Table } from '../report/table.js'
import { type Results, tableOf, type Use } from './results.js'

const SIZES = ['small', 'medium', 'large'].flatMap((size) => [size, `${size}, Dates`])

export const PAYLOAD_USES: readonly Use[] = [
  { id: 'speed', columns: ['speed'], rows: SIZES },
  { id: 'allocation', columns: ['share'], rows: SIZES },
  { id: 'concurrent', columns: ['speed', 'allocation'] },
]

/** The first table of the docs: speed and allocation on small, medium, large and concurrent payloads. */
export function fourPayloads(results: Results): Figures {
  const columns: Record<string, Table['columns'][string]> = { payload: 'text' }
  const rows = new Map<string, Table['rows'][number]>()
  for (const node of results.keys()) {
    const [speed, allocation] = [`Node ${node}: speed`, `Node ${node}: allocation`]
    Object.assign(columns, { [speed]: 'ratio', [allocation]: 'percent' })
    const rowIn = (id: string, payload: string): Table['rows'][number] =>
      tableOf(results, id, node).rows.find((row) => row.payload === payload)!
    const figures = [
      ...SIZES.map((size) => [size, rowIn('speed', size).speed, rowIn('allocation', size).share]),
      ...tableOf(results, 'concurrent', node).rows.map((row) => [
        `${row.payload}`.replace('medium', `concurrent, ${row.work}`),
        row.speed,
        row.allocation,
      ]),
    ]
    for (const [name, ratio = null, share = null] of figures) {
      const payload = `${name}`
      rows.set(payload, { ...rows.get(payload), payload, [speed]: ratio, [allocation]: share })
    }
  }
  return { columns, rows: [...rows.values()] }
}
