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

/** Options of `compression()` for Koa. They match those of the npm package `compression`. */
export interface CompressionOptions extends SharedOptions {
  /**
   * The filter receives `ctx.req` and `ctx.res`. Default: `compression.filter`, which decides by the `Content-Type`.
   */
  filter?: ((request: IncomingMessage, response: ServerResponse) => boolean) | undefined
}

/**
 * Compresses responses of any kind, and replaces koa-compress. `ctx.compress = false` turns it off for one response.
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
