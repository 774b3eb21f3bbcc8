import { marshalWithBuffer } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { meanSize, Workload } from '../measure/workload.js'
import { progress, type SuiteOptions } from '../options.js'
import { rowsPayload } from '../payloads/generated.js'
import type { Cell, Table } from '../report/table.js'
import { compiling, importing } from './start-up.js'

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  const rounds = isSmoke ? 1 : 3
  return [
    await importing(isSmoke ? 1 : 9),
    await compiling(rounds),
    await sustained(isSmoke),
    await scaling(isSmoke),
  ]
}

/** Short slices end before dropped results pile up, and so miss what collecting those costs. */
async function sustained(isSmoke: boolean): Promise<Table> {
  progress('long runs')
  const [rounds, sliceMs] = isSmoke ? [1, 1] : [5, 400]
  const rows: Record<string, Cell>[] = []
  for (const hasDates of [false, true]) {
    const { name, values } = rowsPayload(hasDates ? 'medium, Dates' : 'medium', 100, hasDates)
    const workloads = [nativeBytes, marshalWithBuffer].map(
      (serialize) => new Workload(serialize, values, meanSize(values)),
    )
    for (const workload of workloads) workload.time(sliceMs)
    const [native, ours] = await interleave(workloads, rounds, (work) => work.time(sliceMs))
    rows.push({
      payload: name,
      native: median(native!),
      ours: median(ours!),
      speed: ratioOf(native!, ours!),
    })
  }
  return {
    id: 'sustained',
    title: 'Long runs, in which the engine decides when to collect',
    notes: [],
    columns: { payload: 'text', native: 'µs', ours: 'µs', speed: 'ratio' },
    rows,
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
