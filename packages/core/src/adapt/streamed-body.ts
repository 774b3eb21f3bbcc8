import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { finished, type Readable } from 'node:stream'
import { blueprintOf, type Marshaller } from '../marshaller.js'
import { CHUNK_SIZE } from '../write/output.js'

/** Starts a body. Returns all of it if it is written at once, else a stream. */
export function beginBody(marshaller: Marshaller, value: unknown): Buffer | Readable {
  return blueprintOf(marshaller)?.engine.begin(value) ?? marshaller.stream(value)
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
  if (response.destroyed || response.socket?.destroyed) stream.destroy()
  else response.once('close', () => stream.destroy())

  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0
    let waiting: NodeJS.Immediate | undefined
    const rewind = (): void => {
      clearImmediate(waiting)
      stream
        .off('data', collect)
        .pause()
        .unshift(Buffer.concat(chunks.splice(0)))
      resolve(stream)
    }
    const collect = (chunk: Buffer): void => {
      chunks.push(chunk)
      size += chunk.length
      if (mustBeWhole) return
      // A short chunk is the last, or comes from a slow cursor. One turn of the loop tells which.
      if (size > CHUNK_SIZE && chunks.length > 1) rewind()
      else waiting ??= setImmediate(rewind)
    }
    stream.on('data', collect)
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
): void {
  finished(stream, () => {
    if (!stream.errored) return
    if (response.headersSent) response.destroy()
    report(stream.errored)
  })
  stream.pipe(response)
}
