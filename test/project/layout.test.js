import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/child.js'

/** What each source file of a package imports from that package, types included. */
function importsIn(name) {
  const folder = join(ROOT, 'packages', name, 'src')
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.ts'))
  const importsOf = (file) =>
    [...readFileSync(join(folder, file), 'utf8').matchAll(/from '(\.[^']+)\.js'/g)].map(
      ([, path]) => join(dirname(file), `${path}.ts`),
    )
  return new Map(files.map((file) => [file, importsOf(file)]))
}

test.each(['koa', 'http', 'express', 'compression'])(
  'no file of %s is in a circle of imports',
  (name) => {
    const left = importsIn(name)
    expect(left.size).toBeGreaterThan(5)
    for (let before = -1; before !== left.size; ) {
      before = left.size
      for (const [file, imports] of left)
        if (!imports.some((each) => left.has(each))) left.delete(file)
    }
    expect([...left.keys()]).toEqual([])
  },
)

test("only Koa's middleware.ts imports the folder beside it", () => {
  const reachesIn = ([file, imports]) =>
    imports.some((each) => dirname(each) !== '.' && dirname(each) !== dirname(file))
  expect([...importsIn('koa')].filter(reachesIn).map(([file]) => file)).toEqual(['middleware.ts'])
})
