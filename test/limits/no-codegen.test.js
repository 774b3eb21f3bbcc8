import { expect, test } from 'vitest'
import { runFixture } from '../support/child.js'

test('without code generation, all works but coerce and validate, which fail at once', async () => {
  const flags = ['--disallow-code-generation-from-strings']
  expect(await runFixture('no-codegen', { flags })).toEqual({
    same: [true, true, true, true],
    stripped: Array(3).fill('{"id":1,"mail":"a@b.c"}'),
    refused: Array(2).fill('ERR_SCHEMA_NO_CODEGEN'),
  })
})
