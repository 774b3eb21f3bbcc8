import { type Table, toGrid } from './table.js'

const WIDTH = 120
const GAP = '  '
/** A file's name may be of any length. */
const LONGEST_CELL = 48

interface Column {
  readonly isText: boolean
  readonly width: number
  /** The header comes first. */
  readonly cells: readonly string[]
}

export function printTable(table: Table): void {
  const columns = columnsOf(table)
  // Labels that many rows share become headings, and what is still too wide goes on below.
  const headings: Column[] = []
  while (widthOf(columns) > WIDTH && columns[0]!.isText && columns[1]?.isText) {
    headings.push(columns.shift()!)
  }
  const grids = partsOf(columns).flatMap((part) => [...linesOf(part, headings), ''])
  console.log(
    ['', ...wrapped(table.title), '', ...grids, ...table.notes.flatMap(wrapped)].join('\n'),
  )
}

function columnsOf({ columns, details = [], rows }: Table): Column[] {
  return Object.entries(columns)
    .filter(([name]) => !details.includes(name))
    .map(([name, unit]) => {
      const cells = toGrid({ columns: { [name]: unit }, rows }).map(([cell]) => printable(cell!))
      return {
        isText: unit === 'text',
        width: Math.max(...cells.map(({ length }) => length)),
        cells,
      }
    })
}

/** A file's name must not be able to steer the terminal. */
function printable(cell: string): string {
  const text = cell.replace(/\p{Cc}/gu, '?')
  return text.length > LONGEST_CELL ? `…${text.slice(1 - LONGEST_CELL)}` : text
}

function widthOf(columns: readonly Column[]): number {
  return columns.reduce((sum, { width }) => sum + width + GAP.length, -GAP.length)
}

/** Each part begins with the first column, which names the rows. */
function partsOf([label, ...others]: readonly Column[]): Column[][] {
  const parts = [[label!]]
  for (const column of others) {
    if (widthOf([...parts.at(-1)!, column]) > WIDTH) parts.push([label!])
    parts.at(-1)!.push(column)
  }
  return parts
}

function linesOf(columns: readonly Column[], headings: readonly Column[]): string[] {
  const lineAt = (row: number): string =>
    columns
      .map(({ isText, width, cells }) => cells[row]![isText ? 'padEnd' : 'padStart'](width))
      .join(GAP)
      .trimEnd()
  const headingAt = (row: number): string => headings.map(({ cells }) => cells[row]).join(', ')
  const lines = [lineAt(0), columns.map(({ width }) => '─'.repeat(width)).join(GAP)]
  for (let row = 1; row < columns[0]!.cells.length; row++) {
    if (headingAt(row) !== headingAt(row - 1))
      lines.push(...(row > 1 ? [''] : []), `${headingAt(row)}:`)
    lines.push(lineAt(row))
  }
  return lines
}

function wrapped(text: string): string[] {
  const line = new RegExp(`\\S.{0,${WIDTH - 1}}(?= |$)|\\S{${WIDTH}}`, 'gu')
  return text.replace(/\p{Cc}/gu, '?').match(line) ?? []
}
