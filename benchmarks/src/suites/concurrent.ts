import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import { setImmediate as turn } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { marshalWithBuffer } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { settleStrategy } from '../measure/workload.js'
import { progress, type SuiteOptions } from '../options.js'
import { times } from '../payloads/random.js'
import type { Cell, Table } from '../report/table.js'
import { bytesAllocatedIn, PAYLOADS, type Shift, workloadOf } from './medium.js'

const TASKS = 200
const MOST_THREADS = 8

/** Does a shift, and returns operations a second, or the bytes that its threads allocate for one call each. */
type Crew = (shift: Shift) => Promise<number>

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const [rounds, ms] = isSmoke ? [1, 1] : [5, 150]
  const threads = Math.min(availableParallelism(), MOST_THREADS)
  const workers = times(
    threads,
    () => new Worker(new URL('thread.js', import.meta.url), { execArgv: [] }),
  )
  const crews = new Map([
    [`${threads} worker threads`, threadCrew(workers)],
    [`${TASKS} async tasks`, taskCrew()],
  ])
  const rows: Record<string, Cell>[] = []
  for (const [work, crew] of crews) {
    progress(work)
    for (const hasDates of [false, true]) {
      await crew({ isOurs: true, hasDates, ms: 2 * ms, isWarmUp: !isSmoke })
      const samples = await interleave([false, true], rounds, (isOurs) =>
        crew({ isOurs, hasDates, ms }),
      )
      const [native, ours] = samples as [number[], number[]]
      const payload = hasDates ? 'medium, Dates' : 'medium'
      rows.push({
        work,
        payload,
        native: median(native),
        ours: median(ours),
        speed: ratioOf(ours, native),
        allocation:
          (await crew({ isOurs: true, hasDates })) / (await crew({ isOurs: false, hasDates })),
      })
    }
  }
  await Promise.all(workers.map((worker) => worker.terminate()))
  return [
    {
      id: 'concurrent',
      title: 'Concurrent work, in operations a second',
      notes: [
        'Each task holds its result across a turn of the loop, and then checks it.',
        'allocation: the bytes of one call in the same threads afterwards, as a share of the native ones.',
      ],
      columns: {
        work: 'text',
        payload: 'text',
        native: 'count',
        ours: 'count',
        speed: 'ratio',
        allocation: 'percent',
      },
      rows,
    },
  ]
}

function threadCrew(workers: readonly Worker[]): Crew {
  return async (shift) => {
    for (const worker of workers) worker.postMessage(shift)
    const rates = await Promise.all(workers.map((worker) => once(worker, 'message')))
    return rates.reduce((sum, [rate]) => sum + rate, 0)
  }
}

function taskCrew(): Crew {
  const payloads = PAYLOADS.map((values) =>
    values.map((value) => ({ value, bytes: nativeBytes(value) })),
  )
  return async (shift) => {
    const { isOurs, hasDates, ms } = shift
    if (shift.isWarmUp) settleStrategy(workloadOf(shift))
    if (ms === undefined) return bytesAllocatedIn(shift)
    const items = payloads[Number(hasDates)]!
    const serialize = isOurs ? marshalWithBuffer : nativeBytes
    const start = performance.now()
    let operations = 0
    const task = async (): Promise<void> => {
      do {
        const { value, bytes } = items[operations++ % items.length]!
        const result = serialize(value)
        await turn()
        if (!result.equals(bytes)) throw new Error('A result changed while it was held')
      } while (performance.now() < start + ms)
    }
    await Promise.all(times(TASKS, task))
    return (operations * 1000) / (performance.now() - start)
  }
}
