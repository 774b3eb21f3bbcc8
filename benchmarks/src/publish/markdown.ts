import { type Table, toGrid } from '../report/table.js'
import { acrossNodes, type Results, tableOf } from './results.js'
import { savings } from './savings.js'

/**
 * `<!-- figures ID on NODE -->` stands for one table, and `<!-- figures ID: COLUMN -->` for one
 * column on all Nodes, or with `on NODE NODE` on those. Labels may follow the column, after semicolons,
 * to keep only the rows that have one. Columns joined by `,` stand side by side. The ID `savings` is
 * the README's summary.
 */
const BLOCK = /(<!-- figures ([\w-]+)(?: on ([\d ]+))?(?:: (.+?))? -->\n)[\s\S]*?(<!-- end -->)/g

export function withFigures(page: string, results: Results): string {
  const fill = (
    _block: string,
    open: string,
    id: string,
    nodes: string | undefined,
    selection: string | undefined,
    close: string,
  ): string => {
    const chosen = new Map(
      [...results].filter(([node]) => nodes?.split(' ').includes(node) ?? true),
    )
    const table =
      id === 'savings'
        ? savings(chosen)
        : selection === undefined
          ? tableOf(results, id, nodes!)
          : select(chosen, id, selection)
    return `${open}\n${toMarkdown(table)}\n\n${close}`
  }
  return page.replace(BLOCK, fill)
}

function select(results: Results, id: string, selection: string): Pick<Table, 'columns' | 'rows'> {
  const [column, ...names] = selection.split('; ')
  const { columns, rows } = acrossNodes(results, id, column!.split(', '))
  if (names.length === 0) return { columns, rows }
  const isNamed = (row: Table['rows'][number]): boolean =>
    Object.values(row).some((cell) => names.includes(cell as string))
  return { columns, rows: rows.filter(isNamed) }
}

function toMarkdown(table: Pick<Table, 'columns' | 'rows'>): string {
  const [header, ...rows] = toGrid(table).map((row) =>
    row.map((cell) => cell.replace(/[\\|<*`[\n]/g, '\\$&')),
  )
  const alignments = Object.values(table.columns).map((unit) => (unit === 'text' ? '---' : '--:'))
  return [header!, alignments, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}
