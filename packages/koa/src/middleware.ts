import type { Buffer } from 'node:buffer'
import type { Marshaller } from '@pooled-json/core'
import {
  BOOLEAN_RULE,
  checkOptions,
  MOUNT_RULES,
  Mount,
  type MountOptions,
  type OptionRules,
} from '@pooled-json/core/internal'
import { type Context, STATE, State } from './context.js'
import { replaceBody } from './deliver.js'
import { guardBody } from './guard.js'
import { finish, finishLast } from './last-moment.js'
import { serialize } from './serialize.js'

/** Options of `pooledJson` for Koa. */
export interface PooledJsonOptions extends MountOptions {
  /** Serializes as control leaves this middleware, so outer ones share the bytes. Default: `false`. */
  eager?: boolean | undefined
}

/** Fits `app.use` and routers in Koa 2 and 3, without needing the types of either. */
export type PooledJsonMiddleware = (
  context: unknown,
  next: () => Promise<unknown>,
) => Promise<unknown>

const RULES: OptionRules<PooledJsonOptions> = { ...MOUNT_RULES, eager: BOOLEAN_RULE }

/**
 * Sends JSON bodies through a marshaller, after all other middleware has run. A later mount
 * overrides an earlier one for that request.
 *
 * @example
 * app.use(pooledJson())
 * router.get('/export', pooledJson({ stream: true }), exportEverything)
 */
export function pooledJson(options?: PooledJsonOptions): PooledJsonMiddleware {
  const given = checkOptions('pooledJson', options, RULES)
  const mount = new Mount(given)

  return function pooledJson(
    unknownContext: unknown,
    next: () => Promise<unknown>,
  ): Promise<unknown> {
    const context = unknownContext as Context
    const earlier = context[STATE]
    const state = earlier ?? new State(mount)
    context[STATE] = state
    state.mount = mount
    if (mount.strips && !state.isGuarded) guardBody(context, state)

    const isOutermost = earlier === undefined && context.app.middleware[0] === pooledJson
    if (isOutermost) return next().then(() => finish(context))
    if (earlier === undefined) finishLast(context)
    if (given.eager !== true) return next()
    return next().then(() => (state.mount === mount ? serializeNow(context, state) : undefined))
  }
}

function serializeNow(context: Context, state: State): Promise<void> | undefined {
  return serialize(context, state, toBytes, (_context, body) => {
    state.isSchemaSpent = true
    replaceBody(context, body)
  })
}

function toBytes(marshaller: Marshaller, value: unknown): Buffer {
  return marshaller.marshal(value)
}
