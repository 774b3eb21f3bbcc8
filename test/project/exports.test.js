import { join } from 'node:path'
import { expect, test } from 'vitest'
import { consumerFile, linkedFolder, typeCheck, write } from '../support/scratch.js'

const folder = linkedFolder()

test.each([
  [
    'pooled-json',
    'BoundedPool BufferPool createMarshaller defaultPool marshalWithBuffer mergeStats',
  ],
  ['pooled-json/compression', 'default filter gzipSync'],
  ['pooled-json/express', 'pooledJson'],
  ['pooled-json/koa', 'compression pooledJson'],
  ['pooled-json/schema', 'compileOpenApi compileSchema'],
])('%s exports only its public names', async (entry, names) => {
  expect(Object.keys(await import(entry)).sort()).toEqual(names.split(' '))
})

test('the types of mergeStats take the snapshots of older releases', async () => {
  const source = `import { mergeStats, type PoolStats } from 'pooled-json'
    declare const second: Omit<PoolStats, 'compression'>
    declare const first: Omit<typeof second, 'unsent' | 'steppedAside'>
    export const total: PoolStats = mergeStats([first, second])`
  write(join(folder, 'snapshots.ts'), source)
  expect(await typeCheck(folder, ['snapshots.ts'], { skipLibCheck: true })).toBe('')
})

test('the type of a value is inferred from each schema library', async () => {
  write(join(folder, 'inference.ts'), consumerFile('inference.ts'))
  expect(await typeCheck(folder, ['inference.ts'], { skipLibCheck: true })).toBe('')
})

test('what compiles against our compression does so against @types/compression, and beside it', async () => {
  const ours = consumerFile('with-compression.ts')
  const theirs = ours.replace('pooled-json/compression', 'compression').replace(/^create.*\n/gm, '')
  write(join(folder, 'ours.ts'), ours)
  write(join(folder, 'theirs.ts'), theirs)
  expect(await typeCheck(folder, ['ours.ts', 'theirs.ts'], { skipLibCheck: true })).toBe('')
})
