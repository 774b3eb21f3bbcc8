// Lets the build skip a step whose inputs have not changed.

import { createHash } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'

/** A hash of the names and the contents of these files, and of all files in these folders. */
export function fingerprintOf(paths: readonly string[]): string {
  const hash = createHash('sha256')
  function add(path: string): void {
    if (statSync(path).isFile()) hash.update(`${path}\0`).update(readFileSync(path))
    else for (const name of readdirSync(path).sort()) add(join(path, name))
  }
  for (const path of paths) add(path)
  return hash.digest('hex')
}

/** Gives the text that `make` gave for the same fingerprint, as kept in `file`, or else calls `make`. */
export async function cached(
  file: string,
  fingerprint: string,
  make: () => Promise<string>,
): Promise<string> {
  const kept = existsSync(file) ? readFileSync(file, 'utf8') : ''
  if (kept.startsWith(fingerprint)) return kept.slice(fingerprint.length)
  // A step that fails halfway must not count as done for the inputs before.
  rmSync(file, { force: true })
  const text = await make()
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, fingerprint + text)
  return text
}
