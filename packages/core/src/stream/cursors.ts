import { type CursorSource, isCursor, objectModeOf } from '../value/cursor.js'
import { Fault } from '../value/fault.js'
import { isObject, peek } from '../value/peek.js'
import { Cursor, isNodeStream } from './cursor.js'

// `Cursors` owns the cursors (async iterables and iterators) in one response body. It watches each cursor that it has
// found or been asked for, to catch its errors. When it is closed, it closes them all, whether they were read or not.

/** One search for cursors visits about this many properties and items at most, breadth first. */
const MOST_SEARCHED = 10_000
/** Only the two ends of a large array or object are searched, so that a million rows do not use up that budget. */
const FIRST_SEARCHED = 100
const LAST_SEARCHED = 20

export class Cursors {
  #onChange: (() => void) | undefined = undefined
  readonly #bySource = new Map<object, Cursor>()
  /** The sources that were read to their end. A later search may find them again, and must skip them. */
  readonly #finished = new WeakSet<object>()
  #isClosed = false
  #failure: { readonly error: unknown } | undefined = undefined

  /** @param earlier A `Cursors` that received the body first. This one takes over its cursors. */
  constructor(private readonly earlier?: Cursors) {}

  /** Sets the callback that runs when one of the cursors may have something new, has failed or was closed. */
  listen(onChange: () => void): void {
    this.#onChange = onChange
  }

  /**
   * Finds the cursors in a value, without running a getter, and takes ownership of them. Returns whether it found
   * any.
   */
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

  /**
   * Returns the cursor from which to read a source. A source that occurs twice in a body gets a new cursor each time.
   */
  take(source: CursorSource): Cursor {
    let cursor = this.cursorOf(source)
    if (cursor.isTaken) {
      cursor = new Cursor(source)
      this.#watch(cursor)
    }
    cursor.isTaken = true
    return cursor
  }

  /** Closes and forgets a cursor that was read to its end. A large export may have one in every row. */
  finish(cursor: Cursor): void {
    cursor.close()
    this.#bySource.delete(cursor.source)
    this.#finished.add(cursor.source)
  }

  /** Waits for a cursor's next item or its end, and returns that without consuming it. */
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

  /** Throws the first error of any cursor, even of one that no reader has reached yet. */
  throwIfFailed(): void {
    if (this.#failure === undefined) return
    const { error } = this.#failure
    throw error instanceof Fault ? error.toError('') : error
  }

  /** Hands the sources over to a reader that creates its own `Cursors`. Closing this one still closes them. */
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
        // A byte stream, such as a socket or a file, is not treated as part of the body unless the walker reaches it.
        if (!isNodeStream(value) || objectModeOf(value) !== false) sources.push(value)
        continue
      }
      // An object with `toJSON` is not searched, because its properties, such as a connection, are not what is sent.
      if (left <= 0 || 'toJSON' in value || ArrayBuffer.isView(value)) continue
      for (const key of keysToSearch(value)) {
        const child = peek(value, key)
        if (isObject(child)) found.add(child)
        left--
      }
    } catch {
      // Only a Proxy can throw here. The walker reports that error if it reaches the Proxy.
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
