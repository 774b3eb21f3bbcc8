import {
  CLOSE_LIST,
  CLOSE_OBJECT,
  GAP,
  LEAD,
  NULL,
  OPEN,
  OPEN_LIST,
  OPEN_OBJECT,
  PIECE,
  STRING,
  TAIL,
} from '../tape/format.js'
import { NOT_PUT, put, putInstant, putKey, putScalar, putText, putVerbatim } from '../tape/tape.js'
import { isCursor } from '../value/cursor.js'
import { INSTANT } from '../value/date.js'
import {
  type Guide,
  type Layout,
  readProperty,
  TAKES_ANY_ITEM,
  TAKES_DATE,
  TAKES_STRING,
} from '../value/guide.js'
import { callToJson, settle, toJsonOf, Verbatim } from '../value/resolve.js'
import { writeDeclaredItems, writeFields } from './declared.js'
import { fieldsOf, isLinked } from './fields.js'
import { ROOT } from './keys.js'
import { writeItems, writeProperties } from './plain.js'
import { Frame, SHALLOW, type Walk } from './walk.js'

// This is the walker's general path, which handles every case: `toJSON`, options, schema guides, cursors, and keys
// that are not cached in the kernel. It hands each container back to a hot loop (`plain.ts`, `declared.ts`) if it can.

type Properties = Record<string | number, unknown>

/** Writes a property or item of any type. `head` refers to its key, if it has one. */
export function writeAny(
  walk: Walk,
  at: number,
  head: number,
  guide: Guide | undefined,
  key: string | number,
  value: unknown,
  depth: number,
): number {
  // Strings are checked first, because most batches end at a string that did not fit.
  if (typeof value === 'string' && (guide === undefined || guide.takes & TAKES_STRING)) {
    return writeLongString(walk, at, head, value, depth)
  }
  return writeConverted(walk, at, head, guide, key, value, toJsonOf(value), depth)
}

/** Like `writeAny`, for a value whose `toJSON` property the caller has already read. */
export function writeConverted(
  walk: Walk,
  at: number,
  head: number,
  guide: Guide | undefined,
  key: string | number,
  original: unknown,
  toJSON: unknown,
  depth: number,
): number {
  const converted = convert(walk, guide, key, original, toJSON, depth)
  const takesDate = guide === undefined || (guide.takes & TAKES_DATE) !== 0
  if (converted === INSTANT && takesDate) return putInstant(at, head)
  const value = settle(walk.settings, undefined, key, original, converted, guide)
  if (value === undefined && typeof key === 'string') return at
  return writeSettled(walk, at, head, guide, value, depth)
}

export function convert(
  walk: Walk,
  guide: Guide | undefined,
  key: string | number,
  value: unknown,
  toJSON: unknown,
  depth: number,
): unknown {
  if (typeof toJSON !== 'function') return value
  walk.isAtUndeclared = depth > 0 && guide?.isDeclared !== true
  const converted = callToJson(toJSON, value, key)
  walk.isAtUndeclared = false
  if (converted !== INSTANT && (guide !== undefined || depth >= SHALLOW))
    walk.noteConverted(converted, depth)
  return converted
}

/** Writes one property or item of a frame's container, with its key and its indentation. */
export function writeEntry(
  walk: Walk,
  start: number,
  { container, layout }: Frame,
  key: string | number,
  original: unknown,
  depth: number,
): number {
  const { settings } = walk
  const guide = layout?.guideFor(key)
  const converted = convert(walk, guide, key, original, toJsonOf(original), depth)
  const value = settle(settings, container as object, key, original, converted, guide)
  if (settings.replacer !== undefined && value !== converted) {
    walk.streaming?.watch(converted)
    if (depth >= SHALLOW) walk.noteConverted(value, depth)
  }
  if (value === undefined && typeof key === 'string') return start
  const indents = settings.gap !== ''
  let at = indents ? putText(walk, start, LEAD, `\n${settings.gap.repeat(depth)}`) : start
  if (typeof key === 'string') {
    at = putKey(walk, at, key)
    if (indents) at = putText(walk, at, GAP, ' ')
  }
  walk.isEmpty = false
  return writeSettled(walk, at, 0, guide, value, depth)
}

/** Writes a value that `settle` returned. `undefined` becomes `null`, as in an array. */
export function writeSettled(
  walk: Walk,
  at: number,
  head: number,
  guide: Guide | undefined,
  value: unknown,
  depth: number,
): number {
  if (typeof value === 'object' && value !== null) {
    if (value instanceof Verbatim) return putVerbatim(walk, at, head, value.text)
    return writeContainer(walk, at, head, guide, value, depth)
  }
  const after = putScalar(walk, at, head, TAKES_ANY_ITEM, value)
  if (after !== NOT_PUT) return after
  if (value === INSTANT) return putInstant(at, head)
  if (typeof value === 'string') return writeLongString(walk, at, head, value, depth)
  return Number.isFinite(value) ? putVerbatim(walk, at, head, `${value}`) : put(at, head | NULL, 0)
}

