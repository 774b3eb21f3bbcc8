import { Buffer } from 'node:buffer'
import type { Marshaller } from '@pooled-json/core'
import { Cursors, defaultMarshaller, engineOf } from '@pooled-json/core/for-adapters'
import { beginBody, cut, isLineType, type Mount, whenClosed } from '@pooled-json/http'
import type { Context } from './context.js'
import type { Begun } from './deliver.js'

export const STATE: unique symbol = Symbol('pooled-json')

export type MountedContext = Context & { [STATE]?: State }

interface Destroyable extends NodeJS.WritableStream {
  destroy(error: unknown): void
}

/** A body, and the marshaller that was in force when it was read from `ctx.body`. */
export interface Taken<Body = unknown> {
  readonly body: Body
  readonly marshaller: Marshaller
}

/** What the adapter keeps of one request. */
export class State {
  /** Set once an eager mount has applied its schema, which does not describe what is built on that. */
  isSchemaSpent = false
  /** Whether control has come back out of the latest mount. */
  hasLeft = false
  /** Whether the adapter has begun to serialize the body. */
  isSerializing = false
  /** Whether a compressor or a cache had announced itself before the latest mount. */
  variedBefore = false
  /** Has the body itself, once `ctx.body` may give a guard in its place. */
  watch: { readonly body: unknown } | undefined = undefined
  /** The bytes or the stream that an eager mount has put in `ctx.body`. */
  eagerBody: unknown = undefined
  /** The wrapper of `res.end` that compresses. */
  compressingEnd: unknown = undefined
  /** A stream of text, which Koa is to be given as it is. */
  leftToKoa: unknown = undefined
  /** The texts that `JSON.stringify` was given in the place of a body, and what begins each. */
  standIns: Map<string, (isAlone: boolean) => Begun> | undefined = undefined
  /** The text that Koa may be about to send for the body, and what begins the exact bytes. */
  given: { readonly json: string; readonly begin: () => Begun } | undefined = undefined
  #cursors: Cursors | undefined = undefined

  /**
   * @param mount The latest mount that the request passed.
   * @param isLast Whether the adapter is going to run after all middleware.
   */
  constructor(
    readonly context: Context,
    public mount: Mount,
    readonly isLast: boolean,
  ) {}

  get body(): unknown {
    return (this.watch ?? this.context).body
  }

  /** Whether Koa's own response may come at any moment. */
  get isLeftToKoa(): boolean {
    return !this.isLast && this.hasLeft
  }

  get marshaller(): Marshaller {
    const { context } = this
    const marshaller = this.mount.marshallerFor(context.res.statusCode, context, context.res)
    return this.isSchemaSpent && engineOf(marshaller)?.hasSchema ? defaultMarshaller : marshaller
  }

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

  /** Begins to stream a body. It is written in lines only if nothing is sent around it. */
  begin({ body, marshaller }: Taken, isAlone = true): Begun {
    this.isSerializing = true
    const lines = isAlone && isLineType(this.context.type)
    const begun = beginBody(marshaller, body, lines, this.cursors)
    if (!Buffer.isBuffer(begun)) whenClosed(this.context.res, () => begun.destroy())
    return begun
  }

  /** Reports the failure of a body that other middleware has piped into `target`. */
  fail(error: unknown, target: NodeJS.WritableStream): void {
    const { context } = this
    const { res } = context
    // A cache may have kept the body for another request, of which only the target is known here.
    if (res.writableEnded && target !== res) {
      ;(target.once('error', () => {}) as Partial<Destroyable>).destroy?.(error)
    }
    if (!context.writable) return
    if (res.headersSent) cut(res, error)
    context.onerror(error)
  }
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
