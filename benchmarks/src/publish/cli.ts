// Rewrites the charts, and the tables in the docs, from benchmarks/results.

import { readFileSync, writeFileSync } from 'node:fs'
import { memoryChart, speedChart } from './charts.js'
import { withFigures } from './markdown.js'
import { readResults, tableOf } from './results.js'

const ROOT = new URL('../../../', import.meta.url)
const results = readResults()
const [oldestNode] = results.keys()

function write(path: string, content: string): void {
  writeFileSync(new URL(path, ROOT), content)
  console.log(path)
}

write('docs/charts/speed.svg', speedChart(results))
for (const id of ['poisoning-burst', 'poisoning-trickle']) {
  write(`docs/charts/${id}.svg`, memoryChart(tableOf(results, id, oldestNode!)))
}
for (const path of ['README.md', 'docs/benchmarks.md']) {
  write(path, withFigures(readFileSync(new URL(path, ROOT), 'utf8'), results))
}
