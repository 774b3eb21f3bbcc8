import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll } from 'vitest'
import { ROOT, run } from './child.js'

/** A folder that is removed after the tests of the file. By default it is outside the checkout. */
export function scratchFolder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const folder = mkdtempSync(join(parent, 'pooled-json-'))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** A scratch folder from which the packages of the tests can be imported. */
export const linkedFolder = () => scratchFolder(join(ROOT, 'test', '.cache'))

export function write(file, content) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, typeof content === 'object' ? JSON.stringify(content) : content)
}

export const consumerFile = (name) =>
  readFileSync(join(ROOT, 'test/fixtures/consumer', name), 'utf8')

/** Resolves to the compiler's output, which is empty if all is well. */
export async function typeCheck(cwd, files, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'nodenext',
    types: ['node'],
    ...options,
  }
  write(join(cwd, 'tsconfig.json'), { compilerOptions, files })
  const { stdout } = await run(join(ROOT, 'node_modules/.bin/tsc'), ['-p', '.'], { cwd }).catch(
    (error) => ({ stdout: error.stdout || error.message }),
  )
  // The types of Koa clash with a package that Express 5 installs.
  return stdout.replace(/^node_modules\/@types\/koa\/.*\n/gm, '')
}
