import { BOOLEAN, CLOSE, GAP, LEAD, NULL, OPEN, PIECE, STRING, TAIL } from '../tape/format.js'
import { put, putInstant, putKey, putNumber, putText, putVerbatim, tryText } from '../tape/tape.js'
import { isCursor } from '../value/cursor.js'
import { INSTANT } from '../value/date.js'
import { type Guide, type Layout, readMember, Takes } from '../value/guide.js'
import { applyToJson, callToJson, settle, Verbatim, wrapsScalar } from '../value/resolve.js'
import { compile } from './compile.js'
import {
  declaredItems,
  declaredShape,
  type Field,
  hasKeys,
  isLinked,
  type Shape,
  shapeOf,
} from './shapes.js'
import { Frame, PAUSE, type Walk } from './walk.js'

// The walker reads a value in the order of `JSON.stringify`, and puts it on the tape. `depth`
// counts the containers around a value. When anything is thrown, each loop leaves a frame: for the
// path of an error, or for `resume.ts` to go on from.

type Members = Record<string | number, unknown>

const OPEN_LIST = 0x5b
export const CLOSE_LIST = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d
/** A list shorter than this cannot hold up the refusal of an oversized output for long. */
const UNCHECKED_LENGTHS = 0xffff
const { ABSENT, DATE, FRACTION } = Takes
const { STRING: A_STRING, INTEGER: AN_INTEGER, BOOLEAN: A_BOOLEAN, NULL: A_NULL } = Takes

/** Writes the members of an object that has `shape`, and closes it. */
function writeFields(walk: Walk, object: object, shape: Shape, depth: number): void {
  const { fields } = shape
  let index = 0
  try {
    // Inside `for…in`, the engine reads a member by its place instead of looking its key up. The keys
    // are still those that were listed beforehand, whatever a getter does to the object meanwhile.
    // An object without a prototype is a hash table, and would turn that off for all others.
    if (shape.layout === undefined && object instanceof Object) {
      for (const key in object) {
        if (index === fields.length || key !== fields[index]!.key) break
        writeMember(walk, fields[index]!, key, (object as Members)[key], depth + 1)
        index++
      }
    }
    for (; index < fields.length; index++) {
      const field = fields[index]!
      writeMember(walk, field, field.key!, (object as Members)[field.key!], depth + 1)
    }
  } catch (thrown) {
    leaveFrame(walk, shape, object, index, depth)
    throw thrown
  }
  put(walk, CLOSE, CLOSE_OBJECT)
}

/** Writes the items of a list from `from` on, and closes it. */
export function writeItems(
  walk: Walk,
  list: readonly unknown[],
  items: Field,
  from: number,
  length: number,
  depth: number,
): void {
  let index = from
  try {
    for (; index < length; index++) {
      writeMember(walk, items, index, list[index], depth + 1)
      if (walk.at > walk.limit) walk.checkpoint()
    }
  } catch (thrown) {
    walk.frames[depth] = new Frame(list, undefined, undefined, items, length, index + 1)
    throw thrown
  }
  put(walk, CLOSE, CLOSE_LIST)
}

/** Writes a member that has been read. The usual values go straight on the tape. */
export function writeMember(
  walk: Walk,
  field: Field,
  key: string | number,
  value: unknown,
  depth: number,
): void {
  const { head, takes } = field
  if (typeof value === 'string') {
    if ((takes & A_STRING) !== 0 && tryText(walk, head | STRING, value)) return
  } else if (typeof value === 'number') {
    if ((takes & ((value | 0) === value ? AN_INTEGER : FRACTION)) !== 0) {
      putNumber(walk, head, value)
      return
    }
  } else if (typeof value === 'boolean' || value === null) {
    if ((takes & (value === null ? A_NULL : A_BOOLEAN)) !== 0) {
      put(walk, head | (value === null ? NULL : BOOLEAN), value === true ? 1 : 0)
      return
    }
  } else if (typeof value === 'object') {
    writeObjectMember(walk, field, key, value, (value as Members).toJSON, depth)
    return
  }
  writeOther(walk, field, key, value, depth)
}

/** Writes any member that has been read, with no fast path. */
function writeOther(
  walk: Walk,
  field: Field,
  key: string | number,
  value: unknown,
  depth: number,
): void {
  if (value === undefined && (field.takes & ABSENT) !== 0) return
  writeConverted(walk, field, key, value, applyToJson(value, key), depth)
}

/** Writes a member that is an object, and whose `toJSON` has been read. */
function writeObjectMember(
  walk: Walk,
  field: Field,
  key: string | number,
  value: object,
  toJSON: unknown,
  depth: number,
): void {
  if (typeof toJSON === 'function') {
    walk.isAtUndeclared = field.guide?.isDeclared !== true
    const converted = callToJson(toJSON, value, key)
    walk.isAtUndeclared = false
    if (converted === INSTANT && (field.takes & DATE) !== 0) putInstant(walk, field.head)
    else writeConverted(walk, field, key, value, converted, depth)
  } else if (Array.isArray(value) || !wrapsScalar(value)) {
    writeContainer(walk, field, field.guide, value, depth)
  } else writeConverted(walk, field, key, value, value, depth)
}

