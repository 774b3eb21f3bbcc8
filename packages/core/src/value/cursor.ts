import { types } from 'node:util'

/** What a stream writes as a list, one item at a time. */
export type CursorSource = AsyncIterable<unknown> | Iterator<unknown>

/**
 * Whether a value is an async iterable, or a synchronous iterator such as a generator. A Set or a
 * Map is iterable but is no iterator, and stays as `JSON.stringify` writes it.
 */
export function isCursor(value: object): value is CursorSource {
  if (Symbol.asyncIterator in value) return isAsync(value)
  if (!(Symbol.iterator in value) || Array.isArray(value) || types.isBoxedPrimitive(value)) {
    return false
  }
  return 'next' in value && typeof value.next === 'function'
}

export function isAsync(value: object): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === 'function'
}
