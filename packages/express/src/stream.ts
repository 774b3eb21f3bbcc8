import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { awaitHead, BODILESS, pipeBody } from '@pooled-json/core/internal'
import type { Response } from './response.js'
import { setJsonType } from './send.js'

/**
 * Sends a body that is not finished when `res.json` returns, so failures go to `next`. It goes to
 * `sendWhole` if it fits one chunk, or if a wrapper must see all of it.
 */
export function sendStream(
  response: Response,
  stream: Readable,
  mustBeWhole: boolean,
  sendWhole: (bytes: Buffer) => unknown,
): void {
  const report =
    response.req.next ?? ((error: unknown): unknown => response.destroy(error as Error))
  const send = (body: Buffer | Readable | undefined): void => {
    if (body === undefined || response.writableEnded) stream.destroy()
    else if (Buffer.isBuffer(body)) sendWhole(body)
    else sendChunks(response, body, report)
  }
  awaitHead(stream, response, mustBeWhole).then(send).catch(report)
}

function sendChunks(response: Response, stream: Readable, report: (error: Error) => void): void {
  setJsonType(response)
  response.removeHeader('Content-Length')
  const { method, fresh } = response.req
  if (method === 'HEAD' || fresh || BODILESS.has(response.statusCode)) {
    stream.destroy()
    response.send()
  } else pipeBody(stream, response, report)
}
