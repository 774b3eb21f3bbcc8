import { CLOSE_LIST, CLOSE_OBJECT, OPEN, OPEN_LIST, OPEN_OBJECT } from '../tape/format.js'
import { NOT_PUT, put, putScalar } from '../tape/tape.js'
import { isEnumerableInPlace, isScalarWrapper } from '../value/resolve.js'
import { type Field, type Fields, isLinked, isUnpolluted } from './fields.js'
import { writeAny, writeContainer, writeConverted, writeRest } from './general.js'
import { Frame, type Walk } from './walk.js'

// These are the hot loops (the walker's optimized inner loops) for containers whose keys or item schema are fixed by a
// schema. They hand every rare case to `general.ts`.

type Properties = Record<string, unknown>

const { hasOwnProperty: hasOwn } = Object.prototype

/** Writes the value of a property or item, which the caller has already read. */
export function writeDeclared(
  walk: Walk,
  at: number,
  field: Field,
  key: string | number,
  value: unknown,
  depth: number,
): number {
  if (typeof value === 'object' && value !== null) {
    return writeDeclaredObject(walk, at, field, key, value, (value as Properties).toJSON, depth)
  }
  const after = putScalar(walk, at, field.head, field.takes, value)
  return after === NOT_PUT ? writeAny(walk, at, field.head, field.guide, key, value, depth) : after
}

/** Writes an object or an array whose `toJSON` property the caller has already read. */
export function writeDeclaredObject(
  walk: Walk,
  start: number,
  field: Field,
  key: string | number,
  value: object,
  toJSON: unknown,
  depth: number,
): number {
  const { head, guide } = field
  const isList = Array.isArray(value)
  if (typeof toJSON === 'function' || (!isList && isScalarWrapper(value))) {
    return writeConverted(walk, start, head, guide, key, value, toJSON, depth)
  }
  let fields = isList ? field.list : field.record
  if (fields === undefined) fields = field.learn(value, isList)
  if (fields === null || !isLinked(fields) || !walk.descend(value, fields.layout, depth)) {
    return writeContainer(walk, start, head, guide, value, depth)
  }
  const at = start > walk.limit ? walk.flush(start) : start
  if (!isList) return writeFields(walk, at, head, fields, value, depth)
  const length = walk.lengthOf(value)
  return writeDeclaredItems(walk, put(at, head | OPEN, OPEN_LIST), fields, value, 0, length, depth)
}

/** Writes the items of an array from index `from` on, and closes the array. */
export function writeDeclaredItems(
  walk: Walk,
  start: number,
  { all, layout }: Fields,
  list: readonly unknown[],
  from: number,
  length: number,
  depth: number,
): number {
  const field = all[0]!
  let at = start
  let index = from
  try {
    for (; index < length; index++) {
      at = writeDeclared(walk, at, field, index, list[index], depth + 1)
      if (at > walk.limit) at = walk.checkpoint(at)
    }
  } catch (thrown) {
    walk.leave(depth, new Frame(list, undefined, layout, length, index + 1))
    throw thrown
  }
  return walk.close(at, CLOSE_LIST)
}

/** Opens an object, writes its declared properties and closes it. */
export function writeFields(
  walk: Walk,
  start: number,
  head: number,
  fields: Fields,
  object: object,
  depth: number,
): number {
  const { all, keys, layout } = fields
  let at = put(start, head | OPEN, OPEN_OBJECT)
  let index = 0
  try {
    // As long as the object's properties are in the schema's order, they are read inside `for…in`. There, V8 reads a
    // property by its position in the object, which avoids a lookup by key.
    if (isEnumerableInPlace(object)) {
      for (const name in object) {
        if (index === all.length || !hasOwn.call(object, name)) break
        const field = all[index]!
        if (name !== field.key) continue
        at = writeDeclared(walk, at, field, name, (object as Properties)[name], depth + 1)
        index++
      }
    }
    if (index < all.length && isUnpolluted(walk, fields)) {
      for (; index < all.length; index++) {
        const field = all[index]!
        at = writeDeclared(walk, at, field, field.key, (object as Properties)[field.key], depth + 1)
      }
    }
  } catch (thrown) {
    walk.leave(depth, new Frame(object, keys, layout, keys.length, index + 1))
    throw thrown
  }
  if (index === all.length) return walk.close(at, CLOSE_OBJECT)
  return writeRest(walk, at, new Frame(object, keys, layout, keys.length, index), depth)
}
