import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumerFile, linkedFolder, typeCheck, write } from '../support/scratch.js'

const folder = linkedFolder()

test.each([
  [
    'pooled-json',
    'BoundedPool BufferPool createMarshaller defaultPool marshalWithBuffer mergeStats',
  ],
  ['pooled-json/express', 'pooledJson'],
  ['pooled-json/koa', 'pooledJson'],
  ['pooled-json/schema', 'compileOpenApi compileSchema'],
])('%s exports only its public names', async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names.split(' '))
})

test('the type of a value is inferred from each schema library', async () => {
  write(join(folder, 'inference.ts'), consumerFile('inference.ts'))
  expect(await typeCheck(folder, ['inference.ts'], { skipLibCheck: true })).toBe('')
})
