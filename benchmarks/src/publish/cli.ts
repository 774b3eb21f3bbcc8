// Rewrites the charts, and the tables in the docs, from benchmarks/results.

import { readFileSync, writeFileSync } from 'node:fs'
import { memoryChart, mixChart } from './charts.js'
import { withFigures } from './markdown.js'
import { readResults, tableOf } from './results.js'

const ROOT = new URL('../../../', import.meta.url)
const results = readResults()

function write(path: string, content: string): void {
  writeFileSync(new URL(path, ROOT), content)
  console.log(path)
}

for (const node of ['24', '26']) {
  write(`docs/charts/mix-node-${node}.svg`, mixChart(tableOf(results, 'mix', node), node))
}
write('docs/charts/poisoning-burst.svg', memoryChart(tableOf(results, 'poisoning-burst', '24')))
for (const path of ['README.md', 'docs/benchmarks.md']) {
  write(path, withFigures(readFileSync(new URL(path, ROOT), 'utf8'), results))
}
