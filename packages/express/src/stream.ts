import { Buffer } from 'node:buffer'
import { EventEmitter } from 'node:events'
import type { Readable } from 'node:stream'
import {
  awaitHead,
  BODILESS,
  endIfClientLeft,
  holdHeaders,
  pipeBody,
  throwHeadersSent,
} from '@pooled-json/http'
import { type BodyHold, holdBody } from './hold.js'
import { failureOf, type Response } from './response.js'
import { jsonTypeOf } from './send.js'

/**
 * Sends a body that may still be incomplete when `res.json` returns, so later errors are passed to `next`. The body
 * goes to `sendWhole` instead of being streamed if it fits one chunk, or if a wrapper must see all of it.
 */
export function sendStream(
  response: Response,
  stream: Readable | Buffer | undefined,
  mustBeWhole: boolean,
  sendWhole: (bytes: Buffer | undefined) => unknown,
): unknown {
  if (stream === undefined || Buffer.isBuffer(stream)) return sendWhole(stream)
  if (response.headersSent) {
    stream.destroy()
    throwHeadersSent()
  }
  if (BODILESS.has(response.statusCode) && !mustBeWhole) {
    sendHeadersOnly(response, stream)
    return response
  }
  const next = failureOf(response)
  const releaseHeaders = holdHeaders(response)
  const hold = holdBody(response)
  const report = (error: unknown): void => {
    releaseHeaders()
    hold.release()
    stream.destroy()
    next(error)
  }
  const send = (body: Buffer | Readable | undefined): void => {
    releaseHeaders()
    if (body === stream && response.req.method !== 'HEAD' && !response.req.fresh) {
      sendChunks(response, stream, hold, report)
      return
    }
    hold.release()
    if (response.writableEnded) stream.destroy()
    else if (Buffer.isBuffer(body)) sendWhole(body)
    else if (body !== undefined) sendHeadersOnly(response, stream)
    else endIfClientLeft(response)
  }
  awaitHead(stream, response, mustBeWhole).then(send).catch(report)
  return response
}

function sendHeadersOnly(response: Response, stream: Readable): void {
  stream.destroy()
  setStreamHeaders(response)
  response.send()
}

function setStreamHeaders(response: Response): void {
  response.set('Content-Type', jsonTypeOf(response))
  response.removeHeader('Content-Length')
}

function sendChunks(
  response: Response,
  stream: Readable,
  hold: BodyHold,
  report: (error: unknown) => void,
): void {
  setStreamHeaders(response)
  const target = Object.assign(new EventEmitter(), {
    write: hold.write,
    // Behind `compression()`, a response has this method.
    flush: (): void => (response as { flush?: () => void }).flush?.(),
    end(): void {
      hold.release()
      response.end()
    },
  })
  response.on('drain', () => target.emit('drain'))
  // The first chunk is written synchronously, so that the app never sees `headersSent` go back to `false`.
  const head: Buffer | null = stream.read()
  if (head !== null) hold.write(head)
  pipeBody(stream, response, report, target as unknown as NodeJS.WritableStream)
}
