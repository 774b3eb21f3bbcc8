import { BufferPool, marshalWithBuffer } from '@pooled-json/core'
import { countForeign } from '@pooled-json/core/internal'
import { nativeBytes } from '../baseline.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { meanSize, Workload } from '../measure/workload.js'
import { progress, type SuiteOptions } from '../options.js'
import { rowsPayload } from '../payloads/generated.js'
import { ask } from '../processes.js'
import type { Table } from '../report/table.js'
import type { FirstCalls } from './first-calls.js'
import type { RouteCompiling } from './route-compiling.js'

const MARKS = [1, 10, 100, 1000, 3000]
const ROUTES = 200

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const rounds = isSmoke ? 1 : 3
  return [
    await firstCalls(rounds),
    await compiling(rounds),
    await scaling(isSmoke),
    await counting(isSmoke),
  ]
}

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

async function firstCalls(rounds: number): Promise<Table> {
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

async function compiling(rounds: number): Promise<Table> {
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

async function scaling(isSmoke: boolean): Promise<Table> {
  progress('cost for each byte')
  const counts = isSmoke ? [100, 1000] : [10_000, 100_000]
  const workloads = counts.flatMap((count) => {
    const { values } = rowsPayload('rows', count, false)
    const size = meanSize(values)
    return [nativeBytes, marshalWithBuffer].map(
      (serialize) => new Workload(serialize, values, size),
    )
  })
  const [warmUpMs, rounds, sliceMs] = isSmoke ? [1, 1, 1] : [700, 7, 100]
  for (const workload of workloads) workload.time(warmUpMs)
  const samples = await interleave(
    workloads,
    rounds,
    (work) => (work.time(sliceMs) * 1000) / work.size,
  )
  return {
    id: 'scaling',
    title: 'Nanoseconds for each byte, at the large size and ten times that',
    notes: [],
    columns: { rows: 'count', native: 'count', ours: 'count', speed: 'ratio' },
    rows: counts.map((rows, n) => {
      const [native, ours] = [samples[2 * n]!, samples[2 * n + 1]!]
      return { rows, native: median(native), ours: median(ours), speed: ratioOf(native, ours) }
    }),
  }
}

/** Counting cannot be switched off, so it is timed alone, against the smallest whole call. */
async function counting(isSmoke: boolean): Promise<Table> {
  const { values } = rowsPayload('small', 1, false)
  const marshalling = new Workload(marshalWithBuffer, values, meanSize(values))
  const pool = new BufferPool()
  const counts = isSmoke ? 1000 : 2_000_000
  const timeCounting = (): number => {
    const start = performance.now()
    for (let i = 0; i < counts; i++) countForeign(pool, i & 0xffff)
    return ((performance.now() - start) * 1000) / counts
  }
  const timers = [timeCounting, (): number => marshalling.time(isSmoke ? 1 : 100)]
  const [count, call] = (await interleave(timers, 5, (timer) => timer())).map(median) as [
    number,
    number,
  ]
  return {
    id: 'counting',
    title: 'The cost of counting a result for pool.stats(), on one row',
    notes: [],
    columns: { 'ns to count': 'count', 'ns for the call': 'count', share: 'percent' },
    rows: [{ 'ns to count': count * 1000, 'ns for the call': call * 1000, share: count / call }],
  }
}
