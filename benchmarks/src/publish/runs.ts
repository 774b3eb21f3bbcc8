import { median, quantile } from '../measure/statistics.js'
import { type Cell, numberOf, type Table } from '../report/table.js'

/** A server's figures come from one process, and move by 10 to 20% from one to the next. */
const FEWEST_SERVER_RUNS = 3

/** One table from all runs of it: each figure is their median, and a ratio also gets their range. */
export function combine(runs: readonly Table[]): Table {
  const first = runs[0]!
  if ('server' in first.columns && runs.length < FEWEST_SERVER_RUNS) {
    throw new Error(
      `The table "${first.id}" needs ${FEWEST_SERVER_RUNS} runs, and has ${runs.length}`,
    )
  }
  if (runs.length === 1) return first
  const cellAt = (row: number, column: string): Cell => {
    const cells = runs.map(({ rows }) => rows[row]![column] ?? null)
    if (cells[0] === null || typeof cells[0] === 'string') return cells[0]
    const figures = cells.map(numberOf)
    if (first.columns[column] !== 'ratio') return median(figures)
    return { ratio: median(figures), low: quantile(figures, 0), high: quantile(figures, 1) }
  }
  const rowAt = (n: number): Record<string, Cell> =>
    Object.fromEntries(Object.keys(first.columns).map((column) => [column, cellAt(n, column)]))
  return { ...first, rows: first.rows.map((_row, n) => rowAt(n)) }
}
