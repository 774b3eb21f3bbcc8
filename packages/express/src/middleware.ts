import {
  COMPRESS_RULES,
  type CompressOption,
  toJsonPolicy,
} from '@pooled-json/compression/for-adapters'
import { checkOptions, type OptionRules } from '@pooled-json/core/for-adapters'
import {
  MIDDLEWARE_RULES,
  MiddlewareConfig,
  type MiddlewareOptions,
  wrongFrameworkError,
} from '@pooled-json/http'
import { install } from './layer.js'
import type { Request, Response } from './response.js'

/** Options of `pooledJson` for Express. */
export interface PooledJsonOptions extends MiddlewareOptions, CompressOption {}

/** Works with `app.use` and routes in Express 4 and 5, without depending on the types of either. */
export type PooledJsonMiddleware = (request: unknown, response: unknown, next: () => void) => void

const ADVICE = "on Koa, import it from 'pooled-json/koa'"
const RULES: OptionRules<PooledJsonOptions> = { ...MIDDLEWARE_RULES, ...COMPRESS_RULES }

/**
 * Serializes the bodies of `res.json` and `res.send(object)` with a marshaller. If a request passes through several
 * `pooledJson()` calls, a later one overrides an earlier one.
 *
 * @example
 * app.use(pooledJson())
 * app.get('/export', pooledJson({ stream: true }), exportEverything)
 */
export function pooledJson(options?: PooledJsonOptions): PooledJsonMiddleware {
  const given = checkOptions('pooledJson', options, RULES)
  const config = new MiddlewareConfig(given)
  const compress = toJsonPolicy(given)
  return function pooledJson(request: unknown, response: unknown, next: () => void): void {
    if (typeof next !== 'function') throw wrongFrameworkError('pooledJson', 'Express', ADVICE)
    install(request as Request, response as Response, config, compress)
    next()
  }
}
