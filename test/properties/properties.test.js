import fc from 'fast-check'
import { test } from 'vitest'
import { CORE_PROPERTIES } from './core.js'
import { GUARANTEES } from './guarantees.js'
import { SCHEMA_PROPERTIES } from './schema.js'
import { ZOD_PROPERTIES } from './zod.js'

test.each([...CORE_PROPERTIES, ...SCHEMA_PROPERTIES, ...GUARANTEES, ...ZOD_PROPERTIES])(
  '%s',
  async (_name, property) => {
    await fc.assert(property, { seed: 20_240_301, numRuns: 150 })
  },
)
