import { monitorEventLoopDelay } from 'node:perf_hooks'
import type { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { createMarshaller } from '@pooled-json/core'
import { nativeBytes } from '../baseline.js'
import { interleave, median, ratioOf } from '../measure/statistics.js'
import { progress, type SuiteOptions } from '../options.js'
import { Random, times } from '../payloads/random.js'
import { makeRow } from '../payloads/rows.js'
import type { Table } from '../report/table.js'

const STREAMS_AT_ONCE = 100
const { marshal, stream } = createMarshaller()

interface Sample {
  readonly ms: number
  readonly p99: number
  readonly stall: number
}

export async function run({ isSmoke }: SuiteOptions): Promise<Table[]> {
  // This comes first, while the process is still small.
  const memory = await hugeDocument(isSmoke ? 3 : 600)
  return [await manyRows(isSmoke ? 1000 : 500_000, isSmoke ? 1 : 5), memory]
}

async function drain(readable: Readable, see: (chunk: Buffer) => void = () => {}): Promise<void> {
  await finished(readable.on('data', see))
}

async function hugeDocument(megabytes: number): Promise<Table> {
  progress(`a document of ${megabytes} MB`)
  const value = new Array<string>(megabytes).fill(Buffer.alloc(1e6, 'lorem ipsum ').toString())
  const before = process.memoryUsage.rss()
  let [size, peak] = [0, before]
  await drain(stream(value), (chunk) => {
    size += chunk.length
    peak = Math.max(peak, process.memoryUsage.rss())
  })
  if (size !== megabytes * (1e6 + 3) + 1) throw new Error('The huge document has the wrong size')
  return {
    id: 'stream-memory',
    title: 'Memory while one huge document is streamed',
    notes: [],
    columns: { document: 'bytes', 'peak growth of the process': 'bytes' },
    rows: [{ document: size, 'peak growth of the process': peak - before }],
  }
}

async function manyRows(count: number, rounds: number): Promise<Table> {
  progress(`${count} rows`)
  const random = new Random(1)
  const value = { data: times(count, () => makeRow(random, true)) }
  await checkStream(value)
  const share = count / STREAMS_AT_ONCE
  const parts = times(STREAMS_AT_ONCE, (n) => ({
    data: value.data.slice(n * share, (n + 1) * share),
  }))
  const ways = new Map<string, () => unknown>([
    ['marshal', () => marshal(value)],
    ['one stream', () => drain(stream(value))],
    [
      `${STREAMS_AT_ONCE} streams at once`,
      () => Promise.all(parts.map((part) => drain(stream(part)))),
    ],
  ])
  const samples = await interleave([...ways.values()], rounds, watchLoop)
  const all = (n: number, figure: keyof Sample): number[] => samples[n]!.map((each) => each[figure])
  return {
    id: 'stream',
    title: `${count.toLocaleString('en-US')} rows with Dates, and the event loop meanwhile`,
    notes: ['The longest stall is the worst of all rounds.'],
    columns: { way: 'text', time: 'ms', speed: 'ratio', 'p99 delay': 'ms', 'longest stall': 'ms' },
    rows: [...ways.keys()].map((way, n) => ({
      way,
      time: median(all(n, 'ms')),
      speed: ratioOf(all(0, 'ms'), all(n, 'ms')),
      'p99 delay': median(all(n, 'p99')),
      'longest stall': Math.max(...all(n, 'stall')),
    })),
  }
}

async function checkStream(value: unknown): Promise<void> {
  const streamed = Buffer.concat(await stream(value).toArray())
  if (!streamed.equals(nativeBytes(value))) throw new Error('The stream gives wrong bytes')
}

async function watchLoop(work: () => unknown): Promise<Sample> {
  // What the way before left behind must not be charged to this one.
  globalThis.gc!()
  await sleep(50)
  const delays = monitorEventLoopDelay({ resolution: 1 })
  delays.enable()
  await sleep(3)
  const start = performance.now()
  await work()
  const ms = performance.now() - start
  await sleep(3)
  delays.disable()
  return { ms, p99: delays.percentile(99) / 1e6, stall: delays.max / 1e6 }
}
