import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['**/*.test.js'],
    setupFiles: ['support/setup.js'],
    maxWorkers: availableParallelism(),
    // The built packages run as Node loads them, not through Vite's transform.
    server: { deps: { external: [/\/dist\//] } },
    execArgv: ['--expose-gc'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
})
