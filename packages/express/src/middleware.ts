import { checkOptions } from '@pooled-json/core/for-adapters'
import { MOUNT_RULES, Mount, type MountOptions } from '@pooled-json/http'
import { install } from './layer.js'
import type { Request, Response } from './response.js'

/** Options of `pooledJson` for Express. */
export type PooledJsonOptions = MountOptions

/** Fits `app.use` and routes in Express 4 and 5, without needing the types of either. */
export type PooledJsonMiddleware = (request: unknown, response: unknown, next: () => void) => void

/**
 * Sends the bodies of `res.json` and `res.send(object)` through a marshaller. A later mount
 * overrides an earlier one for that request.
 *
 * @example
 * app.use(pooledJson())
 * app.get('/export', pooledJson({ stream: true }), exportEverything)
 */
export function pooledJson(options?: PooledJsonOptions): PooledJsonMiddleware {
  const mount = new Mount(checkOptions('pooledJson', options, MOUNT_RULES))
  return function pooledJson(request: unknown, response: unknown, next: () => void): void {
    install(request as Request, response as Response, mount)
    next()
  }
}
