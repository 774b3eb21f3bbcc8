import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readResults } from '../../benchmarks/dist/publish/results.js'
import { printTable } from '../../benchmarks/dist/report/print.js'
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

test('the help names each payload with its size', async () => {
  const { stdout } = await bench('--help')
  for (const name of ['small', 'medium', 'large', 'concurrent']) {
    expect(stdout).toMatch(new RegExp(`^  ${name} .*\\d (?:bytes|KB|MB)`, 'm'))
  }
})

test('the help lists the default suites apart from the others', async () => {
  const [, usual, others] = (await bench('--help')).stdout.split(/^(?:Default|Other) suites:$/m)
  expect(
    [usual, others].map((part) => [/^ {2}payloads /m.test(part), /^ {2}soak /m.test(part)]),
  ).toEqual([
    [true, false],
    [false, true],
  ])
})

test('every saved table is printed within 120 columns, and loses no header but its details', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const saved = readResults().get('24').tables
  const [first] = saved.filter(({ id }) => id === 'rivals')
  const longName = { ...first, rows: [{ ...first.rows[0], payload: 'long'.repeat(60) }] }
  for (const table of [...saved, longName]) {
    printTable(table)
    const [text] = log.mock.lastCall
    expect(text.split('\n').filter((line) => line.length > 120)).toEqual([])
    const figures = Object.keys(table.columns).filter((name) => table.columns[name] !== 'text')
    expect(
      figures.filter((name) => !text.includes(name) && !table.details?.includes(name)),
    ).toEqual([])
  }
})
