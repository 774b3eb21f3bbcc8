import { checkOptions, type OptionRules } from '@pooled-json/core/for-adapters'
import { MOUNT_RULES, Mount, type MountOptions } from '@pooled-json/http'
import { TO_OUTER_MIDDLEWARE } from './deliver.js'
import { finish, finishLast, isOutermost } from './last-moment.js'
import { serialize } from './serialize.js'
import { type MountedContext, STATE, State } from './state.js'
import { watchBody } from './watch.js'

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

const RULES: OptionRules<PooledJsonOptions> = { ...MOUNT_RULES, eager: [true, false] }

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
  const own = new Mount(given)

  return function pooledJson(
    unknownContext: unknown,
    next: () => Promise<unknown>,
  ): Promise<unknown> {
    const context = unknownContext as MountedContext
    const earlier = context[STATE]
    const mount = earlier === undefined ? own : own.after(earlier.mount)
    const state = earlier ?? new State(context, mount)
    context[STATE] = state
    state.mount = mount
    state.hasLeft = false
    if ((mount.strips || mount.streams) && state.readBody === undefined) watchBody(state)

    // A `compose` of the app's own may give something other than a promise.
    if (earlier === undefined && isOutermost(context.app, pooledJson)) {
      return Promise.resolve(next()).then(() => finish(context))
    }
    if (earlier === undefined) finishLast(state)
    if (state.readBody === undefined && given.eager !== true) return next()
    return Promise.resolve(next()).then((result) => {
      if (state.mount !== mount) return result
      state.hasLeft = true
      return given.eager === true ? serializeNow(state) : result
    })
  }
}

async function serializeNow(state: State): Promise<void> {
  const { body } = state
  await serialize(state, TO_OUTER_MIDDLEWARE)
  if (state.body !== body) state.isSchemaSpent = true
  state.isSerializing = false
}
