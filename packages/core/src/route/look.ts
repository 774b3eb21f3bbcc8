import { isObject, peek } from '../value/peek.js'

// Quick looks at a value, from which its route is guessed. None runs a getter or a `toJSON`.

/** `bulkOf` passes this many containers at most, as in `{ data: { rows: [row] } }`. */
const MOST_STEPS = 5
/** An object with more keys is taken for a record, and not for an envelope around the records. */
const WIDEST_ENVELOPE = 6
/** Shared references that double at each level pass the byte limit at about twice this depth. */
const SUSPECT_DEPTH = 12
const MOST_MEMBERS_SEEN = 300

/** The records that make up most of a value. */
export interface Bulk {
  /** The keys of the first. */
  readonly keys: readonly string[]
  readonly count: number
}

export function bulkOf(root: unknown): Bulk {
  let keys: readonly string[] = []
  let count = 1
  let value = root
  let isInList = false
  for (let step = 0; step < MOST_STEPS && isOpen(value); step++) {
    const container: object = value
    if (Array.isArray(container)) {
      if (!isInList) count = container.length
      isInList = true
      value = peek(container, 0)
      continue
    }
    keys = Object.keys(container)
    if (isInList || keys.length > WIDEST_ENVELOPE) break
    const members = keys.map((key) => peek(container, key))
    value = members.find(Array.isArray) ?? members.find(isOpen)
  }
  return { keys, count }
}

/** Whether a Date or another object with `toJSON` stands among the first members of a value. */
export function meetsToJson(root: unknown): boolean {
  const found = [root]
  let left = MOST_MEMBERS_SEEN
  for (const value of found) {
    if (!isObject(value)) continue
    if ('toJSON' in value) return true
    if (left <= 0 || !isOpen(value)) continue
    for (const key of Array.isArray(value) ? [0, 1] : Object.keys(value).slice(0, left)) {
      found.push(peek(value, key))
      left--
    }
  }
  return false
}

/** Whether the last members nest deeply, as in a value that expands without end. */
export function looksBottomless(root: unknown): boolean {
  let value = root
  for (let depth = 0; depth < SUSPECT_DEPTH; depth++) {
    if (!isOpen(value)) return false
    const last = Array.isArray(value) ? value.length - 1 : Object.keys(value).at(-1)
    value = last === undefined ? undefined : peek(value, last)
  }
  return true
}

/** Listing the keys of a typed array would make a string for each of its items. */
function isOpen(value: unknown): value is object {
  return isObject(value) && !ArrayBuffer.isView(value)
}
