import * as ascii from './ascii.js'
import { Cursor, isAsyncIterable } from './cursor.js'
import type { Guide, Layout } from './guide.js'
import { keysOf } from './keys.js'
import { type Frame, SHALLOW } from './nesting.js'
import type { Output } from './output.js'
import { applyToJson, settle } from './resolve.js'
import { isContainer, writeScalar } from './scalar.js'
import { writeKeyAndColon, writeVerbatim } from './string.js'

// The generic writer: any value, any option. It keeps its progress in frames and not on the
// stack, so it can go deep, stop for a stream, and go on where a compiled writer was stopped.

const { CLOSE_BRACE, CLOSE_BRACKET, COMMA, NEWLINE, OPEN_BRACE, OPEN_BRACKET, SPACE } = ascii

/** What `writeOpenContainers` returns when a stream must pause. */
export const STOPPED = -1

/** Writes a settled value, through a compiled writer if its guide leads to one. */
export function writeValue(
  out: Output,
  value: unknown,
  guide: Guide | undefined,
  pos: number,
  depth: number,
): number {
  if (!isContainer(value)) return writeScalar(out, value, pos)
  const layout = guide?.enter(value, isList(out, value))
  const writer = layout?.writer
  if (writer !== undefined && mayCompile(out, value, pos, depth))
    return writer(out, value, pos, depth)
  return writeContainer(out, value, layout, pos, depth)
}

/** Writes a container member by member. */
export function writeContainer(
  out: Output,
  container: object,
  layout: Layout | undefined,
  pos: number,
  depth: number,
): number {
  const end = writeOpenContainers(out, open(out, container, layout, pos, depth), depth, depth + 1)
  return end === STOPPED ? out.suspend(out.suspendedAt) : end
}

/** Goes on with the containers that are open from depth `base` to `top`, until all are closed. */
export function writeOpenContainers(out: Output, start: number, base: number, top: number): number {
  const { nesting, settings } = out
  const indents = settings.gap !== ''
  let pos = start
  let depth = top
  try {
    while (depth > base) {
      const frame = nesting.frames[depth - 1]!
      if (pos > out.limit) pos = out.makeRoom(pos, 0)
      if (out.streaming) {
        pos = endLine(out, frame, pos, depth)
        if (mustStop(out, frame, pos)) {
          nesting.stopAt(depth)
          out.suspendedAt = pos
          return STOPPED
        }
      }
      if (frame.next === frame.length) {
        pos = close(out, frame, pos, --depth)
        continue
      }

      const holder = nesting.ancestors[depth - 1] as Record<string | number, unknown>
      const { keys, cursor, layout } = frame
      const index = frame.next++
      let key: string | number = index
      let original: unknown
      if (keys !== undefined) {
        key = keys[index]!
        original = layout === undefined ? holder[key] : layout.read(holder, key)
      } else original = cursor === undefined ? holder[index] : cursor.item
      const guide = layout?.member(key)
      const value = settle(settings, holder, key, original, applyToJson(original, key), guide)
      if (value === undefined && keys !== undefined) continue

      if (!frame.isEmpty) out.view.setUint8(pos++, COMMA)
      frame.isEmpty = false
      if (indents) pos = writeIndent(out, pos, depth)
      if (keys !== undefined) {
        pos = writeKeyAndColon(out, key as string, pos)
        if (indents) out.view.setUint8(pos++, SPACE)
      }

      if (!isContainer(value)) {
        pos = writeScalar(out, value, pos)
        continue
      }
      const inner = guide?.enter(value, isList(out, value))
      const writer = inner?.writer
      if (writer !== undefined && mayCompile(out, value, pos, depth)) {
        pos = writer(out, value, pos, depth)
      } else {
        pos = open(out, value, inner, pos, depth)
        depth++
      }
    }
    return pos
  } catch (thrown) {
    nesting.stopAt(depth)
    throw thrown
  }
}

function isList(out: Output, container: object): boolean {
  return Array.isArray(container) || (out.streaming && isAsyncIterable(container))
}

function mayCompile(out: Output, container: object, pos: number, depth: number): boolean {
  if (!out.compiles || depth >= SHALLOW) return false
  return !out.streaming || !(out.diverts(container, pos) || (out.lines && depth === 0))
}

/** Ends a line as soon as its item is written, so that a reader need not wait for the next. */
function endLine(out: Output, frame: Frame, pos: number, depth: number): number {
  if (!out.lines || depth !== 1 || frame.isEmpty) return pos
  frame.isEmpty = true
  out.view.setUint8(pos, NEWLINE)
  return pos + 1
}

function mustStop(out: Output, frame: Frame, pos: number): boolean {
  return frame.next < frame.length ? out.isDue(pos) : frame.cursor?.done === false
}

function open(
  out: Output,
  container: object,
  layout: Layout | undefined,
  start: number,
  depth: number,
): number {
  const frame = out.nesting.open(container, depth)
  const pos = out.reserve(start, 0)
  frame.layout = layout
  frame.keys = frame.cursor = undefined
  frame.next = 0
  frame.isEmpty = true
  if (out.streaming && isAsyncIterable(container)) {
    frame.cursor = new Cursor(container)
    frame.length = 0
  } else if (Array.isArray(container)) {
    frame.length = checkedLength(out, container.length, pos)
  } else {
    frame.keys = keysToWrite(container, layout, out.settings.allowedKeys)
    frame.length = frame.keys.length
  }
  if (out.lines && depth === 0) return pos
  out.view.setUint8(pos, frame.keys === undefined ? OPEN_BRACKET : OPEN_BRACE)
  return pos + 1
}

/** The length of an array, for which a Proxy may report any value. */
export function checkedLength(out: Output, reported: unknown, pos: number): number {
  const whole = Math.trunc(+(reported as number))
  const length = whole > 0 ? Math.min(whole, Number.MAX_SAFE_INTEGER) : 0
  // Each item takes two bytes or more, so a huge sparse array is refused before it is walked.
  out.expect(pos, 2 * length)
  return length
}

function keysToWrite(
  container: object,
  layout: Layout | undefined,
  allowed: readonly string[] | undefined,
): readonly string[] {
  if (layout === undefined) return allowed ?? keysOf(container)
  const keys = layout.keys(container)
  return allowed?.filter((key) => keys.includes(key)) ?? keys
}

function close(out: Output, frame: Frame, start: number, depth: number): number {
  out.nesting.close(depth)
  if (out.lines && depth === 0) return start
  const pos = out.settings.gap === '' || frame.isEmpty ? start : writeIndent(out, start, depth)
  out.view.setUint8(pos, frame.keys === undefined ? CLOSE_BRACKET : CLOSE_BRACE)
  return pos + 1
}

function writeIndent(out: Output, pos: number, depth: number): number {
  return writeVerbatim(out, `\n${out.settings.gap.repeat(depth)}`, pos)
}
