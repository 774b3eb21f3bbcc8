import { readdirSync, readFileSync } from 'node:fs'
import type { Figures, Report, Table } from '../report/table.js'

export const FOLDER: URL = new URL('../../results/', import.meta.url)

/** The published figures, by Node's major version, oldest first. */
export type Results = ReadonlyMap<string, Report>

/** What the docs show of one table. A list that is not given stands for all. */
export interface Use {
  readonly id: string
  readonly nodes?: readonly string[] | undefined
  readonly columns?: readonly string[] | undefined
  /** Labels, of which a row must have one. */
  readonly rows?: readonly string[] | undefined
  /** The curves that a chart draws. Default: none. */
  readonly series?: RegExp
}

export function majorOf({ node }: Report): string {
  return `${Number.parseInt(node, 10)}`
}

export function readResults(): Results {
  const read = (name: string): Report => JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8'))
  const reports = readdirSync(FOLDER).sort().map(read)
  return new Map(reports.map((report) => [majorOf(report), report]))
}

export function tableOf(results: Results, id: string, node: string): Table {
  const table = results.get(node)?.tables.find((each) => each.id === id)
  if (table === undefined) throw new Error(`The results of Node ${node} have no table "${id}"`)
  return table
}

export function isNamed(row: Table['rows'][number], labels: Use['rows']): boolean {
  return labels === undefined || Object.values(row).some((cell) => labels.includes(cell as string))
}

/** Some columns of a table, side by side for all Nodes. Rows are named by the leading text columns. */
export function acrossNodes(
  results: Results,
  id: string,
  names: readonly string[],
  rowLabels: Use['rows'],
): Figures {
  const tables = [...results.keys()].map((node) => {
    const table = tableOf(results, id, node)
    return [
      `Node ${node}`,
      { ...table, rows: table.rows.filter((row) => isNamed(row, rowLabels)) },
    ] as const
  })
  const { columns, rows } = tables[0]![1]
  const entries = Object.entries(columns)
  const labels = entries.slice(
    0,
    Math.max(
      entries.findIndex(([, unit]) => unit !== 'text'),
      1,
    ),
  )
  const labelsIn = (table: Table): string =>
    `${table.rows.map((row) => labels.map(([name]) => row[name]))}`
  if (new Set(tables.map(([, table]) => labelsIn(table))).size > 1) {
    throw new Error(`The rows of "${id}" differ between these Nodes, so they need a table each`)
  }
  const shown = tables.flatMap(([node, table]) =>
    names.map((name) => ({ header: names.length === 1 ? node : `${node}: ${name}`, name, table })),
  )
  return {
    columns: Object.fromEntries([
      ...labels,
      ...shown.map(({ header, name }) => [header, columns[name]!]),
    ]),
    rows: rows
      .map((row, n) => ({
        ...row,
        ...Object.fromEntries(
          shown.map(({ header, name, table }) => [header, table.rows[n]![name]!]),
        ),
      }))
      .filter((_row, n) => (rows[n]![names[0]!] ?? null) !== null),
  }
}
