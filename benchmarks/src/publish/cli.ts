// Takes the files that `pnpm bench --json` has written, if any are named, into benchmarks/results. It then
// rewrites the charts, and the tables in the docs.

import { readFileSync, writeFileSync } from 'node:fs'
import { fromUser } from '../from-user.js'
import { MIX_CURVES, memoryChart, mixChart } from './charts.js'
import { usesOf, withFigures } from './markdown.js'
import { readResults, tableOf, type Use } from './results.js'
import { store, withRuns } from './store.js'

const ROOT = new URL('../../../', import.meta.url)
const PAGES = ['README.md', 'docs/benchmarks.md']
const CHARTED_NODES = ['24', '26']
const CHART_USES: readonly Use[] = [
  { id: 'mix', nodes: CHARTED_NODES, columns: [], rows: [], series: MIX_CURVES },
  { id: 'poisoning-burst', nodes: ['24'], columns: [], rows: [], series: /./ },
]

const read = (path: string): string => readFileSync(new URL(path, ROOT), 'utf8')

function write(path: string, content: string): void {
  writeFileSync(new URL(path, ROOT), content)
  console.log(path)
}

const runs = process.argv
  .slice(2)
  .filter((arg) => arg !== '--')
  .map((file) => JSON.parse(readFileSync(fromUser(file), 'utf8')))
store(withRuns(readResults(), runs), [...CHART_USES, ...PAGES.map(read).flatMap(usesOf)])

const results = readResults()
for (const node of CHARTED_NODES) {
  write(`docs/charts/mix-node-${node}.svg`, mixChart(tableOf(results, 'mix', node), node))
}
write('docs/charts/poisoning-burst.svg', memoryChart(tableOf(results, 'poisoning-burst', '24')))
for (const path of PAGES) write(path, withFigures(read(path), results))
