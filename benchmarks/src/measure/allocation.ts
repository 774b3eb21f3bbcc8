import { GCProfiler, getHeapStatistics } from 'node:v8'
import { median } from './statistics.js'
import type { Workload } from './workload.js'

const SAMPLE_BYTES = 500_000
const SAMPLES = 3
const GIGABYTE = 1e9

/** Bytes allocated for one operation: on the heap, and in buffers outside it. */
export function allocationOf(workload: Workload): { heap: number; buffers: number } {
  const operations = Math.ceil(SAMPLE_BYTES / workload.size)
  const samples = Array.from({ length: SAMPLES }, () => sample(workload, operations))
  return {
    heap: median(samples.map(({ heap }) => heap)) / operations,
    buffers: median(samples.map(({ buffers }) => buffers)) / operations,
  }
}

function sample(workload: Workload, operations: number): { heap: number; buffers: number } {
  // Results are kept, so that none of their buffers is freed before it is counted.
  const results = new Array<unknown>(operations).fill(null)
  // The second collection waits for the buffers that the first frees in the background.
  for (let i = 0; i < 2; i++) globalThis.gc!({ type: 'minor' })
  const profiler = new GCProfiler()
  const buffersBefore = process.memoryUsage().arrayBuffers
  profiler.start()
  const heapBefore = getHeapStatistics().used_heap_size
  for (let i = 0; i < operations; i++) {
    workload.run(1)
    results[i] = workload.latest
  }
  let heap = getHeapStatistics().used_heap_size - heapBefore
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    heap += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  const buffers = process.memoryUsage().arrayBuffers - buffersBefore
  workload.latest = results
  return { heap, buffers }
}

/** Collections for each gigabyte of output, counted over `bytes`. */
export function collectionsOf(workload: Workload, bytes: number): number {
  const operations = Math.ceil(bytes / workload.size)
  const profiler = new GCProfiler()
  profiler.start()
  workload.run(operations)
  return (profiler.stop().statistics.length * GIGABYTE) / (operations * workload.size)
}
