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
import { hookApp, IS_HOOKED, isOutermost } from './after-middleware.js'
import { isJsonBody, sendsBody } from './body.js'
import { guardBody, isFromCache, sendGuarded, throwIfRowsLost } from './guards/index.js'
import { JsonCompression } from './json-compression.js'
import { measureByMarshaller } from './length.js'
import { finishBeforeKoa, isAwaitingKoa } from './responding.js'
import { sendValue } from './send.js'
import { type ContextWithState, STATE, State } from './state.js'

/** Options of `pooledJson` for Koa. */
export interface PooledJsonOptions extends MiddlewareOptions, CompressOption {
  /**
   * Serializes the body as soon as this middleware's `next()` resolves, so that outer middleware (added before it)
   * can reuse the bytes. Default: `false`.
   */
  eager?: boolean | undefined
}

/** Works with `app.use` and routers in Koa 2 and 3, without depending on the types of either. */
export type PooledJsonMiddleware = (
  context: unknown,
  next: () => Promise<unknown>,
) => Promise<unknown>

type Next = Parameters<PooledJsonMiddleware>[1]

const ADVICE = "on Express, import it from 'pooled-json/express'"
const RULES: OptionRules<PooledJsonOptions> = {
  ...MIDDLEWARE_RULES,
  ...COMPRESS_RULES,
  eager: [true, false],
}

/**
 * Serializes JSON bodies with a marshaller, after all other middleware has run. If a request passes through several
 * `pooledJson()` calls, a later one overrides an earlier one.
 *
 * @example
 * app.use(pooledJson())
 * router.get('/export', pooledJson({ stream: true, eager: true }), exportEverything)
 */
export function pooledJson(options?: PooledJsonOptions): PooledJsonMiddleware {
  const given = checkOptions('pooledJson', options, RULES)
  const own = new MiddlewareConfig(given)
  const compress = toJsonPolicy(given)
  const isEager = given.eager === true

  return function pooledJson(unknownContext: unknown, next: Next): Promise<unknown> {
    if (typeof next !== 'function') throw wrongFrameworkError('pooledJson', 'Koa', ADVICE)
    const context = unknownContext as ContextWithState
    const isFirst = context[STATE] === undefined && isOutermost(context.app, pooledJson)
    const state = enter(context, own, isFirst)
    if (compress !== undefined) {
      state.compress ??= new JsonCompression(state)
      state.compress.use(compress)
    }
    // With a custom `compose`, `next()` may return something other than a promise.
    if (isFirst) return Promise.resolve(next()).then(() => finish(context))
    const hasNothingToDo = state.holder === context && !isEager
    return hasNothingToDo ? next() : leaveAfter(next, state, isEager)
  }
}

/** Applies the options of one `pooledJson()` call to a request. */
function enter(context: ContextWithState, own: MiddlewareConfig, isFirst: boolean): State {
  let state = context[STATE]
  if (state === undefined) {
    state = new State(context, own)
    context[STATE] = state
    if (!isFirst && !(IS_HOOKED in context)) {
      hookApp(context.app, finish)
      finishBeforeKoa(context, finish)
    }
  } else state.config = own.after(state.config)
  state.hasLeft = false
  const { isCustom, strips, mayStrip, streams } = state.config
  if (isCustom) measureByMarshaller(context)
  if (strips || streams || (mayStrip && isAwaitingKoa(context))) guardBody(state).enter()
  return state
}

/** Runs when all middleware is done, just before Koa would respond. */
function finish(context: ContextWithState): Promise<void> | undefined {
  const state = context[STATE]
  if (state !== undefined) return serialize(state, false)
  throwIfRowsLost(context.body)
  return undefined
}

/** Serializes `ctx.body` if it is JSON. It returns a promise only if the body may be streamed. */
function serialize(state: State, isEager: boolean): Promise<void> | undefined {
  const { context, body } = state
  if (!sendsBody(context)) return undefined
  if (state.holder !== context || isFromCache(body)) return sendGuarded(state, isEager)
  if (isJsonBody(body)) sendValue(state, { body, marshaller: state.marshaller }, isEager)
  return undefined
}

async function leaveAfter(next: Next, state: State, isEager: boolean): Promise<unknown> {
  const { config } = state
  let isLatest = false
  let result: unknown
  try {
    result = await next()
  } finally {
    isLatest = state.config === config && !state.hasLeft
    state.hasLeft ||= isLatest
  }
  if (!isLatest || !isEager) return result
  const { body } = state
  await serialize(state, true)
  if (state.body !== body) state.eagerBody = state.body
  state.isSerializing = false
  return undefined
}
