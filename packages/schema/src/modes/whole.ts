import type { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import {
  CHUNK_SIZE,
  copyInto,
  type Engine,
  plainEngine,
  type Settings,
  toPlainData,
} from '@pooled-json/core/internal'

/** Produces a whole result from a value that may hold cursors, and stops if it is aborted. */
export type Gather = (value: unknown, signal: AbortSignal) => Promise<Buffer>

/** An engine for a mode that needs the whole result before it can let any of it go. */
export function wholeEngine(
  settings: Settings,
  marshal: (value: unknown) => Buffer,
  gather: Gather,
): Engine {
  const unshaped = { ...settings, replacer: undefined, allowedKeys: undefined }

  async function* chunksOf(
    value: unknown,
    lines: boolean,
    signal: AbortSignal,
  ): AsyncGenerator<Buffer> {
    const bytes = await gather(value, signal)
    if (lines) {
      yield* plainEngine(unshaped).stream(toPlainData(bytes, 'leave out coerce and validate'), true)
      return
    }
    for (let at = 0; at < bytes.length; at += CHUNK_SIZE) yield bytes.subarray(at, at + CHUNK_SIZE)
  }

  function stream(value: unknown, lines: boolean): Readable {
    const aborter = new AbortController()
    const chunks = chunksOf(value, lines, aborter.signal)
    let isStarted = false
    return new Readable({
      read(): void {
        isStarted = true
        chunks.next().then(
          ({ done, value: chunk }) => this.push(done ? null : chunk),
          (error: Error) => this.destroy(error),
        )
      },
      destroy(error: Error | null, callback: (error: Error | null) => void): void {
        aborter.abort()
        // A stream that is destroyed unread closes the cursors in its value.
        if (!isStarted) plainEngine(unshaped).stream(value, false).destroy()
        chunks.return(undefined).catch(() => {})
        callback(error)
      },
    })
  }

  return {
    marshal,
    marshalOrText: marshal,
    marshalInto: (value, target, offset) => copyInto(marshal(value), target, offset),
    stream,
    begin: (value) => stream(value, false),
  }
}
