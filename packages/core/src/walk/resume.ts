import { GAP, PIECE, TAIL } from '../tape/format.js'
import { pieceEnd, putText } from '../tape/tape.js'
import { undefinedFault } from '../value/fault.js'
import { applyToJson, settle } from '../value/resolve.js'
import { declaredItems } from './shapes.js'
import { type Frame, PAUSE, SHALLOW, type Walk } from './walk.js'
import {
  CLOSE_LIST,
  closeLoosely,
  writeItems,
  writeLoosely,
  writeMember,
  writeRest,
  writeSettled,
} from './walker.js'

// Starts the walker, and goes on from the frames that it leaves when it pauses. It pauses for a
// stream's chunk or deadline, at a cursor, and to empty the call stack in a very deep value.

/** Writes a value. Returns `false` if a stream has to pause. */
export function start(walk: Walk, value: unknown): boolean {
  return run(walk, true, value)
}

/** Goes on with a stream that paused. Returns `false` if it has to pause again. */
export function resume(walk: Walk): boolean {
  return run(walk, false, undefined)
}

function run(walk: Walk, isFirst: boolean, value: unknown): boolean {
  const outer = walk.enter()
  try {
    try {
      if (isFirst) writeRoot(walk, value)
    } catch (thrown) {
      if (thrown !== PAUSE) throw thrown
    }
    return writeFrames(walk)
  } catch (thrown) {
    throw walk.toError(thrown)
  } finally {
    walk.leave(outer)
  }
}

function writeRoot(walk: Walk, original: unknown): void {
  const { settings, root } = walk
  const converted = applyToJson(original, '')
  // No schema can fill in a missing top level, or call it the wrong type.
  const guide = converted === undefined && settings.replacer === undefined ? undefined : root.guide
  const value = settle(settings, undefined, '', original, converted, guide)
  if (value === undefined) throw undefinedFault()
  if (converted !== original) walk.streaming?.watch(converted)
  writeSettled(walk, root, root.guide, value, 0)
}

function writeFrames(walk: Walk): boolean {
  const { frames } = walk
  let isWaiting = false
  while (frames.length > 0 && walk.limit >= 0 && !isWaiting) {
    const frame = frames.pop()!
    const depth = frames.length
    walk.ceiling = depth + SHALLOW
    try {
      isWaiting = !writeFrame(walk, frame, depth)
      if (walk.at > walk.limit) walk.flush()
    } catch (thrown) {
      if (thrown !== PAUSE) throw thrown
    }
  }
  const isDone = frames.length === 0
  if (isDone && walk.streaming?.lines && !walk.hasLines) putText(walk, GAP, '\n')
  walk.flush()
  walk.expect(0)
  return isDone
}

/** Returns `false` if a cursor must be waited for. */
function writeFrame(walk: Walk, frame: Frame, depth: number): boolean {
  const { container, keys, layout, field, next, length } = frame
  if (frame.items !== undefined) return writeCursor(walk, frame, depth)
  if (typeof container === 'string') writePiece(walk, frame, container)
  else if (walk.isPlain && keys === undefined && layout === undefined) {
    writeItems(walk, container as unknown[], field!, next, length, depth)
  } else writeRest(walk, frame, depth)
  return true
}

function writePiece(walk: Walk, frame: Frame, text: string): void {
  const from = frame.next
  frame.next = pieceEnd(walk, text, from)
  putText(walk, PIECE, text.slice(from, frame.next))
  if (frame.next < text.length) walk.frames.push(frame)
  else putText(walk, TAIL, '"')
  walk.flush()
}

function writeCursor(walk: Walk, frame: Frame, depth: number): boolean {
  const { layout } = frame
  const isLines = depth === 0 && walk.streaming!.lines
  const isUniform = walk.isPlain && layout?.isFixed !== false
  const field = !isUniform ? undefined : layout ? declaredItems(layout) : frame.field
  walk.hasLines ||= isLines
  walk.frames.push(frame)
  for (;;) {
    // A line ends as soon as its item is written, so that a reader need not wait for the next.
    if (frame.isLineOpen) putText(walk, GAP, '\n')
    frame.isLineOpen = false
    if (walk.at > walk.limit) walk.checkpoint()
    const result = poll(walk, frame)
    if (result === undefined) return false
    if (result.done) break
    frame.isLineOpen = isLines
    const index = frame.next++
    if (field === undefined) writeLoosely(walk, frame, index, result.value, depth + 1)
    else writeMember(walk, field, index, result.value, depth + 1)
  }
  walk.frames.pop()
  if (!isLines) closeLoosely(walk, CLOSE_LIST, depth)
  return true
}

function poll({ frames }: Walk, frame: Frame): IteratorResult<unknown> | undefined {
  try {
    return frame.items!.poll()
  } catch (thrown) {
    // The path of this error is that of the cursor, and not of one of its items.
    frames.pop()
    throw thrown
  }
}
