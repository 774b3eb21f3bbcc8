import type { Ratio } from '../measure/statistics.js'

export type Unit = 'text' | 'count' | 'ratio' | 'µs' | 'ms' | 'bytes' | 'percent'

/** `null` where a contender does not apply. */
export type Cell = string | number | Ratio | null

/** The one form of all results: printed, saved as JSON, and put into the docs. */
export interface Table {
  readonly id: string
  readonly title: string
  readonly notes: readonly string[]
  readonly columns: Readonly<Record<string, Unit>>
  /** The columns that only `--json` shows. */
  readonly details?: readonly string[]
  readonly rows: readonly Readonly<Record<string, Cell>>[]
  /** Curves over time, by name, for a chart. */
  readonly series?: Readonly<Record<string, readonly number[]>>
}

/** The part of a table that is laid out in rows and columns. */
export type Figures = Pick<Table, 'columns' | 'rows'>

export interface Report {
  readonly node: string
  readonly cpu: string
  readonly cores: number
  readonly tables: readonly Table[]
}

export function numberOf(cell: Cell | undefined): number {
  if (typeof cell === 'number') return cell
  return typeof cell === 'object' && cell !== null ? cell.ratio : Number.NaN
}

function rounded(value: number, digits: number): string {
  return Number(value.toPrecision(digits)).toLocaleString('en-US', { maximumFractionDigits: 3 })
}

function scaled(value: number, step: number, units: readonly string[], digits = 2): string {
  const power = Math.min(
    Math.max(Math.floor(Math.log(Math.abs(value)) / Math.log(step)), 0),
    units.length - 1,
  )
  return `${rounded(value / step ** power, digits)} ${units[power]}`
}

function ratioText(value: number): string {
  return value.toFixed(value < 0.3 ? 2 : value < 10 ? 1 : 0)
}

/** A time, a ratio or a process's memory moves by a tenth between runs, so it gets two digits. */
const FORMATS: Record<Unit, (value: number) => string> = {
  text: String,
  count: (value) => rounded(value, 3),
  ratio: (value) => `${ratioText(value)}×`,
  µs: (value) => scaled(value, 1000, ['µs', 'ms', 's']),
  ms: (value) => scaled(value * 1000, 1000, ['µs', 'ms', 's']),
  bytes: (value) => scaled(value, 1024, ['B', 'KiB', 'MiB', 'GiB'], value < 2 ** 20 ? 3 : 2),
  percent: (value) => `${(value * 100).toFixed(value < 0.1 ? 1 : 0)}%`,
}

export function formatCell(cell: Cell | undefined, unit: Unit): string {
  if (cell === null || cell === undefined) return '–'
  if (typeof cell === 'string') return cell
  if (typeof cell === 'number') return FORMATS[unit](cell)
  return `${FORMATS.ratio(cell.ratio)} (${ratioText(cell.low)}–${ratioText(cell.high)})`
}

/** The header and the rows, as text. */
export function toGrid({ columns, rows }: Figures): string[][] {
  const entries = Object.entries(columns)
  const body = rows.map((row) => entries.map(([name, unit]) => formatCell(row[name], unit)))
  return [Object.keys(columns), ...body]
}
