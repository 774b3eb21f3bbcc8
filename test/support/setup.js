import { takeCoverage } from 'node:v8'
import { afterAll, expect } from 'vitest'

// Vitest kills its workers, so under `pnpm coverage` they would never write what they have counted.
if (process.env.NODE_V8_COVERAGE) afterAll(() => takeCoverage())

// Equal buffers are told at once, where Vitest takes seconds a megabyte. It still judges the others.
expect.addEqualityTesters([
  (a, b) => (Buffer.isBuffer(a) && Buffer.isBuffer(b) && a.equals(b) ? true : undefined),
])
