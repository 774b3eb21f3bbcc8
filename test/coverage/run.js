// Runs the tests under V8's coverage, and maps the counts from the bundles to the TypeScript source:
// pnpm coverage [filter]
//
// Vitest's own coverage misses the processes that tests start. c8 takes every line of a bundle for covered.

import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { mergeProcessCovs } from '@bcoe/v8-coverage'
import { convert } from 'ast-v8-to-istanbul'
import libCoverage from 'istanbul-lib-coverage'
import libReport from 'istanbul-lib-report'
import reports from 'istanbul-reports'
import { parseAstAsync } from 'vitest/node'
import { ROOT } from '../support/child.js'

const COUNTS = join(ROOT, '.cache/v8-coverage')
const isBundle = ({ url }) => /\/dist\/.*\.cjs$/.test(url) && !url.includes('node_modules')

rmSync(COUNTS, { recursive: true, force: true })
const { status } = spawnSync('npm', ['test', '--', ...process.argv.slice(2)], {
  stdio: 'inherit',
  env: { ...process.env, NODE_V8_COVERAGE: COUNTS },
})

const processes = readdirSync(COUNTS).map((name) => ({
  result: JSON.parse(readFileSync(join(COUNTS, name), 'utf8')).result.filter(isBundle),
}))
const coverageMap = libCoverage.createCoverageMap()
for (const coverage of mergeProcessCovs(processes).result) {
  const file = fileURLToPath(coverage.url)
  const code = readFileSync(file, 'utf8')
  // An entry that only passes exports on has no map.
  if (!existsSync(`${file}.map`)) continue
  const sourceMap = JSON.parse(readFileSync(`${file}.map`, 'utf8'))
  sourceMap.sources = sourceMap.sources.map((source) => resolve(dirname(file), source))
  coverageMap.merge(await convert({ code, sourceMap, coverage, ast: parseAstAsync(code) }))
}
rmSync(COUNTS, { recursive: true })

const context = libReport.createContext({ dir: join(ROOT, '.cache/coverage'), coverageMap })
reports.create('text', { skipFull: true, maxCols: 140 }).execute(context)
reports.create('html').execute(context)
process.exitCode = status ?? 1
