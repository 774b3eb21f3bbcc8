import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { finished, type Readable } from 'node:stream'
import { clearImmediate, setImmediate } from 'node:timers'
import type { Marshaller } from '@pooled-json/core'
import { type Cursors, engineOf } from '@pooled-json/core/for-adapters'
import { cut, endIfClientLeft, whenClosed } from './connection.js'

/** The size of the chunks that a marshaller's stream produces. */
const CHUNK_SIZE = 64 * 1024

/**
 * Starts to serialize a body. Returns a Buffer if the whole body could be written at once, and a stream otherwise.
 * `earlier` already tracks the value's cursors: the iterators, async iterables and object-mode streams that supply
 * rows.
 */
export function beginBody(
  marshaller: Marshaller,
  value: unknown,
  lines: boolean,
  earlier?: Cursors,
): Buffer | Readable {
  const engine = engineOf(marshaller)
  if (engine !== undefined) return engine.begin(value, lines, earlier)
  earlier?.disown()
  return lines ? marshaller.stream(value, { lines }) : marshaller.stream(value)
}

/**
 * Reads a stream until it is clear whether the body fits one chunk, so that an early error can still become an error
 * response. Resolves to the whole body, to the stream with the data that was read put back, or to `undefined` if the
 * client has disconnected. From this call on, the stream is destroyed when the response closes.
 */
export function awaitHead(
  stream: Readable,
  response: ServerResponse,
  mustBeWhole: boolean,
): Promise<Buffer | Readable | undefined> {
  whenClosed(response, () => stream.destroy())

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    let waiting: NodeJS.Immediate | undefined
    const rewind = (): void => {
      clearImmediate(waiting)
      // The stream is about to emit its error. Nothing has been sent yet, so `finished` below can still reject.
      if (stream.errored) return
      stream.off('readable', collect).unshift(Buffer.concat(chunks.splice(0)))
      resolve(stream)
    }
    // The stream stays paused. In flowing mode, Node 26 reads ahead, and emits that data before the unshifted data.
    const collect = (): void => {
      for (let chunk: Buffer | null = stream.read(); chunk !== null; chunk = stream.read()) {
        chunks.push(chunk)
        size += chunk.length
        if (mustBeWhole) continue
        // A short chunk is either the last one or comes from a slow cursor. Waiting one event loop turn shows which.
        if (size > CHUNK_SIZE && chunks.length > 1) {
          rewind()
          return
        }
        waiting ??= setImmediate(rewind)
      }
    }
    stream.on('readable', collect)
    finished(stream, (error) => {
      clearImmediate(waiting)
      if (stream.errored) reject(stream.errored)
      else resolve(error ? undefined : Buffer.concat(chunks))
    })
  })
}

/** Pipes the rest of a body. A failure aborts the connection, since a clean end would look like a complete body. */
export function pipeBody(
  stream: Readable,
  response: ServerResponse,
  report: (error: Error) => void,
  target: NodeJS.WritableStream = response,
): void {
  finished(stream, () => {
    if (stream.errored) {
      if (response.headersSent) cut(response, stream.errored)
      report(stream.errored)
    } else if (!stream.readableEnded) endIfClientLeft(response, target)
  })
  stream.pipe(target)
}
