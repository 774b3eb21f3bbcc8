import { spawnSync } from 'node:child_process'
import { availableParallelism, cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { fromUser } from './from-user.js'
import { readCorpus } from './payloads/corpus.js'
import { ask } from './processes.js'
import { printTable } from './report/print.js'
import type { Report, Table } from './report/table.js'
import type { SuiteRequest } from './run-suite.js'

const SUITES: Readonly<Record<string, string>> = {
  mix: 'a whole API of 60 routes, from the start of a process',
  payloads:
    'speed and allocation on small, medium and large payloads in a hot loop, for all contenders',
  data: 'pages from pg, Drizzle, Sequelize and Mongoose',
  costs: 'importing, compiling schemas, long runs, very large payloads',
  concurrent: 'the concurrent payloads',
  server: 'Express, Koa and Fastify on that API over loopback, in CPU time and memory',
  http: 'the same servers on one route, once warm',
  compress:
    'that API, Apollo, 1 MB of JSON, a JavaScript bundle and events, compressed for browsers',
  'compress-more': "the option compress, gzip clients, Fastify, HTML, and the main thread's share",
  encoder: 'the gzip encoder alone against zlib, on JSON, HTML, JavaScript and CSS',
  openapi: 'that API over HTTP under an OpenAPI document',
  growth: 'recursive unions, many branches and audit(), at the usual size and at ten times that',
  stream: 'speed, event loop delay and memory of streams',
  poisoning: 'memory that pools hold after huge payloads',
  soak: 'slow, aborting and pipelining clients, TLS, and wrappers that keep their bytes',
}

/** These take under three minutes together. */
const DEFAULT_SUITES = ['payloads', 'concurrent', 'server', 'compress', 'encoder']

const HELP = `Usage: pnpm bench [options]

  --suite NAME   run only this suite, or all; may be repeated, or a list with commas
  --corpus PATH  add a JSON file, or a folder of them, and run the suites payloads and mix
  --node PATH    run on this Node binary
  --json         print the results as JSON
  --smoke        run briefly, only to check that everything works

Payloads, each with and without Dates:
  small          1 row, about 250 bytes
  medium         100 rows, about 25 KB
  large          10,000 rows, about 2.5 MB
  concurrent     medium ones, 25 KB each, from 200 async tasks and from a worker thread for each core

Default suites:
${listOf(DEFAULT_SUITES)}

Other suites:
${listOf(Object.keys(SUITES).filter((name) => !DEFAULT_SUITES.includes(name)))}`

function listOf(suites: readonly string[]): string {
  return suites.map((name) => `  ${name.padEnd(15)}${SUITES[name]}`).join('\n')
}

function rerunOn(node: string, args: readonly string[]): number {
  const binary = /[\\/]/.test(node) ? fromUser(node) : node
  const { status, error } = spawnSync(binary, [fileURLToPath(import.meta.url), ...args], {
    stdio: 'inherit',
  })
  if (error) throw new Error(`--node: cannot run ${node}: ${error.message}`)
  return status ?? 1
}

async function main(): Promise<number> {
  const { values, tokens } = parseArgs({
    args: process.argv.slice(2).filter((arg) => arg !== '--'),
    tokens: true,
    options: {
      suite: { type: 'string', multiple: true },
      corpus: { type: 'string' },
      node: { type: 'string' },
      json: { type: 'boolean' },
      smoke: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) {
    console.log(HELP)
    return 0
  }
  if (values.node !== undefined) {
    const others = tokens
      .filter((token) => token.kind === 'option')
      .filter(({ name }) => name !== 'node')
    return rerunOn(
      values.node,
      others.map(({ name, value }) => `--${name}${value === undefined ? '' : `=${value}`}`),
    )
  }
  const corpus = values.corpus === undefined ? undefined : fromUser(values.corpus)
  const byDefault = corpus === undefined ? DEFAULT_SUITES : ['payloads', 'mix']
  const suites =
    values.suite?.flatMap((list) => (list === 'all' ? Object.keys(SUITES) : list.split(','))) ??
    byDefault
  const unknown = suites.find((suite) => !Object.hasOwn(SUITES, suite))
  if (unknown !== undefined) {
    throw new Error(
      `--suite: there is no "${unknown}"; choose from all, ${Object.keys(SUITES).join(', ')}`,
    )
  }
  // A bad file is better found now than minutes into the run.
  if (corpus !== undefined) readCorpus(corpus)

  const machine = {
    node: process.versions.node,
    cpu: cpus()[0]?.model ?? 'unknown',
    cores: availableParallelism(),
  }
  if (!values.json) {
    console.log(`Node ${machine.node} on ${machine.cpu}, ${machine.cores} cores`)
    console.log(
      'A speed above 1× is faster. Brackets hold the middle half of the rounds, unless a note says otherwise.',
    )
  }
  const tables: Table[] = []
  for (const [index, suite] of suites.entries()) {
    process.stderr.write(`\n[${index + 1}/${suites.length}] ${suite}: ${SUITES[suite]}\n`)
    const request: SuiteRequest = { suite, corpus, isSmoke: values.smoke === true }
    const results = await ask<Table[]>(new URL('run-suite.js', import.meta.url), request)
    tables.push(...results)
    if (!values.json) results.forEach(printTable)
  }
  if (values.json) console.log(JSON.stringify({ ...machine, tables } satisfies Report))
  return 0
}

process.exitCode = await main().catch((error: Error) => {
  console.error(error.message)
  return 1
})