function writeConverted(
  walk: Walk,
  field: Field,
  key: string | number,
  original: unknown,
  converted: unknown,
  depth: number,
): void {
  const value = settle(walk.settings, undefined, key, original, converted, field.guide)
  if (value !== undefined || field.key === undefined) {
    writeSettled(walk, field, field.guide, value, depth)
  }
}

/** Writes a member by every rule: any option, a key that the kernel does not hold, any guide. */
export function writeLoosely(
  walk: Walk,
  { container, layout, field }: Frame,
  key: string | number,
  original: unknown,
  depth: number,
): void {
  const { settings } = walk
  const guide = layout?.member(key)
  walk.isAtUndeclared = guide?.isDeclared !== true
  const converted = applyToJson(original, key)
  walk.isAtUndeclared = false
  const value = settle(settings, container as object, key, original, converted, guide)
  if (settings.replacer !== undefined && value !== converted) walk.streaming?.watch(converted)
  if (value === undefined && typeof key === 'string') return
  const indents = settings.gap !== ''
  if (indents) putText(walk, LEAD, `\n${settings.gap.repeat(depth)}`)
  if (typeof key === 'string') {
    putKey(walk, key)
    if (indents) putText(walk, GAP, ' ')
  }
  walk.isEmpty = false
  writeSettled(walk, field!, guide, value, depth)
}

/** Writes what `settle` gave. `undefined` becomes `null`, as in a list. */
export function writeSettled(
  walk: Walk,
  field: Field,
  guide: Guide | undefined,
  value: unknown,
  depth: number,
): void {
  const { head } = field
  if (typeof value === 'string') writeString(walk, head, value, depth)
  else if (typeof value === 'number') putNumber(walk, head, value)
  else if (typeof value === 'boolean') put(walk, head | BOOLEAN, value ? 1 : 0)
  else if (value === null || value === undefined) put(walk, head | NULL, 0)
  else if (typeof value === 'symbol') putInstant(walk, head)
  else if (value instanceof Verbatim) putVerbatim(walk, head, value.text)
  else writeContainer(walk, field, guide, value, depth)
}

function writeString(walk: Walk, head: number, text: string, depth: number): void {
  if (text.length <= walk.mostUnits) putText(walk, head | STRING, text)
  else {
    walk.expect(text.length)
    putText(walk, head | LEAD, '"')
    if (walk.streaming !== undefined) {
      pauseAt(walk, depth, new Frame(text, undefined, undefined, undefined, text.length, 0))
    }
    putText(walk, PIECE, text)
    putText(walk, TAIL, '"')
  }
  if (walk.at > walk.limit) walk.checkpoint()
}

/**
 * This function is long on purpose. The engine copies a short function into each caller that it
 * optimizes, and as several short ones the walker took far longer to warm up.
 */
function writeContainer(
  walk: Walk,
  field: Field,
  guide: Guide | undefined,
  container: object,
  depth: number,
): void {
  const { head } = field
  const isArray = Array.isArray(container)
  const isStreamed = walk.streaming !== undefined && isStreamedList(walk, container, depth)
  const layout = guide?.enter(container, isArray || isStreamed)
  walk.descend(container, depth)
  if (walk.at > walk.limit) walk.flush()
  if (isStreamed) openCursor(walk, field, layout, container, depth)

  if (!walk.isPlain || depth >= walk.ceiling || layout?.isFixed === false) {
    const keys = isArray ? undefined : keysToWrite(walk, container, layout)
    openLoosely(walk, field, layout, container, keys, depth)
  } else if (isArray) {
    const length = lengthOf(walk, container)
    const items = layout === undefined ? field.items : declaredItems(layout)
    put(walk, head | OPEN, OPEN_LIST)
    writeItems(walk, container, items, 0, length, depth)
  } else {
    let shape = layout === undefined ? field.shape : declaredShape(layout, container)
    if (!isWrittenByWriter(walk, shape, container, head, depth)) {
      const keys = layout === undefined ? Object.keys(container) : layout.keys(container)
      const isExpected = layout !== undefined || (shape !== undefined && hasKeys(shape, keys))
      if (!isExpected) shape = field.shape = shapeOf(keys, 0)
      if (!isExpected && isWrittenByWriter(walk, shape, container, head, depth)) {
        // The shape that was found has a writer.
      } else if (
        shape !== undefined &&
        isLinked(shape) &&
        (layout === undefined || isUnpolluted(walk, shape))
      ) {
        put(walk, head | OPEN, OPEN_OBJECT)
        writeFields(walk, container, shape, depth)
        if (--shape.visitsToGo === 0 || walk.compilesAtOnce) compile(walk, shape, RUNTIME)
      } else {
        walk.hasMetNewShape = true
        openLoosely(walk, field, layout, container, keys, depth)
      }
    }
  }
  if (walk.at > walk.limit) walk.checkpoint()
}

