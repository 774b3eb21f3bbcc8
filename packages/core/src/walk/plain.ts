import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  MOST_FIELDS,
  OPEN,
  OPEN_LIST,
  OPEN_OBJECT,
} from '../tape/format.js'
import { NOT_PUT, put, putKey, putScalar } from '../tape/tape.js'
import { TAKES_ANY_ITEM, TAKES_ANY_PROPERTY } from '../value/guide.js'
import { isEnumerableInPlace, isScalarWrapper } from '../value/resolve.js'
import { writeAny, writeContainer, writeConverted, writeEntry } from './general.js'
import { follow, type Key, NONE, ROOT } from './keys.js'
import { Frame, type Walk } from './walk.js'

// These are the hot loops (the walker's optimized inner loops) for values that no schema describes. They hand every
// rare case to `general.ts`. `at` is the position on the tape, and `head` refers to the key's cached bytes, or is 0 if
// there are none. `place` is the trie node of the key that holds the value, and `depth` counts the containers around
// it.

type Properties = Record<string, unknown>

/** Writes the value of a property or item, which the caller has already read. */
export function writeValue(
  walk: Walk,
  at: number,
  head: number,
  place: Key,
  key: string | number,
  value: unknown,
  depth: number,
): number {
  if (typeof value === 'object' && value !== null) {
    return writeObject(walk, at, head, place, key, value, (value as Properties).toJSON, depth)
  }
  const after = putScalar(walk, at, head, head === 0 ? TAKES_ANY_ITEM : TAKES_ANY_PROPERTY, value)
  return after === NOT_PUT ? writeAny(walk, at, head, undefined, key, value, depth) : after
}

/** Writes an object or an array whose `toJSON` property the caller has already read. */
export function writeObject(
  walk: Walk,
  start: number,
  head: number,
  place: Key,
  key: string | number,
  value: object,
  toJSON: unknown,
  depth: number,
): number {
  const isList = Array.isArray(value)
  if (typeof toJSON === 'function' || (!isList && isScalarWrapper(value))) {
    return writeConverted(walk, start, head, undefined, key, value, toJSON, depth)
  }
  if (!walk.descend(value, undefined, depth))
    return writeContainer(walk, start, head, undefined, value, depth)
  const at = start > walk.limit ? walk.flush(start) : start
  if (!isList) return writeProperties(walk, at, head, place, value, depth)
  return writeItems(
    walk,
    put(at, head | OPEN, OPEN_LIST),
    place,
    value,
    0,
    walk.lengthOf(value),
    depth,
  )
}

/** Writes the items of an array from index `from` on, and closes the array. */
export function writeItems(
  walk: Walk,
  start: number,
  place: Key,
  list: readonly unknown[],
  from: number,
  length: number,
  depth: number,
): number {
  let at = start
  let index = from
  try {
    for (; index < length; index++) {
      at = writeValue(walk, at, 0, place, index, list[index], depth + 1)
      if (at > walk.limit) at = walk.checkpoint(at)
    }
  } catch (thrown) {
    walk.leave(depth, new Frame(list, undefined, undefined, length, index + 1))
    throw thrown
  }
  return walk.close(at, CLOSE_LIST)
}

/** Opens an object, writes its properties and closes it. */
export function writeProperties(
  walk: Walk,
  start: number,
  head: number,
  place: Key,
  object: object,
  depth: number,
): number {
  // This snapshot decides which keys are written, even if a getter adds, deletes or hides one, or a key is inherited.
  const keys = Object.keys(object)
  let at = put(start, head | OPEN, OPEN_OBJECT)
  if (keys.length === 0) return walk.close(at, CLOSE_OBJECT)
  if (keys.length > MOST_FIELDS) return writeByLookup(walk, at, object, keys, 0, NONE, depth)
  if (place.first.name !== keys[0]) place.first = follow(ROOT, keys, 0)
  let key = place.first
  if (key === NONE || !isEnumerableInPlace(object))
    return writeByLookup(walk, at, object, keys, 0, key, depth)
  let previous = ROOT
  let index = 0
  try {
    // Inside `for…in`, V8 reads a property by its position in the object, which avoids a lookup by key.
    for (const name in object) {
      if (index === keys.length || name !== keys[index]) break
      if (key.name !== name) key = follow(previous, keys, index)
      if (key === NONE) break
      at = writeValue(walk, at, key.head, key, name, (object as Properties)[name], depth + 1)
      previous = key
      key = key.next
      index++
    }
  } catch (thrown) {
    walk.leave(depth, new Frame(object, keys, undefined, keys.length, index + 1))
    throw thrown
  }
  if (index === keys.length) return walk.close(at, CLOSE_OBJECT)
  return writeByLookup(walk, at, object, keys, index, NONE, depth)
}

/**
 * Writes the properties from index `from` on, and closes the object. This slower loop handles objects in dictionary
 * mode, Proxies, and keys that are not learned, which go on the tape as text. `first` is the trie node of
 * `keys[from]`, or `NONE`.
 */
function writeByLookup(
  walk: Walk,
  start: number,
  object: object,
  keys: readonly string[],
  from: number,
  first: Key,
  depth: number,
): number {
  const frame = new Frame(object, keys, undefined, keys.length, from)
  let at = start
  let key = first
  try {
    while (frame.next < keys.length) {
      const name = keys[frame.next++]!
      const value = (object as Properties)[name]
      if (key !== NONE) {
        at = writeValue(walk, at, key.head, key, name, value, depth + 1)
        if (frame.next === keys.length) break
        key = key.next.name === keys[frame.next] ? key.next : follow(key, keys, frame.next)
      } else if (typeof value === 'string' || typeof value === 'number') {
        at = writeValue(walk, putKey(walk, at, name), 0, ROOT, name, value, depth + 1)
      } else at = writeEntry(walk, at, frame, name, value, depth + 1)
      if (at > walk.limit) at = walk.checkpoint(at)
    }
  } catch (thrown) {
    walk.leave(depth, frame)
    throw thrown
  }
  return walk.close(at, CLOSE_OBJECT)
}
