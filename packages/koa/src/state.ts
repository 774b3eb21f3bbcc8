import type { Marshaller } from '@pooled-json/core'
import { defaultMarshaller, engineOf } from '@pooled-json/core/for-adapters'
import type { MiddlewareConfig } from '@pooled-json/http'
import { isJsonBody } from './body.js'
import type { Context } from './context.js'
import type { JsonCompression } from './json-compression.js'

export const STATE: unique symbol = Symbol('pooled-json')

export type ContextWithState = Context & { [STATE]?: State }

/** A body, and the marshaller that is to write it. */
export interface BodyAndMarshaller<Body = unknown> {
  readonly body: Body
  readonly marshaller: Marshaller
}

/** The adapter's state for one request. */
export class State {
  /** Whether `next()` has settled in the latest `pooledJson()` call, so that outer middleware is now running. */
  hasLeft = false
  /** Whether the adapter has begun to serialize the body. */
  isSerializing = false
  /**
   * Whether Koa may send the body without us, because the start of its response cannot be detected (`responding.ts`).
   */
  koaMaySend = false
  /**
   * The object whose `body` is the real body. It is the context, until a `Watch` takes over and `ctx.body` may return
   * a guard instead (see `guards/index.ts`).
   */
  holder: { readonly body: unknown }
  /** The Buffer or stream that a `pooledJson({ eager: true })` call has put in `ctx.body`. */
  eagerBody: unknown = undefined
  /** This is set once a `pooledJson()` call has the `compress` option. */
  compress: JsonCompression | undefined = undefined

  /** @param config The config of the latest `pooledJson()` call that the request has passed through. */
  constructor(
    readonly context: Context,
    public config: MiddlewareConfig,
  ) {
    this.holder = context
  }

  get body(): unknown {
    return this.holder.body
  }

  get holdsJson(): boolean {
    const { body } = this
    return isJsonBody(body) || (body !== undefined && body === this.eagerBody)
  }

  get marshaller(): Marshaller {
    const { context } = this
    const marshaller = this.config.marshallerFor(context.res.statusCode, context, context.res)
    // Once `eager` has applied a schema, that schema does not describe what outer middleware builds from the bytes.
    const isSpent = this.eagerBody !== undefined && engineOf(marshaller)?.hasSchema
    return isSpent ? defaultMarshaller : marshaller
  }
}
