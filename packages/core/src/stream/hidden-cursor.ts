import { isCursor } from '../value/cursor.js'
import { isObject, peek } from '../value/peek.js'

/**
 * Whether `data`, the parsed JSON of `value`, may have a cursor written as an object, without its rows.
 * No getter or `toJSON` is run, so what those gave is judged by its JSON: an iterator or a web stream
 * comes out as `{}`, and a Node stream or a driver's cursor with the `_events` of an emitter.
 */
export function mayHideCursor(value: unknown, data: unknown): boolean {
  if (!isObject(data)) return false
  const holder = isObject(value) ? value : undefined
  if (holder !== undefined && isCursor(holder)) return true
  const keys = Object.keys(data)
  const isComputed = holder === undefined || 'toJSON' in holder
  if (isComputed && !Array.isArray(data) && (keys.length === 0 || '_events' in data)) return true
  return keys.some((key) => mayHideCursor(holder && peek(holder, key), Reflect.get(data, key)))
}
