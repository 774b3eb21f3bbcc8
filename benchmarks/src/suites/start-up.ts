// The tables of the costs suite that need new processes.

import { interleave, median, ratioOf } from '../measure/statistics.js'
import { progress } from '../options.js'
import { ask } from '../processes.js'
import type { Table } from '../report/table.js'
import type { RouteCompiling } from './route-compiling.js'

const ROUTES = 200

export async function importing(rounds: number): Promise<Table> {
  progress('importing')
  const names = [
    'express',
    '@pooled-json/compression',
    '@pooled-json/express',
    '@pooled-json/koa',
    '@pooled-json/schema',
  ]
  const module = new URL('importing.js', import.meta.url)
  const samples = await interleave(names, rounds, (name) => ask<number>(module, name))
  return {
    id: 'importing',
    title: 'Importing one package in a new process',
    notes: [],
    columns: { package: 'text', time: 'ms', 'against Express': 'ratio' },
    rows: names.map((name, n) => ({
      package: name,
      time: median(samples[n]!),
      'against Express': ratioOf(samples[n]!, samples[0]!).ratio,
    })),
  }
}

export async function compiling(rounds: number): Promise<Table> {
  progress('compiling schemas')
  const module = new URL('route-compiling.js', import.meta.url)
  const samples = await interleave([false, true], rounds, (isOurs) =>
    ask<number[]>(module, { isOurs, routes: ROUTES } satisfies RouteCompiling),
  )
  return {
    id: 'compiling',
    title: `The schemas of ${ROUTES} routes in a new process, against fast-json-stringify`,
    notes: [],
    columns: { step: 'text', theirs: 'ms', ours: 'ms', speed: 'ratio' },
    rows: ['compiling', 'compiling and a first call of each'].map((step, n) => {
      const [theirs, ours] = samples.map((runs) => median(runs.map((run) => run[n]!)))
      return { step, theirs: theirs!, ours: ours!, speed: theirs! / ours! }
    }),
  }
}
