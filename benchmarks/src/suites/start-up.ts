// The tables of the costs suite that need fresh processes.

import { interleave, median } from '../measure/statistics.js'
import { progress } from '../options.js'
import { ask } from '../processes.js'
import type { Table } from '../report/table.js'
import type { FirstCalls } from './first-calls.js'
import type { RouteCompiling } from './route-compiling.js'

const MARKS = [1, 10, 100, 1000, 3000]
const ROUTES = 200

/** Runs a module in fresh processes, for the rival and for us. Returns a row for each step. */
async function inFreshProcesses(
  module: string,
  rounds: number,
  steps: readonly string[],
  argumentOf: (isOurs: boolean) => FirstCalls | RouteCompiling,
): Promise<Table['rows']> {
  const url = new URL(module, import.meta.url)
  const samples = await interleave([false, true], rounds, (isOurs) =>
    ask<number[]>(url, argumentOf(isOurs)),
  )
  return steps.map((step, n) => {
    const [theirs, ours] = samples.map((runs) => median(runs.map((run) => run[n]!))) as [
      number,
      number,
    ]
    return { step, theirs, ours, speed: theirs / ours }
  })
}

export async function firstCalls(rounds: number): Promise<Table> {
  progress('first calls')
  const steps = MARKS.map((mark) => `first ${mark.toLocaleString('en-US')}`)
  return {
    id: 'first-calls',
    title: 'The first calls of a new process, in total: 100 rows with Dates, against native',
    notes: [],
    columns: { step: 'text', theirs: 'ms', ours: 'ms', speed: 'ratio' },
    rows: await inFreshProcesses('first-calls.js', rounds, steps, (isOurs) => ({
      isOurs,
      marks: MARKS,
    })),
  }
}

export async function compiling(rounds: number): Promise<Table> {
  progress('compiling schemas')
  const steps = ['compiling', 'compiling and a first call of each']
  return {
    id: 'compiling',
    title: `The schemas of ${ROUTES} routes in a new process, against fast-json-stringify`,
    notes: [],
    columns: { step: 'text', theirs: 'ms', ours: 'ms', speed: 'ratio' },
    rows: await inFreshProcesses('route-compiling.js', rounds, steps, (isOurs) => ({
      isOurs,
      routes: ROUTES,
    })),
  }
}
