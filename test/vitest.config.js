import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

/**
 * These do not depend on how much a process has serialized, so they share workers, and with them the
 * loaded and optimized libraries. Each other file starts in a new process, as a server does.
 */
const SHARING = ['{compress,limits,openapi,project,schema,stream}/*.test.js']
const INSTALL = ['install/*.test.js']

export default defineConfig({
  test: {
    projects: [
      { extends: true, test: { name: 'shared', include: SHARING, isolate: false } },
      {
        extends: true,
        test: { name: 'fresh', include: ['*/*.test.js'], exclude: [...SHARING, ...INSTALL] },
      },
      { extends: true, test: { name: 'install', include: INSTALL } },
    ],
    setupFiles: ['support/setup.js'],
    maxWorkers: availableParallelism(),
    // The built packages run as Node loads them, not through Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
    execArgv: ['--expose-gc'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
})
