import { expect } from 'vitest'

// Equal buffers are told at once, where Vitest takes seconds a megabyte. It still judges the others.
expect.addEqualityTesters([
  (a, b) => (Buffer.isBuffer(a) && Buffer.isBuffer(b) && a.equals(b) ? true : undefined),
])
