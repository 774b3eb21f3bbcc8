import { isObject, peek } from '../value/peek.js'

// These functions inspect a value cheaply, so that `choice.ts` can guess the faster strategy. None of them runs a
// getter or a `toJSON`.

/** An object with more keys than this is treated as a record, and not as an envelope around the records. */
const WIDEST_ENVELOPE = 6
/** Records are expected at most this deep, as in `{ data: { rows: [row] } }`. */
const DEEPEST_RECORD = 4
const MOST_PROPERTIES_SEARCHED = 300
/** Values of one kind (see `kindOf`) are searched again after this many had no `toJSON` at the remembered path. */
const SEARCH_EVERY = 256
const KINDS = 1024
/** A value whose shared references double its output at each level exceeds the size limit at about twice this depth. */
const SUSPECT_DEPTH = 12

/** The path to a nested value. Each number is an index into an array, or into the `Object.keys` of an object. */
type Path = readonly number[]

/**
 * For each kind of value, `paths` holds where a search last found a `toJSON`, and `misses` counts the values for
 * which no remembered path led to one.
 */
const paths = new Map<number, Path>()
const misses = new Uint8Array(KINDS)
/** The number of keys that inspections have listed with `Object.keys`, which is most of their cost. */
export let keysListed = 0

/**
 * Guesses whether a value contains a Date or another object with `toJSON`. A search costs as much as serializing
 * 10 KB, so this usually checks only the path at which an earlier value of the same kind had one.
 */
export function holdsToJson(root: unknown): boolean {
  const kind = kindOf(root)
  const known = paths.get(kind)
  if (known !== undefined && hasToJson(valueAt(root, known))) return true
  if (misses[kind]!++ % SEARCH_EVERY !== 0) return false
  const found = search(root)
  if (found !== undefined) paths.set(kind, found)
  return found !== undefined
}

/** Whether following the last property or item at each level leads deep, as in a value that expands without end. */
export function looksBottomless(root: unknown): boolean {
  let value = root
  for (let depth = 0; depth < SUSPECT_DEPTH; depth++) {
    if (!isOpen(value)) return false
    const last = Array.isArray(value) ? value.length - 1 : keysOf(value).at(-1)
    value = last === undefined ? undefined : peek(value, last)
  }
  return true
}

/**
 * Returns a value's kind: a hash of the path to its first record, and of the number and lengths of that record's
 * keys.
 */
function kindOf(root: unknown): number {
  let hash = 0
  let value = root
  for (let depth = 0; depth < DEEPEST_RECORD && isOpen(value); depth++) {
    const container: object = value
    hash = Math.imul(hash + 1, 31)
    if (Array.isArray(container)) {
      value = peek(container, 0)
      continue
    }
    const keys = keysOf(container)
    const first = Math.max(keys.length - WIDEST_ENVELOPE, 0)
    value = undefined
    hash += keys.length
    for (let n = keys.length - 1; n >= first; n--) {
      hash = Math.imul(hash + keys[n]!.length, 31)
      if (first === 0 && !isObject(value)) value = peek(container, keys[n]!)
    }
  }
  return hash & (KINDS - 1)
}

function search(root: unknown): Path | undefined {
  const found: [unknown, Path][] = [[root, []]]
  let left = MOST_PROPERTIES_SEARCHED
  for (const [value, path] of found) {
    if (hasToJson(value)) return path
    if (!isOpen(value)) continue
    const keys = Array.isArray(value) ? [0, 1] : keysOf(value)
    for (let n = 0; n < keys.length && left > 0; n++, left--) {
      const child = peek(value, keys[n]!)
      if (isObject(child)) found.push([child, [...path, n]])
    }
  }
  return undefined
}

function valueAt(root: unknown, path: Path): unknown {
  let value = root
  for (const index of path) {
    if (!isOpen(value)) return undefined
    value = peek(value, Array.isArray(value) ? index : (keysOf(value)[index] ?? ''))
  }
  return value
}

function hasToJson(value: unknown): boolean {
  return isObject(value) && 'toJSON' in value
}

function keysOf(object: object): string[] {
  const keys = Object.keys(object)
  keysListed += keys.length
  return keys
}

/** Whether to look inside a value. Typed arrays are skipped, as `Object.keys` would make a string for each index. */
function isOpen(value: unknown): value is object {
  return isObject(value) && !ArrayBuffer.isView(value)
}