function isWrittenByWriter(
  walk: Walk,
  shape: Shape | undefined,
  object: object,
  head: number,
  depth: number,
): boolean {
  return shape?.writer !== undefined && walk.usesWriters && shape.writer(walk, object, head, depth)
}

/** The length of an array, for which a Proxy may report any value. */
function lengthOf(walk: Walk, list: readonly unknown[]): number {
  const reported: unknown = list.length
  if (typeof reported === 'number' && (reported & UNCHECKED_LENGTHS) === reported) return reported
  const whole = Math.trunc(+(reported as number))
  const length = whole > 0 ? Math.min(whole, Number.MAX_SAFE_INTEGER) : 0
  // Each item takes two bytes or more, so a huge sparse array is refused before it is walked.
  walk.expect(2 * length)
  return length
}

/** Whether plain reads serve. Checking once in a walk saves a lookup for each member of a list. */
function isUnpolluted(walk: Walk, shape: Shape): boolean {
  if (shape.checkedIn === walk.id) return true
  for (const key of shape.keys) if (key in Object.prototype) return false
  shape.checkedIn = walk.id
  return true
}

function leaveFrame(walk: Walk, shape: Shape, object: object, index: number, depth: number): void {
  const { keys, layout, fields } = shape
  walk.frames[depth] = new Frame(object, keys, layout, fields[index]!.items, keys.length, index + 1)
}

/** What a compiled writer calls. */
const RUNTIME = {
  writeOther,
  writeObjectMember,
  leaveFrame,
  open: (walk: Walk, head: number): void => put(walk, head | OPEN, OPEN_OBJECT),
  close: (walk: Walk): void => put(walk, CLOSE, CLOSE_OBJECT),
}

function keysToWrite(walk: Walk, object: object, layout: Layout | undefined): readonly string[] {
  const allowed = walk.settings.allowedKeys
  if (layout === undefined) return allowed ?? Object.keys(object)
  const keys = layout.keys(object)
  return allowed?.filter((key) => keys.includes(key)) ?? keys
}

function openLoosely(
  walk: Walk,
  field: Field,
  layout: Layout | undefined,
  container: object,
  keys: readonly string[] | undefined,
  depth: number,
): void {
  const length = keys?.length ?? lengthOf(walk, container as unknown[])
  const frame = new Frame(container, keys, layout, field.items, length, 0)
  put(walk, field.head | OPEN, keys === undefined ? OPEN_LIST : OPEN_OBJECT)
  walk.isEmpty = true
  if (depth >= walk.ceiling) pauseAt(walk, depth, frame)
  writeRest(walk, frame, depth)
}

/** Writes the members that a frame has left, and closes its container. */
export function writeRest(walk: Walk, frame: Frame, depth: number): void {
  const { keys, layout, length } = frame
  const container = frame.container as Members
  try {
    while (frame.next < length) {
      const index = frame.next++
      const key = keys === undefined ? index : keys[index]!
      const value =
        layout === undefined || typeof key === 'number'
          ? container[key]
          : readMember(container, key)
      writeLoosely(walk, frame, key, value, depth + 1)
      if (walk.at > walk.limit) walk.checkpoint()
    }
  } catch (thrown) {
    walk.frames[depth] = frame
    throw thrown
  }
  closeLoosely(walk, keys === undefined ? CLOSE_LIST : CLOSE_OBJECT, depth)
}

export function closeLoosely(walk: Walk, bracket: number, depth: number): void {
  const { gap } = walk.settings
  if (gap !== '' && !walk.isEmpty) putText(walk, GAP, `\n${gap.repeat(depth)}`)
  walk.isEmpty = false
  put(walk, CLOSE, bracket)
}

function isStreamedList(walk: Walk, container: object, depth: number): boolean {
  return isCursor(container) || (depth === 0 && walk.streaming!.lines && Array.isArray(container))
}

/** A cursor's items come with pauses between them, so `resume.ts` writes them all. */
function openCursor(
  walk: Walk,
  field: Field,
  layout: Layout | undefined,
  list: object,
  depth: number,
): never {
  const streaming = walk.streaming!
  const frame = new Frame(list, undefined, layout, field.items, Number.POSITIVE_INFINITY, 0)
  frame.items = streaming.itemsOf(isCursor(list) ? list : Array.prototype.values.call(list))
  if (depth > 0 || !streaming.lines) put(walk, field.head | OPEN, OPEN_LIST)
  walk.isEmpty = true
  pauseAt(walk, depth, frame)
}

function pauseAt(walk: Walk, depth: number, frame: Frame): never {
  walk.frames[depth] = frame
  throw PAUSE
}
