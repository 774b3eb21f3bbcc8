// Builds the `dist` of the five scoped packages, and that of the root package, in which a git URL
// installs all entries on one copy of core. The compiler has written the declarations already.

import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { bundle } from './bundle.js'
import { cached, fingerprintOf } from './cache.js'
import { writeDeclarations } from './declarations.js'
import { compileEncoder, compileKernel } from './webassembly.js'

/** Modules are named here as `package/module`. */
type Modules = Readonly<Record<string, string>>

const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const PACKAGES = join(ROOT, 'packages')
const HTTP: Modules = { '@pooled-json/http': 'http/index' }
const COMPRESSION: Modules = {
  ...HTTP,
  '@pooled-json/compression/for-adapters': 'compression/for-adapters',
}
const RESPONSES: Modules = { '@pooled-json/http/responses': 'http/responses' }
const CORE: Modules = {
  '@pooled-json/core': 'core/index',
  '@pooled-json/core/for-adapters': 'core/for-adapters',
  '@pooled-json/core/for-schemas': 'core/for-schemas',
}

/** A change to the build itself, to a tool or to the version outdates all that was built. */
const TOOLS = fingerprintOf(
  [
    'scripts/src',
    'pnpm-lock.yaml',
    'package.json',
    'tsconfig.base.json',
    'tsconfig.packages.json',
    'LICENSE',
  ].map((path) => join(ROOT, path)),
)

/** `inputs` are paths in the package `name`, and the first names the module. */
function webAssembly(
  name: string,
  inputs: readonly string[],
  compile: (folder: string) => Promise<string>,
): Promise<string> {
  const folder = join(PACKAGES, name)
  const fingerprint = TOOLS + fingerprintOf(inputs.map((path) => join(folder, path)))
  return cached(join(folder, `.cache/${inputs[0]}.txt`), fingerprint, () => compile(folder))
}

const constants = {
  POOLED_JSON_VERSION: JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
  KERNEL_BASE64: await webAssembly('core', ['kernel', 'src/tape/format.ts'], compileKernel),
  ENCODER_BASE64: await webAssembly('compression', ['encoder'], compileEncoder),
}

function sourcesOf(modules: Modules): Modules {
  const sourceOf = (module: string): string => join(PACKAGES, `${module.replace('/', '/src/')}.ts`)
  return Object.fromEntries(Object.entries(modules).map(([key, to]) => [key, sourceOf(to)]))
}

async function buildPackage(folder: string, entries: Modules, inlined: Modules): Promise<void> {
  const outDir = join(folder, 'dist')
  const modules = [...Object.values(entries), ...Object.values(inlined)]
  const names = [...new Set(modules.map((module) => module.split('/')[0]!))]
  const inputs = names.flatMap((name) =>
    ['src', '.cache/types'].map((path) => join(PACKAGES, name, path)),
  )
  const stamp = join(folder, '.cache/built.txt')
  if (!existsSync(outDir)) rmSync(stamp, { force: true })
  await cached(stamp, TOOLS + fingerprintOf(inputs) + JSON.stringify(constants), async () => {
    rmSync(outDir, { recursive: true, force: true })
    if (folder !== ROOT) copyFileSync(join(ROOT, 'LICENSE'), join(folder, 'LICENSE'))
    await bundle({ outDir, entries: sourcesOf(entries), inlined: sourcesOf(inlined), constants })
    writeDeclarations(PACKAGES, names, outDir, entries, inlined)
    return ''
  })
}

const inCore = ['index', 'for-adapters', 'for-schemas'].map((name) => [name, `core/${name}`])
const inRoot = ['core', 'compression', 'express', 'koa', 'schema'].map((name) => [
  `${name}/index`,
  `${name}/index`,
])
await Promise.all([
  buildPackage(join(PACKAGES, 'core'), Object.fromEntries(inCore), {}),
  buildPackage(join(PACKAGES, 'compression'), { index: 'compression/index' }, HTTP),
  buildPackage(join(PACKAGES, 'express'), { index: 'express/index' }, COMPRESSION),
  buildPackage(join(PACKAGES, 'koa'), { index: 'koa/index' }, COMPRESSION),
  buildPackage(join(PACKAGES, 'schema'), { index: 'schema/index' }, RESPONSES),
  buildPackage(ROOT, Object.fromEntries(inRoot), { ...CORE, ...COMPRESSION, ...RESPONSES }),
])
