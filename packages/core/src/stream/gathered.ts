import type { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { CHUNK_SIZE } from '../tape/output.js'
import { isCursor } from '../value/cursor.js'
import { tooDeepFault } from '../value/fault.js'
import { isObject } from '../value/peek.js'
import type { Cursors } from './cursors.js'

// These functions stream a result that must be complete before any of it may be sent.

/** Getters can produce levels without end. A recursive serializer would overflow its stack before this depth anyway. */
const DEEPEST_COPY = 10_000

/** Returns a stream of the chunks that `gather` resolves to. The stream closes the cursors when it is destroyed. */
export function gatheredStream(
  cursors: Cursors,
  gather: (signal: AbortSignal) => Promise<AsyncIterable<Buffer> | Iterable<Buffer>>,
): Readable {
  const aborter = new AbortController()
  const chunks = (async function* read(): AsyncGenerator<Buffer> {
    yield* await gather(aborter.signal)
  })()
  return new Readable({
    read(): void {
      chunks.next().then(
        ({ done, value }) => this.push(done ? null : value),
        (error: Error) => this.destroy(error),
      )
    },
    destroy(error: Error | null, callback: (error: Error | null) => void): void {
      aborter.abort()
      cursors.close()
      chunks.return(undefined).catch(() => {})
      callback(error)
    },
  })
}

export function* inChunks(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE)
}

/** Returns a copy of a value with each cursor read into an array, for a serializer that does not support cursors. */
export async function withoutCursors(
  value: unknown,
  cursors: Cursors,
  copies: Map<object, object> = new Map(),
  depth = 0,
): Promise<unknown> {
  if (!isObject(value)) return value
  if (copies.has(value)) return copies.get(value)
  if (depth > DEEPEST_COPY)
    throw tooDeepFault(`the value is nested over ${DEEPEST_COPY} levels deep`).toError('')
  // Awaiting unwinds the call stack, so that deep nesting does not overflow it.
  if (depth % 1000 === 999) await undefined
  if (isCursor(value)) {
    const cursor = cursors.take(value)
    const items: unknown[] = []
    while (!(await cursors.peek(cursor)).done) {
      const item: unknown = cursor.poll()!.value
      cursors.adopt(item)
      items.push(await withoutCursors(item, cursors, copies, depth + 1))
    }
    cursors.finish(cursor)
    return items
  }
  const { toJSON } = value as { toJSON?: unknown }
  if (typeof toJSON === 'function' || ArrayBuffer.isView(value)) return value
  // A class instance is copied only if it contains a cursor, because the copy lacks its private state.
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  if (!isPlain && !cursors.adopt(value)) return value
  const copy = Array.isArray(value) ? [...value] : { ...value }
  copies.set(value, copy)
  for (const [key, child] of Object.entries(copy)) {
    if (isObject(child))
      Reflect.set(copy, key, await withoutCursors(child, cursors, copies, depth + 1))
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value))
}
