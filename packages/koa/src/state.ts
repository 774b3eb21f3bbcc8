import type { Marshaller } from '@pooled-json/core'
import { Cursors, defaultMarshaller, engineOf } from '@pooled-json/core/for-adapters'
import { type Mount, whenClosed } from '@pooled-json/http'
import type { Context } from './context.js'

export const STATE: unique symbol = Symbol('pooled-json')

export type MountedContext = Context & { [STATE]?: State }

interface Destroyable extends NodeJS.WritableStream {
  destroy(error: unknown): void
}

/** A body, and the marshaller that was in force when it was read from `ctx.body`. */
export interface Taken {
  readonly body: object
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
  /** Reads the body itself, once `ctx.body` gives a guard in its place. */
  readBody: (() => unknown) | undefined = undefined
  /** A stream of text, which Koa is to be given as it is. */
  leftToKoa: unknown = undefined
  /** Bodies with cursors that middleware has stringified, by the text that stands in for each. */
  standIns: Map<string, Taken> | undefined = undefined
  #cursors: Cursors | undefined = undefined

  /** @param mount The latest mount that the request passed. */
  constructor(
    readonly context: Context,
    public mount: Mount,
  ) {}

  get body(): unknown {
    return this.readBody === undefined ? this.context.body : this.readBody()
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

  /** Reports the failure of a body that other middleware has piped into `target`. */
  fail(error: unknown, target: NodeJS.WritableStream): void {
    const { context } = this
    const { res } = context
    // A cache may have kept the body for another request, of which only the target is known here.
    if (res.writableEnded) (target.once('error', () => {}) as Partial<Destroyable>).destroy?.(error)
    if (!context.writable) return
    if (res.headersSent) res.destroy()
    context.onerror(error)
  }
}

/** Koa 2 reports the error of a stream in `ctx.body` itself, and so does the adapter. */
function reportEachErrorOnce(context: Context): void {
  const { onerror } = context
  let last: unknown
  context.onerror = (error: unknown): void => {
    if (error === last) return
    last = error ?? last
    onerror.call(context, error)
  }
}
