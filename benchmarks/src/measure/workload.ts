import { Bench } from 'tinybench'
import { nativeBytes } from '../baseline.js'
import type { Serialize } from '../contenders.js'

/** A batch of this many bytes takes long enough that reading the clock does not count. */
const BATCH_BYTES = 50_000

export function meanSize(values: readonly unknown[]): number {
  return values.reduce<number>((sum, value) => sum + nativeBytes(value).length, 0) / values.length
}

/** One serializer at work on values in rotation. */
export class Workload {
  /** Holding the result keeps the engine from skipping the work. */
  latest: unknown = undefined
  #next = 0

  /** @param size The mean size of a result in bytes. */
  constructor(
    private readonly serialize: Serialize,
    private readonly values: readonly unknown[],
    readonly size: number,
  ) {}

  run(operations: number): void {
    for (let i = 0; i < operations; i++) {
      this.latest = this.serialize(this.values[this.#next])
      this.#next = (this.#next + 1) % this.values.length
    }
  }

  /** Works for about `ms`. Returns the mean microseconds for one operation, collections included. */
  time(ms: number): number {
    const batch = Math.ceil(BATCH_BYTES / this.size)
    const bench = new Bench({ time: ms, iterations: 1, warmup: false, throws: true })
    const { result } = bench.add('work', () => this.run(batch), { async: false }).runSync()[0]!
    if (result.state !== 'completed') throw new Error(`A timing ended as ${result.state}`)
    // Each contender pays for its own garbage, and leaves none to the next.
    const start = performance.now()
    globalThis.gc?.({ type: 'minor' })
    const { mean, samplesCount } = result.latency
    return ((mean + (performance.now() - start) / samplesCount) * 1000) / batch
  }
}

/**
 * From Node 25 on, pooled-json may take 128 MiB of output to notice Dates in a shape that it has seen
 * without them. The payloads come in such pairs, so this runs one for that long before it is timed.
 */
export function settleStrategy(workload: Workload): void {
  workload.run(Math.ceil(2 ** 27 / workload.size))
}
