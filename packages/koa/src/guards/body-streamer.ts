import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { Cursors } from '@pooled-json/core/for-adapters'
import {
  awaitHead,
  beginBody,
  cut,
  endIfClientLeft,
  isLineType,
  pipeBody,
  whenClosed,
} from '@pooled-json/http'
import type { Context } from '../context.js'
import { replaceBody, sendBytes, shareBytes } from '../send.js'
import type { BodyAndMarshaller, State } from '../state.js'

/** A body of which the first chunk is written: all of it if that is all, else a stream. */
export type Begun = Buffer | Readable

/** Begins the body that a text stands for. It may be written in lines if nothing is around it. */
export type Begin = (isAlone: boolean) => Begun

/** What the guards of one request share, and how they stream its body. */
export class BodyStreamer {
  /** The texts that `JSON.stringify` was given in the place of a body, and what begins each. */
  standIns: Map<string, Begin> | undefined = undefined
  /** A stream of text, which Koa is to be given as it is. */
  textStream: unknown = undefined
  #cursors: Cursors | undefined = undefined

  constructor(
    readonly state: State,
    readonly context: Context = state.context,
  ) {}

  /** The owner of the cursors in every body that was set. It closes them when the request ends. */
  get cursors(): Cursors {
    if (this.#cursors === undefined) {
      const cursors = new Cursors()
      this.#cursors = cursors
      whenClosed(this.context.res, () => cursors.close())
      reportEachErrorOnce(this.context)
    }
    return this.#cursors
  }

  begin({ body, marshaller }: BodyAndMarshaller, isAlone = true): Begun {
    this.state.isSerializing = true
    const lines = isAlone && isLineType(this.context.type)
    const begun = beginBody(marshaller, body, lines, this.cursors)
    if (!Buffer.isBuffer(begun)) whenClosed(this.context.res, () => begun.destroy())
    return begun
  }

  /** Sends a body, or with `isEager` puts it in `ctx.body`, once it is clear whether it fits one chunk. */
  async deliver(begin: () => Begun, isEager = false): Promise<void> {
    const { context } = this
    const begun = begin()
    const body = Buffer.isBuffer(begun) ? begun : await awaitHead(begun, context.res, false)
    if (body === undefined || context.res.writableEnded) this.giveUp()
    else if (Buffer.isBuffer(body)) (isEager ? shareBytes : sendBytes)(context, body)
    else (isEager ? shareStream : sendStream)(context, body)
  }

  /** The client has left, or Koa has sent an error. It must not go on to send the object. */
  giveUp(): void {
    this.context.respond = false
    endIfClientLeft(this.context.res)
  }

  /** Reports the failure of a body that other middleware has piped into `target`. */
  fail(error: unknown, target: NodeJS.WritableStream & { destroy?(error: unknown): void }): void {
    const { context } = this
    const { res } = context
    // A cache may have kept the body for another request, of which only the target is known here.
    if (res.writableEnded && target !== res) target.once('error', () => {}).destroy?.(error)
    if (!context.writable) return
    if (res.headersSent) cut(res, error)
    context.onerror(error)
  }
}

function sendStream(context: Context, body: Readable): void {
  const { res } = context
  context.respond = false
  if (!res.headersSent) res.removeHeader('Content-Length')
  if (context.method === 'HEAD') {
    body.destroy()
    res.end()
  } else pipeBody(body, res, (error) => context.onerror(error))
}

/** Koa 2 reports a body's error but leaves the client waiting. Koa 3 misses it behind compress. */
function shareStream(context: Context, stream: Readable): void {
  replaceBody(context, stream)
  stream.once('error', (error) => {
    context.onerror(error)
    if (!context.res.writableEnded) cut(context.res, error)
  })
}

/** Koa 2 reports the error of a stream in `ctx.body` itself, and so does the adapter. */
function reportEachErrorOnce(context: Context): void {
  const { onerror } = context
  let last: unknown
  function reportOnce(error: unknown): void {
    if (error === last) return
    last = error ?? last
    onerror.call(context, error)
  }
  context.onerror = reportOnce
}
