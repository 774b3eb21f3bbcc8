import { isObject, peek } from '../learn/peek.js'
import { type Cursor, isAsyncIterable } from '../write/cursor.js'
import { Fault } from '../write/fault.js'
import type { Nesting } from '../write/nesting.js'

// The async iterables in a streamed value: reading them, and closing them when it ends early.

/** Sources stand near the top of a value, so the search for unread ones may stop early. */
const MOST_SEARCHED = 10_000

interface StreamLike {
  readonly readableObjectMode?: boolean
  destroy?: () => void
}

/** Asks a cursor for its next item. */
export function pull(cursor: Cursor): Promise<IteratorResult<unknown>> {
  if (cursor.iterator === undefined) {
    if ((cursor.source as StreamLike).readableObjectMode === false) {
      throw new Fault('ERR_JSON_BYTE_STREAM', 'it is a stream of bytes, not of objects')
    }
    cursor.iterator = cursor.source[Symbol.asyncIterator]()
  }
  return cursor.iterator.next()
}

/** Closes the cursors that are open down to `depth`, and the sources in what was not yet written. */
export function closeUnfinished(nesting: Nesting, depth: number): void {
  const unread: unknown[] = []
  for (const [level, frame] of nesting.frames.slice(0, depth).entries()) {
    const { cursor, keys, next } = frame
    if (cursor !== undefined) {
      if (!cursor.done) close(cursor.source, cursor.iterator)
      unread.push(cursor.item)
      continue
    }
    // The member at fault may hold sources too.
    const first = level === depth - 1 ? Math.max(next - 1, 0) : next
    const end = Math.min(frame.length, first + MOST_SEARCHED)
    for (let i = first; i < end; i++) {
      quietly(() => unread.push(peek(nesting.ancestors[level]!, keys?.[i] ?? i)))
    }
  }
  closeWithin(unread)
}

/** Closes the sources in values that will never be written. */
export function closeWithin(values: readonly unknown[]): void {
  const found = new Set(values.filter(isObject))
  let budget = MOST_SEARCHED
  for (const value of found) {
    quietly(() => {
      if (isAsyncIterable(value)) return close(value, undefined)
      if (budget <= 0 || ArrayBuffer.isView(value)) return
      for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
        if (budget-- <= 0) return
        const member = peek(value, key)
        if (isObject(member)) found.add(member)
      }
    })
  }
}

function close(source: AsyncIterable<unknown>, iterator: AsyncIterator<unknown> | undefined): void {
  quietly(() => {
    // A stream's iterator would wait for a pending read, and does nothing before its first.
    const { destroy, readableObjectMode } = source as StreamLike
    if (readableObjectMode !== undefined && typeof destroy === 'function') destroy.call(source)
    else return (iterator ?? source[Symbol.asyncIterator]()).return?.()
    return undefined
  })
}

/** The stream is already failing or abandoned, so a failure to close has nobody to go to. */
function quietly(action: () => unknown): void {
  try {
    Promise.resolve(action()).catch(() => {})
  } catch {}
}
