import { basename } from 'node:path'
import { interleave, median, quantile } from '../measure/statistics.js'
import { meanSize } from '../measure/workload.js'
import { progress, type SuiteOptions } from '../options.js'
import { callOrder, type Route } from '../payloads/mix.js'
import { type MixName, mixNamed } from '../payloads/named-mix.js'
import { times } from '../payloads/random.js'
import { nextMessage, start, stop } from '../processes.js'
import type { Table } from '../report/table.js'
import type { MixRun } from './mix-process.js'

const CALLS = 100_000
const STEPS = 100
/** A mix of large files makes fewer calls, so that it takes about as long. */
const MOST_BYTES = 1.5e9
/** A difference under this share is within the noise. */
const SAME = 0.07

interface Race {
  readonly name: string
  readonly pair: readonly [MixRun['contender'], MixRun['contender']]
  readonly mix: MixName
}

/** The running totals of CPU time, after each step. */
interface Totals {
  readonly theirs: readonly number[]
  readonly ours: readonly number[]
}

export async function run({ corpus, isSmoke }: SuiteOptions): Promise<Table[]> {
  const pair = ['native', 'ours'] as const
  const races: Race[] = [
    { name: 'plain', pair, mix: 'plain' },
    { name: 'with Dates', pair, mix: 'dates' },
    { name: 'narrow', pair, mix: 'narrow' },
    { name: 'with schemas', pair: ['fjs', 'schema'], mix: 'plain' },
  ]
  // A smoke run with no files tries those.
  if (isSmoke && corpus !== undefined) races.length = 0
  if (corpus !== undefined) races.push({ name: basename(corpus), pair, mix: { corpus } })
  const rows: Table['rows'][number][] = []
  const series: Record<string, readonly number[]> = {}
  let speed = 1
  for (const race of races) {
    progress(race.name)
    const { routes } = mixNamed(race.mix)
    const size = meanCallSize(routes)
    const perStep = isSmoke ? 1 : Math.ceil(Math.min(CALLS, MOST_BYTES / size) / STEPS)
    const all: Totals[] = []
    for (let round = isSmoke ? 1 : 3; round > 0; round--)
      all.push(await runPair(race, perStep, isSmoke ? 2 : STEPS))
    const speeds = all.map(({ theirs, ours }) => theirs.at(-1)! / ours.at(-1)!)
    speed = median(speeds)
    const { theirs, ours } = all[speeds.indexOf(speed)]!
    const behind = (totals: Totals): number[] => totals.ours.map((ms, n) => ms - totals.theirs[n]!)
    rows.push({
      data: race.name,
      calls: perStep * theirs.length,
      size,
      theirs: theirs.at(-1)!,
      ours: ours.at(-1)!,
      speed: { ratio: speed, low: quantile(speeds, 0), high: quantile(speeds, 1) },
      'behind at first': median(all.map((totals) => behind(totals)[0]!)),
      'furthest behind': median(all.map((totals) => Math.max(...behind(totals)))),
    })
    series[`${race.name}: ${race.pair[0]}`] = theirs.map(Math.round)
    series[`${race.name}: pooled-json`] = ours.map(Math.round)
  }
  return [
    {
      id: 'mix',
      title: 'A whole API from the start of a process, in CPU time',
      notes: [
        'Theirs is Buffer.from(JSON.stringify(v)), and with schemas fast-json-stringify.',
        'Here the brackets hold the worst and the best of three pairs of processes.',
        'Behind at first: after a hundredth of the calls. Below zero is ahead.',
        ...(corpus === undefined ? [] : ['', conclusionOf(speed)]),
      ],
      columns: {
        data: 'text',
        calls: 'count',
        size: 'bytes',
        theirs: 'ms',
        ours: 'ms',
        speed: 'ratio',
        'behind at first': 'ms',
        'furthest behind': 'ms',
      },
      rows,
      series,
    },
  ]
}

function meanCallSize(routes: readonly Route[]): number {
  const sizes = routes.map(({ values }) => meanSize(values))
  return callOrder(routes.length, CALLS).reduce((sum, route) => sum + sizes[route]!, 0) / CALLS
}

/** The two processes take turns, so that a slow moment of the machine hits both. */
async function runPair({ pair, mix }: Race, perStep: number, steps: number): Promise<Totals> {
  const module = new URL('mix-process.js', import.meta.url)
  const runners = pair.map((contender) => ({
    child: start(module, { contender, mix, calls: perStep * steps } satisfies MixRun),
    marks: times(steps, (n) => (n + 1) * perStep),
  }))
  await Promise.all(runners.map(({ child }) => nextMessage(child)))
  const [theirs, ours] = await interleave(runners, steps, ({ child, marks }) => {
    child.send(marks.shift()!)
    return nextMessage<number>(child)
  })
  await Promise.all(runners.map(({ child }) => stop(child)))
  return { theirs: theirs!, ours: ours! }
}

function conclusionOf(speed: number): string {
  const setting = `On Node ${Number.parseInt(process.versions.node, 10)}, pooled-json`
  const figure = `${speed.toFixed(2)} times as fast as JSON.stringify`
  if (speed > 1 + SAME) return `${setting} helps with your files: it is ${figure}.`
  if (speed < 1 - SAME) return `${setting} does not help with your files: it is only ${figure}.`
  return `${setting} makes no real difference with your files: it is ${figure}.`
}
