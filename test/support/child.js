import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export function run(command, args, options) {
  return promisify(execFile)(command, args, {
    timeout: 240_000,
    maxBuffer: 1 << 26,
    ...options,
  }).catch((error) => {
    throw Object.assign(error, { message: `${error.message}\n${error.stdout}` })
  })
}

/** Runs a file of `fixtures` in its own process, and returns the JSON that it prints. */
export async function runFixture(name, { flags = [], args = [], env, timeout = 100_000 } = {}) {
  const file = fileURLToPath(new URL(`../fixtures/${name}.js`, import.meta.url))
  const options = { timeout, env: { ...process.env, ...env } }
  return JSON.parse((await run(process.execPath, [...flags, file, ...args], options)).stdout)
}
