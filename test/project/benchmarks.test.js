import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, run } from '../support/child.js'
import { scratchFolder, write } from '../support/scratch.js'

const scratch = scratchFolder()
const bench = (...args) =>
  run(process.execPath, [join(ROOT, 'benchmarks/dist/cli.js'), '--smoke', ...args])

test('a corpus file with a byte-order mark is measured, on the Node that is asked for', async () => {
  write(join(scratch, 'good/marked.json'), '\ufeff{"a":[1,"é"]}')
  const { stdout } = await bench(
    '--json',
    '--node',
    process.execPath,
    '--corpus',
    join(scratch, 'good'),
  )
  const { node, tables } = JSON.parse(stdout)
  expect(node).toBe(process.versions.node)
  expect(tables[0].rows).toContainEqual(
    expect.objectContaining({ payload: 'marked.json', size: 14 }),
  )
  expect(tables.at(-1).notes.at(-1)).toMatch(/^On Node \d+, pooled-json .* your files: .*\.$/)
})

test.each([
  [['--corpus', join(scratch, 'bad')], /broken\.json is not JSON/],
  [['--corpus', join(scratch, 'none')], /none does not exist/],
  [['--corpus', join(scratch, 'legacy.json')], /not valid UTF-8.*Windows-1252/],
  [['--suite', 'fast'], /there is no "fast"/],
  [['--node', join(scratch, 'no-node')], /cannot run/],
])('%j fails with a clear error', async (args, words) => {
  write(join(scratch, 'bad/broken.json'), '{"a":')
  writeFileSync(join(scratch, 'legacy.json'), Buffer.from('{"a":"café"}', 'latin1'))
  await expect(bench(...args)).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(words),
  })
})

test('the soak ends with right bodies and all buffers back', async () => {
  const [soak] = JSON.parse((await bench('--json', '--suite', 'soak')).stdout).tables[0].rows
  expect(soak['buffers missing']).toBe(0)
  expect(
    Math.min(soak.prompt, soak.slow, soak.aborting, soak.pipelining, soak['chunks kept']),
  ).toBeGreaterThan(0)
})
