import { type Figures, toGrid } from '../report/table.js'
import { fourPayloads, PAYLOAD_USES } from './payloads.js'
import { acrossNodes, type Results, tableOf, type Use } from './results.js'
import { SAVINGS_USES, savings } from './savings.js'

/**
 * `<!-- figures ID on NODE -->` stands for one table, and `<!-- figures ID: COLUMN -->` for one
 * column on all Nodes, or with `on NODE NODE` on those. Labels may follow the column, after semicolons,
 * to keep only the rows that have one. Columns joined by `,` stand side by side.
 */
const BLOCK = /(<!-- figures ([\w-]+)(?: on ([\d ]+))?(?:: (.+?))? -->\n)[\s\S]*?<!-- end -->/g

/** The IDs that stand for a summary of other tables. */
const SUMMARIES = new Map<string, readonly [(results: Results) => Figures, readonly Use[]]>([
  ['savings', [savings, SAVINGS_USES]],
  ['payloads', [fourPayloads, PAYLOAD_USES]],
])

function parse(id: string, nodes: string | undefined, selection: string | undefined): Use {
  const [columns, ...rows] = selection?.split('; ') ?? []
  return {
    id,
    nodes: nodes?.split(' '),
    columns: columns?.split(', '),
    rows: rows.length > 0 ? rows : undefined,
  }
}

export function usesOf(page: string): Use[] {
  return [...page.matchAll(BLOCK)].flatMap(([, , id, nodes, selection]) => {
    const use = parse(id!, nodes, selection)
    return SUMMARIES.get(use.id)?.[1].map((part) => ({ ...part, nodes: use.nodes })) ?? use
  })
}

export function withFigures(page: string, results: Results): string {
  return page.replace(
    BLOCK,
    (_block, open: string, id: string, nodes?: string, selection?: string) =>
      `${open}\n${toMarkdown(figuresOf(parse(id, nodes, selection), results))}\n\n<!-- end -->`,
  )
}

function figuresOf({ id, nodes, columns, rows }: Use, all: Results): Figures {
  const results = new Map([...all].filter(([node]) => nodes?.includes(node) ?? true))
  const [summarize] = SUMMARIES.get(id) ?? []
  if (summarize !== undefined) return summarize(results)
  return columns === undefined
    ? tableOf(results, id, nodes![0]!)
    : acrossNodes(results, id, columns, rows)
}

function toMarkdown(table: Figures): string {
  const [header, ...rows] = toGrid(table).map((row) =>
    row.map((cell) => cell.replace(/[\\|<*`[\n]/g, '\\$&')),
  )
  const alignments = Object.values(table.columns).map((unit) => (unit === 'text' ? '---' : '--:'))
  return [header!, alignments, ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
}
