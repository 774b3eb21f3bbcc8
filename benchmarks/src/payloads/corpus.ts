import { readdirSync, readFileSync, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Payload } from './generated.js'
import { times } from './random.js'

/** Each document is parsed several times, so that no operation meets the objects of the last. */
const COPIES = 3
const UTF16_MARKS = new Map([
  [0xfffe, 'utf-16le'],
  [0xfeff, 'utf-16be'],
])

/** Reads a JSON file, or all `.json` files of a folder. */
export function readCorpus(path: string): Payload[] {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (stats === undefined) throw new Error(`--corpus: ${path} does not exist`)
  if (!stats.isDirectory()) return [readDocument(path)]
  const names = readdirSync(path).filter((name) => /\.json$/i.test(name))
  if (names.length === 0) throw new Error(`--corpus: ${path} holds no .json file`)
  return names.sort().map((name) => readDocument(join(path, name)))
}

/** Drops a byte-order mark. Replacing bad bytes would time other text than the file's. */
function decode(bytes: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const cause = 'it may be in a legacy encoding such as Windows-1252'
    throw new Error(`it is not valid ${encoding.toUpperCase()}; ${cause}, so save it as UTF-8`)
  }
}

function readDocument(file: string): Payload {
  try {
    const bytes = readFileSync(file)
    const encoding = bytes.length < 2 ? undefined : UTF16_MARKS.get(bytes.readUInt16BE(0))
    const text = decode(bytes, encoding ?? 'utf-8')
    return { name: basename(file), values: times(COPIES, () => JSON.parse(text)), isHeadline: true }
  } catch (error) {
    throw new Error(`--corpus: ${file} is not JSON: ${(error as Error).message}`)
  }
}
