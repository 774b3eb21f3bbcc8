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

/** What the adapter keeps of one request. */
export class State {
  /** Whether control has come back out of the latest mount. */
  hasLeft = false
  /** Whether the adapter has begun to serialize the body. */
  isSerializing = false
  /** Whether Koa may send the body by itself, since its response cannot be told. */
  koaMaySend = false
  /** What has the body itself: the context, until `ctx.body` may give a guard in its place. */
  holder: { readonly body: unknown }
  /** The bytes or the stream that an eager mount has put in `ctx.body`. */
  eagerBody: unknown = undefined
  /** Is there once a mount has set `compress`. */
  compress: JsonCompression | undefined = undefined

  /** @param mount The latest mount that the request passed. */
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
    // A schema that an eager mount has applied does not describe what is built on its bytes.
    const isSpent = this.eagerBody !== undefined && engineOf(marshaller)?.hasSchema
    return isSpent ? defaultMarshaller : marshaller
  }
}
