import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { defineConfig } from 'vitest/config'
import { ROOT } from './support/child.js'

/**
 * These do not depend on how much a process has serialized, so they share workers, and with them the
 * loaded and optimized libraries. Each other file starts in a new process, as a server does.
 */
const SHARING = ['{compress,limits,openapi,project,schema,stream}/*.test.js']
const INSTALL = ['install/*.test.js']
const SOURCES = [
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/src`),
  ...['packages/core/kernel', 'packages/compression/encoder', 'benchmarks/src', 'examples/src'],
].map((folder) => join(ROOT, folder))

const project = (options) => ({
  test: {
    setupFiles: ['support/setup.js'],
    maxWorkers: availableParallelism(),
    // The built packages run as Node loads them, not through Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
    execArgv: ['--expose-gc'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    ...options,
  },
})

export default defineConfig({
  // No test imports a source file, so the watcher must be told of them.
  plugins: [{ name: 'watch sources', configureServer: ({ watcher }) => void watcher.add(SOURCES) }],
  test: {
    globalSetup: ['support/build.js'],
    forceRerunTriggers: SOURCES.map((folder) => `${folder}/**`),
    projects: [
      project({ name: 'shared', include: SHARING, isolate: false }),
      project({ name: 'fresh', include: ['*/*.test.js'], exclude: [...SHARING, ...INSTALL] }),
      project({ name: 'install', include: INSTALL }),
    ],
  },
})
