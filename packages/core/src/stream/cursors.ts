import { type CursorSource, isCursor, objectModeOf } from '../value/cursor.js'
import { Fault } from '../value/fault.js'
import { isObject, peek } from '../value/peek.js'
import { Cursor, isNodeStream } from './cursor.js'

// The owner of a body's cursors. The rule: a cursor that it has found or been asked for is its to
// watch for errors, and is closed when the owner is, read or not.

/** One search looks at this many members, nearest to the top first. */
const MOST_SEARCHED = 10_000
/** Of a longer list or map it sees both ends, so that a million rows do not use the search up. */
const FIRST_SEARCHED = 100
const LAST_SEARCHED = 20

export class Cursors {
  #onChange: (() => void) | undefined = undefined
  readonly #bySource = new Map<object, Cursor>()
  /** A later search may come across a cursor that has been written already. */
  readonly #finished = new WeakSet<object>()
  #isClosed = false
  #failure: { readonly error: unknown } | undefined = undefined

  /** @param earlier An owner that was handed the body first, and whose cursors are taken over. */
  constructor(private readonly earlier?: Cursors) {}

  /** Sets what is called when one of the cursors may have something new, has failed or was closed. */
  listen(onChange: () => void): void {
    this.#onChange = onChange
  }

  /** Takes charge of the cursors in a value, without running a getter. Returns whether it has any. */
  adopt(value: unknown): boolean {
    const sources = findCursors(value)
    for (const source of sources) if (!this.#finished.has(source)) this.cursorOf(source)
    return sources.length > 0
  }

  has(source: object): boolean {
    return this.#bySource.has(source)
  }

  cursorOf(source: CursorSource): Cursor {
    let cursor = this.#bySource.get(source)
    if (cursor === undefined) {
      cursor = this.earlier?.has(source) ? this.earlier.cursorOf(source) : new Cursor(source)
      this.#watch(cursor)
    }
    return cursor
  }

  /** The cursor from which to read a source. One that stands twice in a body is opened twice. */
  take(source: CursorSource): Cursor {
    let cursor = this.cursorOf(source)
    if (cursor.isTaken) {
      cursor = new Cursor(source)
      this.#watch(cursor)
    }
    cursor.isTaken = true
    return cursor
  }

  /** Lets go of a cursor that was read to its end, as an export may have one in each of its rows. */
  finish(cursor: Cursor): void {
    cursor.close()
    this.#bySource.delete(cursor.source)
    this.#finished.add(cursor.source)
  }

  /** Waits for the next item of a cursor or its end, and leaves that to be read. */
  async peek(cursor: Cursor): Promise<IteratorResult<unknown>> {
    try {
      for (;;) {
        this.throwIfFailed()
        const step = cursor.peek()
        if (step !== undefined) return step
        await new Promise<void>((resolve) => this.listen(resolve))
      }
    } catch (thrown) {
      throw thrown instanceof Fault ? thrown.toError('') : thrown
    }
  }

  /** Throws the first failure of any cursor, also of one that no reader has reached. */
  throwIfFailed(): void {
    if (this.#failure === undefined) return
    const { error } = this.#failure
    throw error instanceof Fault ? error.toError('') : error
  }

  /** Leaves the cursors to a reader that makes its own owner. They are still closed with this one. */
  disown(): void {
    for (const cursor of this.#bySource.values()) cursor.unclaim()
  }

  close(): void {
    this.#isClosed = true
    for (const cursor of this.#bySource.values()) cursor.close()
    this.#bySource.clear()
  }

  #watch(cursor: Cursor): void {
    this.#bySource.set(cursor.source, cursor)
    this.#failure ??= cursor.failure
    cursor.listen(() => {
      this.#failure ??= cursor.failure
      this.#onChange?.()
    })
    if (this.#isClosed) cursor.close()
  }
}

function findCursors(root: unknown): CursorSource[] {
  const sources: CursorSource[] = []
  if (!isObject(root)) return sources
  const found = new Set([root])
  let left = MOST_SEARCHED
  for (const value of found) {
    try {
      if (isCursor(value)) {
        // A socket or a file is no part of the body, unless the walker comes to it.
        if (!isNodeStream(value) || objectModeOf(value) !== false) sources.push(value)
        continue
      }
      // What an object with `toJSON` holds, such as its connection, is not what it sends.
      if (left <= 0 || 'toJSON' in value || ArrayBuffer.isView(value)) continue
      for (const key of keysToSearch(value)) {
        const child = peek(value, key)
        if (isObject(child)) found.add(child)
        left--
      }
    } catch {
      // Only a Proxy can throw here. The walker reports that, if it gets so far.
    }
  }
  return sources
}

function keysToSearch(container: object): (string | number)[] {
  const keys = Array.isArray(container) ? undefined : Object.keys(container)
  const { length } = keys ?? (container as unknown[])
  const searched: (string | number)[] = []
  for (let n = 0; n < length; n++) {
    if (n === FIRST_SEARCHED) n = Math.max(n, length - LAST_SEARCHED)
    searched.push(keys === undefined ? n : keys[n]!)
  }
  return searched
}
