/// <reference types="node" preserve="true" />

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { wrongFrameworkError } from '@pooled-json/http'
import { filter } from './drop-in/filter.js'
import { type SharedOptions, toDropInPolicy } from './drop-in/options.js'
import { gzipSync } from './gzip-sync.js'
import { CompressedOutput } from './output/output.js'

// As under @types/compression, a filter is given Express's types. Where those are not installed, it gets `any`.
// biome-ignore lint/suspicious/noTsIgnore: the error is there only in an app without those types.
/** @ts-ignore */
type Filtered = [request: import('express').Request, response: import('express').Response]

declare global {
  namespace Express {
    interface Response {
      /** Sends what has been written so far at the end of this turn, and not within 10 ms. */
      flush(): void
    }
  }
}

/** Decides whether a response may be compressed. It is called as the headers go out. */
export type CompressionFilter = (...exchange: Filtered) => boolean

/** Options of `compression`: those of the package of that name. */
export interface CompressionOptions extends SharedOptions {
  /** Default: `compression.filter`, which goes by the `Content-Type`. */
  filter?: CompressionFilter | undefined
}

type Middleware = (
  request: IncomingMessage | Http2ServerRequest,
  response: ServerResponse | Http2ServerResponse,
  // biome-ignore lint/suspicious/noExplicitAny: each framework's `next` takes another type of error.
  next: (error?: any) => void,
) => void

/**
 * Compresses the responses of any `node:http` or `node:http2` server, in the place of the package
 * `compression`.
 *
 * @example
 * app.use(compression())
 */
function compression(options?: CompressionOptions): Middleware {
  const policy = toDropInPolicy(options)
  return function compression(request, response, next): void {
    if (typeof response?.end !== 'function') {
      const advice =
        "on Koa, import { compression } from 'pooled-json/koa', and on Fastify give it request.raw and reply.raw"
      throw wrongFrameworkError('compression', "Node's request and response", advice)
    }
    new CompressedOutput(request as IncomingMessage, response as ServerResponse, policy)
    next()
  }
}

// `require` gives the function itself, so that has all the exports.
declare namespace compression {
  export {
    type CompressionFilter,
    type CompressionOptions,
    compression as default,
    filter,
    gzipSync,
  }
}
Object.assign(compression, { default: compression, filter, gzipSync })

export default compression
export { filter, gzipSync }
