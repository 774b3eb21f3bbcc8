/// <reference types="node" preserve="true" />

import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Http2ServerRequest, Http2ServerResponse } from 'node:http2'
import { wrongFrameworkError } from '@pooled-json/http'
import { filter } from './drop-in/filter.js'
import { type SharedOptions, toDropInPolicy } from './drop-in/options.js'
import { gzipSync } from './gzip-sync.js'
import { CompressedOutput } from './output/output.js'

// As in @types/compression, a filter's arguments have Express's types. If those are not installed, they are `any`.
// biome-ignore lint/suspicious/noTsIgnore: the error is there only in an app without those types.
/** @ts-ignore */
type Filtered = [request: import('express').Request, response: import('express').Response]

declare global {
  namespace Express {
    interface Response {
      /** Sends the data written so far at the end of this event loop turn, instead of waiting up to 10 ms. */
      flush(): void
    }
  }
}

/** Decides whether a response may be compressed. It is called just before the headers are sent. */
export type CompressionFilter = (...exchange: Filtered) => boolean

/** Options of `compression()`. They match those of the npm package `compression`. */
export interface CompressionOptions extends SharedOptions {
  /** Default: `compression.filter`, which decides by the `Content-Type`. */
  filter?: CompressionFilter | undefined
}

type Middleware = (
  request: IncomingMessage | Http2ServerRequest,
  response: ServerResponse | Http2ServerResponse,
  // biome-ignore lint/suspicious/noExplicitAny: each framework's `next` takes another type of error.
  next: (error?: any) => void,
) => void

/**
 * Compresses the responses of any `node:http` or `node:http2` server. It is a drop-in replacement for the npm package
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

// `require()` returns the function itself, so every export is also a property of the function.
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