/** Writes a string that does not fit in the rest of the current batch. */
function writeLongString(
  walk: Walk,
  start: number,
  head: number,
  text: string,
  depth: number,
): number {
  let at: number
  if (text.length <= walk.mostUnits) at = putText(walk, start, head | STRING, text)
  else {
    walk.expect(text.length)
    at = putText(walk, start, head | LEAD, '"')
    if (walk.streaming) walk.pause(at, depth, new Frame(text, undefined, undefined, text.length, 0))
    at = putText(walk, putText(walk, at, PIECE, text), TAIL, '"')
  }
  return at > walk.limit ? walk.checkpoint(at) : at
}

export function writeContainer(
  walk: Walk,
  start: number,
  head: number,
  guide: Guide | undefined,
  container: object,
  depth: number,
): number {
  const isArray = Array.isArray(container)
  const isStreamed = walk.streaming !== undefined && isStreamedList(walk, container, depth)
  const layout = guide?.enter(container, isArray || isStreamed)
  const isHot = walk.descend(container, layout, depth) && walk.isPlain
  let at = start > walk.limit ? walk.flush(start) : start
  if (isStreamed) openCursor(walk, at, head, layout, container, depth)
  if (isArray) {
    const length = Math.min(walk.lengthOf(container), layout?.mostItems ?? Number.MAX_SAFE_INTEGER)
    const frame = new Frame(container, undefined, layout, length, 0)
    return open(walk, put(at, head | OPEN, OPEN_LIST), frame, depth)
  }
  if (isHot && layout === undefined) return writeProperties(walk, at, head, ROOT, container, depth)
  const fields = isHot ? fieldsOf(layout, container, false) : undefined
  if (fields && isLinked(fields)) return writeFields(walk, at, head, fields, container, depth)
  const keys = keysToWrite(walk, container, layout)
  at = put(at, head | OPEN, OPEN_OBJECT)
  return open(walk, at, new Frame(container, keys, layout, keys.length, 0), depth)
}

function keysToWrite(walk: Walk, object: object, layout: Layout | undefined): readonly string[] {
  const allowed = walk.settings.allowedKeys
  if (layout === undefined) return allowed ?? Object.keys(object)
  const keys = layout.keys(object)
  return allowed?.filter((key) => keys.includes(key)) ?? keys
}

function open(walk: Walk, at: number, frame: Frame, depth: number): number {
  walk.isEmpty = true
  if (depth >= walk.ceiling) walk.pause(at, depth, frame)
  return writeRest(walk, at, frame, depth)
}

/** Writes the remaining properties or items of a frame, and closes its container. */
export function writeRest(walk: Walk, start: number, frame: Frame, depth: number): number {
  const { keys, layout, length } = frame
  const container = frame.container as Properties
  if (keys === undefined && walk.isPlain) {
    const list = frame.container as unknown[]
    if (layout === undefined) return writeItems(walk, start, ROOT, list, frame.next, length, depth)
    const fields = fieldsOf(layout, list, true)
    if (fields) return writeDeclaredItems(walk, start, fields, list, frame.next, length, depth)
  }
  let at = start
  try {
    while (frame.next < length) {
      const index = frame.next++
      const key = keys === undefined ? index : keys[index]!
      const value =
        layout === undefined || typeof key === 'number'
          ? container[key]
          : readProperty(container, key)
      at = writeEntry(walk, at, frame, key, value, depth + 1)
      if (at > walk.limit) at = walk.checkpoint(at)
    }
  } catch (thrown) {
    walk.leave(depth, frame)
    throw thrown
  }
  return close(walk, at, keys === undefined ? CLOSE_LIST : CLOSE_OBJECT, depth)
}

export function close(walk: Walk, at: number, bracket: number, depth: number): number {
  const { gap } = walk.settings
  const indents = gap !== '' && !walk.isEmpty
  walk.isEmpty = false
  return walk.close(indents ? putText(walk, at, GAP, `\n${gap.repeat(depth)}`) : at, bracket)
}

function isStreamedList(walk: Walk, container: object, depth: number): boolean {
  return isCursor(container) || (depth === 0 && walk.streaming!.lines && Array.isArray(container))
}

/** Opens a cursor and pauses. The walker may have to wait between its items, so `resume.ts` writes all of them. */
function openCursor(
  walk: Walk,
  at: number,
  head: number,
  layout: Layout | undefined,
  list: object,
  depth: number,
): never {
  const streaming = walk.streaming!
  const frame = new Frame(list, undefined, layout, Number.POSITIVE_INFINITY, 0)
  frame.items = streaming.itemsOf(isCursor(list) ? list : Array.prototype.values.call(list))
  walk.isEmpty = true
  walk.pause(depth > 0 || !streaming.lines ? put(at, head | OPEN, OPEN_LIST) : at, depth, frame)
}
