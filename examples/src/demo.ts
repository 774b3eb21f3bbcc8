// Shows the main job: the same bytes as JSON.stringify, sooner, from a pool that stays small.

import { defaultPool, marshalWithBuffer } from 'pooled-json'
import { makeUser } from './users.js'

const ROUNDS = 10
const pages = Array.from({ length: 500 }, (_, page) =>
  Array.from({ length: 100 }, (_, n) => makeUser(100 * page + n)),
)
const native = (value: unknown): Buffer => Buffer.from(JSON.stringify(value))

function time(serialize: (value: unknown) => Buffer): number {
  const start = performance.now()
  for (const page of pages) serialize(page)
  return performance.now() - start
}

if (!pages.every((page) => marshalWithBuffer(page).equals(native(page)))) {
  throw new Error('The bytes differ')
}
console.log(`marshalWithBuffer(user) gives ${marshalWithBuffer(makeUser(1))}`)
console.log(`${pages.length} pages of 100 users, with Dates: the same bytes as JSON.stringify`)

const ratios = Array.from({ length: ROUNDS }, () => time(native) / time(marshalWithBuffer))
console.log(`Speed here: ${ratios.sort((a, b) => a - b)[ROUNDS / 2]!.toFixed(1)} times native`)

const huge = marshalWithBuffer(new Array(10).fill(pages))
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`
console.log(
  `After a result of ${megabytes(huge.length)}, the pool holds ${megabytes(defaultPool.stats().bytesHeld)}`,
)
