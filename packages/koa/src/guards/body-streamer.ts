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

/** A body whose serialization has begun: a Buffer if it was completed at once, and a stream otherwise. */
export type Begun = Buffer | Readable

/**
 * Starts to serialize the body behind a stand-in (see `stand-in.ts`). `isAlone` means that no other text surrounds
 * the stand-in, so the body may be written as NDJSON.
 */
export type Begin = (isAlone: boolean) => Begun

/** Holds the state that the guards of one request share, and streams the request's body. */
export class BodyStreamer {
  /** Maps each stand-in that `JSON.stringify` was given to the function that starts its real body. */
  standIns: Map<string, Begin> | undefined = undefined
  /** A stream that yields text rather than rows. Koa must get it without a guard. */
  textStream: unknown = undefined
  #cursors: Cursors | undefined = undefined

  constructor(
    readonly state: State,
    readonly context: Context = state.context,
  ) {}

  /** Tracks the cursors of every body that was assigned to `ctx.body`, and closes them when the response closes. */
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

  /**
   * Waits until it is clear whether a body fits one chunk, and then sends it, or with `isEager` puts it in
   * `ctx.body`.
   */
  async deliver(begin: () => Begun, isEager = false): Promise<void> {
    const { context } = this
    const begun = begin()
    const body = Buffer.isBuffer(begun) ? begun : await awaitHead(begun, context.res, false)
    if (body === undefined || context.res.writableEnded) this.giveUp()
    else if (Buffer.isBuffer(body)) (isEager ? shareBytes : sendBytes)(context, body)
    else (isEager ? shareStream : sendStream)(context, body)
  }

  /** Stops Koa from sending the object, after the client has disconnected or Koa has sent an error response. */
  giveUp(): void {
    this.context.respond = false
    endIfClientLeft(this.context.res)
  }

  /** Reports the failure of a body that other middleware has piped into `target`. */
  fail(error: unknown, target: NodeJS.WritableStream & { destroy?(error: unknown): void }): void {
    const { context } = this
    const { res } = context
    // A cache may be sending the body in a later request. Only that request's `target` is known here, so it is
    // destroyed.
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

/**
 * Puts a stream in `ctx.body` and handles its errors. Koa 2 reports such an error but leaves the client waiting, and
 * Koa 3 misses it behind koa-compress.
 */
function shareStream(context: Context, stream: Readable): void {
  replaceBody(context, stream)
  stream.once('error', (error) => {
    context.onerror(error)
    if (!context.res.writableEnded) cut(context.res, error)
  })
}

/** Both Koa 2 and this adapter report the error of a stream in `ctx.body`, so this drops the duplicate. */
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
