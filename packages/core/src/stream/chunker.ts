import { Buffer } from 'node:buffer'
import type { Chooser, Course } from '../learn/course.js'
import { isObject } from '../learn/peek.js'
import { NEWLINE, QUOTE } from '../write/ascii.js'
import { type Cursor, isAsyncIterable } from '../write/cursor.js'
import { settleRoot, toError } from '../write/encoder.js'
import { Fault } from '../write/fault.js'
import { STOPPED, writeOpenContainers, writeValue } from '../write/generic.js'
import { escapeWithin } from '../write/html.js'
import { forgetKeys } from '../write/keys.js'
import { Output, SUSPEND } from '../write/output.js'
import { applyToJson } from '../write/resolve.js'
import type { Settings } from '../write/settings.js'
import { sliceEnd, writeSlice } from '../write/string.js'
import { closeUnfinished, closeWithin, pull } from './sources.js'

/** Writes one value a piece at a time. Between `take` and the next `step` it holds no buffer. */
export class Chunker {
  isDone = false
  /** The value, until writing starts. */
  #value: unknown
  #out: Output | undefined = undefined
  #course: Course | undefined = undefined
  /** -1 while no buffer is held. */
  #pos = -1
  /** How many containers are open. */
  #depth = 0
  /** How many units of the output's pending text are written. */
  #textDone = 0
  #sent = 0

  constructor(
    private readonly settings: Settings,
    private readonly choose: Chooser,
    value: unknown,
    private readonly lines: boolean,
  ) {
    this.#value = value
  }

  /** How many bytes wait to be taken. */
  get size(): number {
    return this.#pos < 0 ? 0 : this.#out!.sizeAt(this.#pos)
  }

  /** The cursor that must be fed before the next step, if any. */
  get hungry(): Cursor | undefined {
    const frame = this.#depth > 0 ? this.#out!.nesting.frames[this.#depth - 1] : undefined
    if (frame?.cursor === undefined || this.#out!.pendingText !== undefined) return undefined
    return frame.next === frame.length && !frame.cursor.done ? frame.cursor : undefined
  }

  /** Writes until a chunk is full, the deadline passes, a cursor is hungry or the value ends. */
  step(deadline: number): void {
    try {
      const end = this.#out === undefined ? this.#begin(deadline) : this.#resume(deadline)
      if (end !== STOPPED) this.#end(end)
    } catch (thrown) {
      if (thrown !== SUSPEND) {
        this.#depth = Math.max(this.#out?.nesting.stoppedAt ?? 0, 0)
        throw toError(thrown, this.#out)
      }
    } finally {
      forgetKeys()
    }
    if (this.isDone) return
    this.#pos = this.#out!.suspendedAt
    this.#depth = Math.max(this.#out!.nesting.stoppedAt, 0)
  }

  /** Asks the hungry cursor for its next item, to be given to `feed`. */
  pull(cursor: Cursor): Promise<IteratorResult<unknown>> {
    try {
      return pull(cursor)
    } catch (thrown) {
      if (thrown instanceof Fault) this.#out!.nesting.stoppedAt = this.#depth - 1
      throw toError(thrown, this.#out)
    }
  }

  feed(cursor: Cursor, { done, value }: IteratorResult<unknown>): void {
    cursor.done = done === true
    cursor.item = done ? undefined : value
    if (!done) this.#out!.nesting.frames[this.#depth - 1]!.length++
  }

  /** Copies out what was written, and gives the buffers back. */
  take(): Buffer {
    const out = this.#out!
    const { escapeHtml, maxBytes, pool } = this.settings
    let chunk: Buffer
    try {
      chunk = this.#pos < 0 ? Buffer.alloc(0) : out.take(this.#pos)
    } catch (thrown) {
      throw toError(thrown, out)
    } finally {
      this.#pos = -1
      out.release()
    }
    if (escapeHtml) chunk = escapeWithin(chunk, maxBytes, this.#sent)
    this.#sent += chunk.length
    if (this.isDone) pool.tally.count(this.#sent, this.#course!.finish(this.#sent, false))
    return chunk
  }

  /** Closes the sources that are not finished, and lets go of the value and the buffers. */
  close(): void {
    const out = this.#out
    if (out === undefined) closeWithin([this.#value])
    else {
      closeUnfinished(out.nesting, this.#depth)
      out.nesting.clear()
      out.pendingText = undefined
      out.release()
    }
    this.#value = undefined
    this.#depth = 0
    this.#pos = -1
  }

  #begin(deadline: number): number {
    const converted = applyToJson(this.#value, '')
    const course = this.choose(converted, true)
    const root = settleRoot(this.settings, this.#value, converted, course.guide)
    const isList = isObject(root) && (Array.isArray(root) || isAsyncIterable(root))
    const out = new Output(this.settings, true, this.lines && isList)
    this.#out = out
    this.#course = course
    this.#value = undefined
    out.deadline = deadline
    out.acquire()
    return writeValue(out, root, course.guide, 0, 0)
  }

  #resume(deadline: number): number {
    const out = this.#out!
    out.deadline = deadline
    if (this.#pos < 0) out.acquire()
    let pos = Math.max(this.#pos, 0)
    out.nesting.stoppedAt = this.#depth
    if (out.pendingText !== undefined) pos = this.#writeText(out, out.pendingText, pos)
    out.nesting.stoppedAt = -1
    return writeOpenContainers(out, pos, 0, this.#depth)
  }

  #writeText(out: Output, text: string, start: number): number {
    let pos = out.reserve(start, 0)
    if (this.#textDone === 0) out.view.setUint8(pos++, QUOTE)
    while (this.#textDone < text.length) {
      const from = this.#textDone
      this.#textDone = sliceEnd(text, from)
      pos = writeSlice(out, text.slice(from, this.#textDone), this.#textDone - from, pos)
      if (out.isDue(pos)) out.suspend(pos)
    }
    out.pendingText = undefined
    this.#textDone = 0
    out.view.setUint8(pos, QUOTE)
    return pos + 1
  }

  #end(end: number): void {
    const out = this.#out!
    this.#pos = out.reserve(end, 0)
    if (this.lines && !out.lines) out.view.setUint8(this.#pos++, NEWLINE)
    this.#depth = 0
    this.isDone = true
    out.nesting.clear()
  }
}
