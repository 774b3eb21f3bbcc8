import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  CompressedOutput,
  filter,
  type SharedOptions,
  toDropInPolicy,
} from '@pooled-json/compression/for-adapters'
import { wrongFrameworkError } from '@pooled-json/http'
import type { Context } from './context.js'
import { reportLeftovers } from './leftovers.js'

type Middleware = (context: unknown, next: () => Promise<unknown>) => Promise<unknown>

/** Options of `compression` for Koa: those of the package of that name. */
export interface CompressionOptions extends SharedOptions {
  /** It is given `ctx.req` and `ctx.res`. Default: `compression.filter`, which goes by the `Content-Type`. */
  filter?: ((request: IncomingMessage, response: ServerResponse) => boolean) | undefined
}

/**
 * Compresses all responses, in the place of koa-compress. `ctx.compress = false` turns it off for one.
 *
 * @example
 * app.use(compression())
 */
export function compression(options?: CompressionOptions): Middleware {
  if (options) reportLeftovers(options)
  const policy = toDropInPolicy(
    typeof options?.zstd === 'function' ? { ...options, zstd: false } : options,
  )
  return function compression(unknownContext, next): Promise<unknown> {
    if (typeof next !== 'function')
      throw wrongFrameworkError(
        'compression',
        'Koa',
        "on other servers, import it from 'pooled-json/compression'",
      )
    const context = unknownContext as Context
    new CompressedOutput(context.req, context.res, policy, context)
    return next()
  }
}

export declare namespace compression {
  export { filter }
}
Object.assign(compression, { filter })
