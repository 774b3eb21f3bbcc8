import type { PoolStats } from 'pooled-json'
import { Counter, Gauge, Registry } from 'prom-client'

/** A registry that holds one snapshot. */
export function toRegistry(stats: PoolStats): Registry {
  const registry = new Registry()
  const about = (
    name: string,
    help: string,
  ): { name: string; help: string; registers: Registry[] } => ({
    name: `pooled_json_${name}`,
    help,
    registers: [registry],
  })
  const count = (
    name: string,
    help: string,
    label: string,
    values: Record<string, number>,
  ): void => {
    const counter = new Counter({ ...about(name, help), labelNames: [label] })
    for (const [key, value] of Object.entries(values)) counter.labels(key).inc(value)
  }
  const { hits, misses, sizes } = stats
  const { generic, native } = stats.routes
  const { unrepeated, slower, options } = stats.passedOver

  count('acquisitions_total', 'Buffers lent', 'result', { hit: hits, miss: misses })
  count('drops_total', 'Buffers let go', 'reason', stats.drops)
  count('results_total', 'Results by what wrote them', 'route', { generic, native })
  count('passed_over_total', 'Results that the walker did not write', 'reason', {
    unrepeated,
    slower,
    options,
  })
  count('stepped_aside_total', 'Responses that were not sped up', 'reason', stats.steppedAside)
  const { bytesIn, bytesOut } = stats.compression
  count('compression_bytes_total', 'Bytes around compressing', 'side', {
    in: bytesIn,
    out: bytesOut,
  })
  new Gauge(about('buffers_in_use', 'Buffers on loan')).set(stats.inUse)
  new Gauge(about('held_bytes', 'Capacity of idle buffers')).set(stats.bytesHeld)

  // prom-client's Histogram takes only single observations, so its series are made by hand.
  // Prometheus counts up to and including `le`, and sizes are whole numbers.
  let total = 0
  const buckets = sizes.counts.map((inBucket, n): [string, number] => {
    total += inBucket
    return [n === sizes.counts.length - 1 ? '+Inf' : `${sizes.boundaries[n + 1]! - 1}`, total]
  })
  count('result_bytes_bucket', 'Results up to a size', 'le', Object.fromEntries(buckets))
  new Counter(about('result_bytes_count', 'Results')).inc(total)
  new Counter(about('result_bytes_sum', 'Bytes of all results')).inc(sizes.sum)
  return registry
}
