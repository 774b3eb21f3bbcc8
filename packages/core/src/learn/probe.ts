import { isObject, peek } from './peek.js'

/** An object with more keys tells its kind well enough by itself. */
const ENVELOPE_KEYS = 8

/** The member that holds the bulk of an envelope such as `{ data }`, which many routes share. */
export function findBulkKey(object: object, keys: readonly string[]): string | undefined {
  if (keys.length > ENVELOPE_KEYS) return undefined
  let probe: string | undefined
  let largest = 0
  for (const key of keys) {
    const bulk = bulkOf(peek(object, key))
    if (bulk > largest) [probe, largest] = [key, bulk]
  }
  return probe
}

/** Rows with Dates and rows with ISO strings have the same keys, but not the same fastest route. */
export function findDateKey(object: object, keys: readonly string[]): string | undefined {
  return keys.find((key) => isDate(peek(object, key)))
}

function isDate(value: unknown): boolean {
  // A regular expression would keep its last match reachable.
  return (
    value instanceof Date || (typeof value === 'string' && value[4] === '-' && value[10] === 'T')
  )
}

function bulkOf(value: unknown): number {
  if (!isObject(value) || value instanceof Date || ArrayBuffer.isView(value)) return 0
  if (!Array.isArray(value)) return 1 + Object.keys(value).length
  return 1 + value.length * (isObject(peek(value, 0)) ? ENVELOPE_KEYS : 1)
}
