import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'

test('without code generation, core and adapters give the same bytes, and a schema fails at once', async () => {
  const flags = ['--disallow-code-generation-from-strings']
  expect(await runFixture('no-codegen', { flags })).toEqual({
    same: [true, true, true, true],
    passedOver: 44,
    schema: 'ERR_SCHEMA_NO_CODEGEN',
  })
})
