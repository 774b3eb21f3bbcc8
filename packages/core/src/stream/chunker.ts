import type { Buffer } from 'node:buffer'
import { Chain } from '../pool/chain.js'
import { escapeWithin } from '../tape/html.js'
import { CHUNK_SIZE } from '../tape/output.js'
import type { CursorSource } from '../value/cursor.js'
import { peek } from '../value/peek.js'
import type { Settings } from '../value/settings.js'
import type { Field } from '../walk/fields.js'
import { resume, start } from '../walk/resume.js'
import { type Items, type Streaming, Walk } from '../walk/walk.js'
import type { Cursors } from './cursors.js'

/** Once this many items in a row contain no nested cursor, a cursor's remaining items are not searched for any. */
const MOST_PLAIN_ITEMS = 8
/** When a body ends early, this many unwritten properties or items at each depth are searched for cursors to close. */
const MOST_UNWRITTEN = 1000
/** No search is made if more levels than this are open. An endless value leaves thousands, which would take seconds. */
const DEEPEST_SEARCHED = 256

/** Serializes one value a chunk at a time. Between `take` and the next `step`, it holds no pooled buffer. */
export class Chunker implements Streaming {
  isDone = false
  /** Whether the last step ended at a cursor that had no item ready. */
  isWaiting = false
  /** Whether any cursor has yielded an item. */
  hasRows = false
  deadline = 0
  taken = 0
  /** The value to serialize. It is cleared at the first step. */
  #value: unknown
  #hasStarted = false
  #hasMetNewCursor = false
  #sent = 0
  readonly #output: Chain
  readonly #walk: Walk

  constructor(
    settings: Settings,
    root: Field | undefined,
    value: unknown,
    readonly lines: boolean,
    readonly cursors: Cursors,
  ) {
    this.#value = value
    // With `lines` (NDJSON), indentation is turned off, as it would spread an item over several lines.
    const used = lines ? { ...settings, gap: '' } : settings
    this.#output = new Chain(settings.pool, CHUNK_SIZE)
    this.#walk = new Walk(used, root, this.#output, this)
  }

  /** The number of bytes that have been written since the last `take`. */
  get size(): number {
    return this.#output.length
  }

  /** Writes until a chunk is full, the deadline passes, a cursor must be waited for or the value ends. */
  step(deadline: number): void {
    this.cursors.throwIfFailed()
    this.deadline = deadline
    this.isWaiting = false
    const value = this.#value
    const isFirst = !this.#hasStarted
    this.#value = undefined
    this.#hasStarted = true
    this.isDone = isFirst ? start(this.#walk, value) : resume(this.#walk)
    // If the walker met a cursor that no search had found, there may be more next to it. They are tracked now, because
    // they could fail while this one is being read.
    if (this.#hasMetNewCursor && !this.isDone) this.cursors.adopt(this.#innermostHolder())
    this.#hasMetNewCursor = false
  }

  /** Returns a copy of the bytes written since the last call, and releases their buffers. */
  take(): Buffer {
    const { settings } = this.#walk
    let chunk = this.#output.toBuffer()
    this.#output.release()
    this.taken += chunk.length
    if (settings.escapeHtml) chunk = escapeWithin(chunk, settings.maxBytes, this.#sent)
    this.#sent += chunk.length
    if (this.isDone) settings.pool.tally.count(this.#sent, undefined)
    return chunk
  }

  /** Closes the cursors, drops the references to the value, and releases the buffers. */
  close(): void {
    const { frames, ancestors } = this.#walk
    const open = frames?.splice(0) ?? []
    const searched = open.length > DEEPEST_SEARCHED ? [] : open
    for (const { container, keys, items, next, length } of searched) {
      if (items !== undefined || typeof container === 'string') continue
      const first = Math.max(next - 1, 0)
      const count = Math.min(length - first, MOST_UNWRITTEN)
      const unwritten = (_: unknown, n: number): unknown =>
        peek(container, keys?.[first + n] ?? first + n)
      try {
        for (const child of Array.from({ length: count }, unwritten)) this.cursors.adopt(child)
      } catch {
        // Only a Proxy can throw here, and the other cursors must still be closed.
      }
    }
    ancestors.length = 0
    this.#value = undefined
    this.cursors.close()
    this.#output.release()
  }

  itemsOf(source: CursorSource): Items {
    const { cursors } = this
    this.#hasMetNewCursor ||= !cursors.has(source)
    const cursor = cursors.take(source)
    let plainItems = 0
    return {
      poll: (): IteratorResult<unknown> | undefined => {
        const step = cursor.poll()
        if (step === undefined) this.isWaiting = true
        else if (step.done) cursors.finish(cursor)
        else {
          this.hasRows = true
          if (plainItems < MOST_PLAIN_ITEMS) {
            plainItems = cursors.adopt(step.value) ? 0 : plainItems + 1
          }
        }
        return step
      },
    }
  }

  watch(value: unknown): void {
    this.cursors.adopt(value)
  }

  #innermostHolder(): unknown {
    return this.#walk.frames?.findLast(({ items }) => items === undefined)?.container
  }
}
