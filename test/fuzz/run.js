// Runs the differential properties on ever new seeds: pnpm fuzz [--minutes N] [--seed N]

import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { CORE_PROPERTIES } from '../properties/core.js'
import { DROP_IN_PROPERTIES } from '../properties/drop-in.js'
import { GUARANTEES } from '../properties/guarantees.js'
import { GZIP_PROPERTIES } from '../properties/gzip.js'
import { GZIP_STREAM_PROPERTIES } from '../properties/gzip-streams.js'
import { MISHAP_PROPERTIES } from '../properties/mishaps.js'
import { PLAIN_NODE_PROPERTIES } from '../properties/plain-node.js'
import { SCHEMA_PROPERTIES } from '../properties/schema.js'
import { ZOD_PROPERTIES } from '../properties/zod.js'
import { assertNumbersMatch } from '../support/numbers.js'

const RUNS = 100
const { values } = parseArgs({
  args: process.argv.slice(2).filter((arg) => arg !== '--'),
  options: { minutes: { type: 'string', default: '10' }, seed: { type: 'string' } },
})
const minutes = Number(values.minutes)
const firstSeed = Number(values.seed ?? randomInt(2 ** 30))
if (!(minutes >= 0) || !Number.isInteger(firstSeed)) {
  console.error('--minutes must be a number, and --seed an integer')
  process.exit(2)
}

const properties = [
  ...CORE_PROPERTIES,
  ...SCHEMA_PROPERTIES,
  ...GUARANTEES,
  ...ZOD_PROPERTIES,
  ...GZIP_PROPERTIES,
  ...GZIP_STREAM_PROPERTIES,
  ...DROP_IN_PROPERTIES,
  ...PLAIN_NODE_PROPERTIES,
  ...MISHAP_PROPERTIES,
]
const end = Date.now() + minutes * 60_000
console.log(`Seed ${firstSeed}, Node ${process.versions.node}, ${minutes} minutes`)
let seed = firstSeed
do {
  let current = 'numbers'
  try {
    assertNumbersMatch(seed, 100_000)
    for (const [name, property] of properties) {
      current = name
      await fc.assert(property, { seed, numRuns: RUNS })
    }
  } catch (error) {
    console.error(`Failed: ${current}\nRepeat with: pnpm fuzz --minutes 0 --seed ${seed}\n`, error)
    process.exit(1)
  }
  seed++
} while (Date.now() < end)
console.log(
  `No difference in ${(seed - firstSeed) * RUNS * properties.length} cases, seeds ${firstSeed} to ${seed - 1}`,
)
