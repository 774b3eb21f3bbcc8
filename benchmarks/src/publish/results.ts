import { readdirSync, readFileSync } from 'node:fs'
import type { Report, Table } from '../report/table.js'
import { combine } from './runs.js'

const FOLDER = new URL('../../results/', import.meta.url)

/** The saved output of `pnpm bench --json`, by Node's major version, oldest first. */
export type Results = ReadonlyMap<string, Report>

export function readResults(): Results {
  const reports = readdirSync(FOLDER).map(
    (name): Report => JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')),
  )
  const major = (report: Report): number => Number.parseInt(report.node, 10)
  const results = new Map<string, Report>()
  for (const report of reports.sort((a, b) => major(a) - major(b))) {
    const node = `${major(report)}`
    // The suites of one Node, and the runs of one suite, may have been saved in several files.
    results.set(node, {
      ...report,
      tables: [...(results.get(node)?.tables ?? []), ...report.tables],
    })
  }
  return results
}

export function tableOf(results: Results, id: string, node: string): Table {
  const runs = results.get(node)?.tables.filter((each) => each.id === id) ?? []
  if (runs.length === 0) throw new Error(`The results of Node ${node} have no table "${id}"`)
  return combine(runs)
}

/** Some columns of a table, side by side for all Nodes. Rows are named by the leading text columns. */
export function acrossNodes(
  results: Results,
  id: string,
  names: readonly string[],
): Pick<Table, 'columns' | 'rows'> {
  const tables = [...results.keys()].map(
    (node) => [`Node ${node}`, tableOf(results, id, node)] as const,
  )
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
