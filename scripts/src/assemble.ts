// Builds the root package's `dist` from the four packages, so that a git URL installs all entries
// on one copy of core.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const PACKAGES = ['core', 'express', 'koa', 'schema']
const CORE_IMPORT = /(from |import\()(['"])@pooled-json\/core(\/internal)?\2/g

function withRelativeCore(code: string, file: string): string {
  const core = relative(dirname(file), join(ROOT, 'dist', 'core')).replaceAll(sep, posix.sep)
  return code.replace(CORE_IMPORT, (_match, keyword: string, quote: string, internal?: string) => {
    return `${keyword}${quote}${core}/${internal ? 'internal' : 'index'}.js${quote}`
  })
}

rmSync(join(ROOT, 'dist'), { recursive: true, force: true })
for (const name of PACKAGES) {
  const folder = join(ROOT, 'packages', name)
  copyFileSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'))
  for (const file of readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })) {
    if (!/\.(js|d\.ts)$/.test(file)) continue
    const target = join(ROOT, 'dist', name, file)
    const code = readFileSync(join(folder, 'dist', file), 'utf8')
    mkdirSync(dirname(target), { recursive: true })
    writeFileSync(target, withRelativeCore(code, target))
  }
}
