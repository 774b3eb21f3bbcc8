// Shows the main job: the same bytes as JSON.stringify, sooner, from a pool that stays small.

import { defaultPool, marshalWithBuffer } from 'pooled-json'
import { makeUser } from './users.js'

const ROUNDS = 20
const dated = Array.from({ length: 500 }, (_, page) =>
  Array.from({ length: 100 }, (_, n) => makeUser(100 * page + n)),
)
const plain: unknown[] = JSON.parse(JSON.stringify(dated))
const native = (value: unknown): Buffer => Buffer.from(JSON.stringify(value))

function time(serialize: (value: unknown) => Buffer, pages: readonly unknown[]): number {
  const start = performance.now()
  for (const page of pages) serialize(page)
  return performance.now() - start
}

console.log(`marshalWithBuffer(user) gives ${marshalWithBuffer(makeUser(1))}`)
console.log(
  `${dated.length} pages of 100 users, against JSON.stringify on Node ${process.versions.node}:`,
)
for (const [name, pages] of Object.entries({ 'plain data': plain, 'with Dates': dated })) {
  const ratios = Array.from(
    { length: ROUNDS },
    () => time(native, pages) / time(marshalWithBuffer, pages),
  )
  if (!pages.every((page) => marshalWithBuffer(page).equals(native(page)))) {
    throw new Error('The bytes differ')
  }
  const speed = ratios.sort((a, b) => a - b)[ROUNDS / 2]!.toFixed(1)
  console.log(`  ${name}: the same bytes, at ${speed} times the speed`)
}

const huge = marshalWithBuffer(new Array(10).fill(dated))
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`
console.log(
  `After a result of ${megabytes(huge.length)}, the pool holds ${megabytes(defaultPool.stats().bytesHeld)}`,
)
