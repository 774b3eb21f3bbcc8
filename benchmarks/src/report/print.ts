import { type Table, toGrid } from './table.js'

export function printTable(table: Table): void {
  // A file's name must not be able to steer the terminal.
  const grid = toGrid(table).map((row) => row.map((cell) => cell.replace(/\p{Cc}/gu, '?')))
  const units = Object.values(table.columns)
  const widths = units.map((_, column) => Math.max(...grid.map((row) => row[column]!.length)))
  const pad = (cell: string, column: number): string =>
    units[column] === 'text' ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!)
  const [header, ...lines] = grid.map((row) => row.map(pad).join('  ').trimEnd())
  const rule = widths.map((width) => '─'.repeat(width)).join('  ')
  console.log(['', table.title, '', header, rule, ...lines, '', ...table.notes].join('\n'))
}
