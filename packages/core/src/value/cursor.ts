import { types } from 'node:util'

/** A cursor is a source of items, such as a database cursor, that a JSON stream writes as an array, item by item. */
export type CursorSource = AsyncIterable<unknown> | Iterator<unknown>

/**
 * Whether a value is an async iterable, or a synchronous iterator such as a generator. A Set or a Map is iterable but
 * is not an iterator, so it is written as `JSON.stringify` writes it.
 */
export function isCursor(value: object): value is CursorSource {
  if (Symbol.asyncIterator in value) return isAsync(value)
  if ('_readableState' in value) return objectModeOf(value) === true
  if (!(Symbol.iterator in value) || Array.isArray(value) || types.isBoxedPrimitive(value)) {
    return false
  }
  return 'next' in value && typeof value.next === 'function'
}

/** Whether a stream is in object mode. Streams from version 2 of readable-stream lack `readableObjectMode`. */
export function objectModeOf(stream: object): boolean | undefined {
  const { readableObjectMode, _readableState: state } = stream as Record<
    string,
    { objectMode?: boolean } | undefined
  >
  return (readableObjectMode as boolean | undefined) ?? state?.objectMode
}

export function isAsync(value: object): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === 'function'
}
