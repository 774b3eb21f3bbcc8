import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { finished, type Readable } from 'node:stream'
import { clearImmediate, setImmediate } from 'node:timers'
import type { Marshaller } from '@pooled-json/core'
import { type Cursors, engineOf } from '@pooled-json/core/for-adapters'
import { cut, endIfClientLeft, whenClosed } from './connection.js'

/** What a marshaller's stream puts in one chunk. */
const CHUNK_SIZE = 64 * 1024

/**
 * Starts a body. Returns all of it if it is written at once, else a stream. `earlier` is an owner
 * that has been watching the value's cursors.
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
 * Reads a stream until it is clear whether the body fits one chunk, so that an early error can
 * still become an error response. Resolves to the whole body, to the rewound stream, or to
 * `undefined` if the client has left. From here on the stream ends when the response does.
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
      // The error is about to be emitted, and no byte has gone out.
      if (stream.errored) return
      stream.off('readable', collect).unshift(Buffer.concat(chunks.splice(0)))
      resolve(stream)
    }
    // The stream is not set flowing: Node 26 then reads ahead, and puts that before what is given back.
    const collect = (): void => {
      for (let chunk: Buffer | null = stream.read(); chunk !== null; chunk = stream.read()) {
        chunks.push(chunk)
        size += chunk.length
        if (mustBeWhole) continue
        // A short chunk is the last, or comes from a slow cursor. One turn of the loop tells which.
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

/** Sends the rest. A failure cuts the connection, as a clean end would pass for a whole body. */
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
