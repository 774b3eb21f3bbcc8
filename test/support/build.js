// The tests run on the built packages. So Vitest builds before each run, however it was started.

import { execSync } from 'node:child_process'
import { ROOT } from './child.js'

const build = () => execSync('npm run --silent build', { cwd: ROOT, stdio: 'inherit' })

export function setup(project) {
  // `pnpm test` has just built.
  if (process.env.npm_lifecycle_event !== 'test') build()
  project.onTestsRerun(() => {
    try {
      build()
    } catch {
      console.error('The build failed, so these results are those of the last one that succeeded.')
    }
  })
}
