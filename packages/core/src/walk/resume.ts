import { defaultPool } from '../pool/buffer-pool.js'
import { GrowableBuffer } from '../pool/growable-buffer.js'
import { CLOSE_LIST, GAP, PIECE, TAIL } from '../tape/format.js'
import { TAPE } from '../tape/kernel.js'
import { Output } from '../tape/output.js'
import { pieceEnd, putText } from '../tape/tape.js'
import { undefinedFault } from '../value/fault.js'
import { toSettings } from '../value/options.js'
import { isObject } from '../value/peek.js'
import { settle, toJsonOf } from '../value/resolve.js'
import { writeDeclared, writeDeclaredObject } from './declared.js'
import { fieldsOf } from './fields.js'
import { close, convert, writeEntry, writeRest, writeSettled } from './general.js'
import { ROOT, renewIfFull } from './keys.js'
import { writeObject, writeValue } from './plain.js'
import { type Frame, PAUSE, SHALLOW, Walk } from './walk.js'

// This file starts the walker, and resumes it from the frames that it records when it pauses. The walker pauses when a
// stream's chunk is full or its deadline has passed, at a cursor, and to unwind the call stack in a very deep value.
// The tape is empty at every pause.

let running: Walk | undefined
/**
 * This `Walk` never runs, and only keeps its hidden class alive. V8 discards a hidden class that has no
 * instance at a full garbage collection, and would then deoptimize the whole walker.
 */
// biome-ignore lint/correctness/noUnusedVariables: it only has to stay alive
let specimen: Walk | undefined

/** The innermost walk that is running. */
export function currentWalk(): Walk | undefined {
  return running
}

/** Writes a value. Returns `false` if a stream has to pause. */
export function start(walk: Walk, value: unknown): boolean {
  return run(walk, true, value)
}

/** Resumes a stream that paused. Returns `false` if it has to pause again. */
export function resume(walk: Walk): boolean {
  return run(walk, false, undefined)
}

function run(walk: Walk, isFirst: boolean, value: unknown): boolean {
  const outer = running
  // A thread has only one tape. If a getter or a `toJSON` made this call, the outer walk's entries are still on it, so
  // they are saved here and restored at the end.
  const entries = outer && TAPE.slice()
  if (outer === undefined) renewIfFull()
  specimen ??= new Walk(
    toSettings({}),
    undefined,
    new Output(defaultPool, new GrowableBuffer(0, 0)),
    undefined,
  )
  running = walk
  walk.begin()
  try {
    try {
      if (isFirst) walk.flush(writeRoot(walk, value))
    } catch (thrown) {
      if (thrown !== PAUSE) throw thrown
    }
    const isDone = walk.frames === undefined || writeFrames(walk, walk.frames)
    if (isDone && walk.streaming?.lines && !walk.hasLines) walk.flush(putText(walk, 0, GAP, '\n'))
    walk.expect(0)
    return isDone
  } catch (thrown) {
    throw walk.toError(thrown)
  } finally {
    running = outer
    if (entries !== undefined) TAPE.set(entries)
  }
}

function writeRoot(walk: Walk, original: unknown): number {
  const { settings, root } = walk
  const toJSON = toJsonOf(original)
  if (walk.isPlain && !walk.streaming && typeof toJSON !== 'function' && isObject(original)) {
    return root === undefined
      ? writeObject(walk, 0, 0, ROOT, '', original, undefined, 0)
      : writeDeclaredObject(walk, 0, root, '', original, undefined, 0)
  }
  const guide = root?.guide
  const converted = convert(walk, guide, '', original, toJSON, 0)
  // A top-level `undefined` skips the guide, so that a schema neither fills it in nor reports it as the wrong type.
  const isMissing = converted === undefined && settings.replacer === undefined
  const value = settle(settings, undefined, '', original, converted, isMissing ? undefined : guide)
  if (value === undefined) throw undefinedFault()
  if (converted !== original) walk.streaming?.watch(converted)
  return writeSettled(walk, 0, 0, guide, value, 0)
}

/** Resumes the recorded frames, innermost first. Returns whether it has reached the end of the value. */
function writeFrames(walk: Walk, frames: Frame[]): boolean {
  while (frames.length > 0 && walk.limit >= 0) {
    const frame = frames.pop()!
    const depth = frames.length
    walk.ceiling = depth + SHALLOW
    try {
      if (typeof frame.container === 'string') writePiece(walk, frame, frame.container, depth)
      else if (frame.items === undefined) walk.flush(writeRest(walk, 0, frame, depth))
      else if (!writeCursor(walk, frame, depth)) return false
    } catch (thrown) {
      if (thrown !== PAUSE) throw thrown
    }
  }
  return frames.length === 0
}

function writePiece(walk: Walk, frame: Frame, text: string, depth: number): void {
  const from = frame.next
  frame.next = pieceEnd(walk, text, from)
  const at = putText(walk, 0, PIECE, text.slice(from, frame.next))
  if (frame.next < text.length) walk.leave(depth, frame)
  walk.flush(frame.next < text.length ? at : putText(walk, at, TAIL, '"'))
}

/** Writes a cursor's items. Returns `false` if the next item is not ready yet. */
function writeCursor(walk: Walk, frame: Frame, depth: number): boolean {
  const isLines = depth === 0 && walk.streaming!.lines
  const isFree = walk.isPlain && frame.layout === undefined
  const field = walk.isPlain ? fieldsOf(frame.layout, [], true)?.all[0] : undefined
  walk.hasLines ||= isLines
  walk.leave(depth, frame)
  let at = 0
  for (;;) {
    // A line ends as soon as its item is written, so that a reader need not wait for the next.
    if (frame.isLineOpen) at = putText(walk, at, GAP, '\n')
    frame.isLineOpen = false
    if (at > walk.limit) at = walk.checkpoint(at)
    const result = poll(walk, frame)
    if (result === undefined) {
      walk.flush(at)
      return false
    }
    if (result.done) break
    frame.isLineOpen = isLines
    const index = frame.next++
    if (isFree) at = writeValue(walk, at, 0, ROOT, index, result.value, depth + 1)
    else if (field !== undefined)
      at = writeDeclared(walk, at, field, index, result.value, depth + 1)
    else at = writeEntry(walk, at, frame, index, result.value, depth + 1)
  }
  walk.frames!.pop()
  walk.flush(isLines ? at : close(walk, at, CLOSE_LIST, depth))
  return true
}

function poll({ frames }: Walk, frame: Frame): IteratorResult<unknown> | undefined {
  try {
    return frame.items!.poll()
  } catch (thrown) {
    // Removing the frame makes the error's path point to the cursor, and not to one of its items.
    frames!.pop()
    throw thrown
  }
}
