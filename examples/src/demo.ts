// Shows the main jobs: gzip for less than zlib's time, and the same bytes as JSON.stringify, sooner,
// from a pool that stays small.

import zlib from 'node:zlib'
import { defaultPool, marshalWithBuffer } from 'pooled-json'
import { gzipSync } from 'pooled-json/compression'
import { makeUser } from './users.js'

const ROUNDS = 10
const dated = Array.from({ length: 500 }, (_, page) =>
  Array.from({ length: 100 }, (_, n) => makeUser(100 * page + n)),
)
const plain: unknown[] = JSON.parse(JSON.stringify(dated))
const native = (value: unknown): Buffer => Buffer.from(JSON.stringify(value))

/** The jobs take turns on all inputs. Gives the median microseconds of each for one input. */
function race<T>(jobs: readonly ((input: T) => unknown)[], inputs: readonly T[]): number[] {
  const time = (job: (input: T) => unknown): number => {
    const start = performance.now()
    for (const input of inputs) job(input)
    return (1000 * (performance.now() - start)) / inputs.length
  }
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map(time))
  return jobs.map((_job, n) => rounds.map((round) => round[n]!).sort((a, b) => a - b)[ROUNDS / 2]!)
}

function showGzip(): void {
  const bodies = dated.slice(0, 100).map(native)
  const body = bodies.at(-1)!
  const encoders = {
    zlib: (bytes: Buffer): Buffer => zlib.gzipSync(bytes),
    'pooled-json': gzipSync,
  }
  const micros = race(Object.values(encoders), bodies)
  console.log(`Compressing a response of 100 users, ${body.length} bytes, with gzip:`)
  for (const [n, [name, gzip]] of Object.entries(encoders).entries()) {
    const packed = gzip(body)
    if (!zlib.gunzipSync(packed).equals(body)) throw new Error('The bytes differ')
    console.log(`  ${name}: ${packed.length} bytes in ${micros[n]!.toFixed(0)} µs`)
  }
}

function showSerializing(): void {
  console.log(`Serializing it, against JSON.stringify on Node ${process.versions.node}:`)
  for (const [name, pages] of Object.entries({ 'plain data': plain, 'with Dates': dated })) {
    const [theirs, ours] = race<unknown>([native, marshalWithBuffer], pages)
    if (!pages.every((page) => marshalWithBuffer(page).equals(native(page)))) {
      throw new Error('The bytes differ')
    }
    console.log(`  ${name}: the same bytes, at ${(theirs! / ours!).toFixed(1)} times the speed`)
  }
}

function showPool(): void {
  const huge = marshalWithBuffer(new Array(10).fill(dated))
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`
  console.log(
    `After a result of ${megabytes(huge.length)}, the pool holds ${megabytes(defaultPool.stats().bytesHeld)}`,
  )
}

showGzip()
showSerializing()
showPool()
