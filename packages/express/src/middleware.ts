import { checkOptions, MOUNT_RULES, Mount, type MountOptions } from '@pooled-json/core/internal'
import { prepareForProperties } from './hidden-class.js'
import { respond } from './respond.js'
import type { Method, Response } from './response.js'

/** Options of `pooledJson` for Express. */
export type PooledJsonOptions = MountOptions

/** Fits `app.use` and routes in Express 4 and 5, without needing the types of either. */
export type PooledJsonMiddleware = (request: unknown, response: unknown, next: () => void) => void

interface State {
  /** The latest mount that the request passed. */
  mount: Mount
  /** What stood on the response itself before. Else its prototype, which sub-apps change, has it. */
  readonly json: Method | undefined
  jsonp: Method | undefined
  hasJsonp: boolean
}

const STATE: unique symbol = Symbol('pooled-json')
type MountedResponse = Response & { [STATE]?: State }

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
  return function pooledJson(_request: unknown, response: unknown, next: () => void): void {
    install(response as MountedResponse, mount)
    next()
  }
}

function install(response: MountedResponse, mount: Mount): void {
  let state = response[STATE]
  if (state === undefined) {
    prepareForProperties(response)
    state = { mount, json: ownMethod(response, 'json'), jsonp: undefined, hasJsonp: false }
    response[STATE] = state
    response.json = json
  }
  state.mount = mount
  if ((mount.isCustom || mount.streams) && !state.hasJsonp) {
    state.hasJsonp = true
    state.jsonp = ownMethod(response, 'jsonp')
    response.jsonp = jsonp
  }
}

function ownMethod(response: Response, name: 'json' | 'jsonp'): Method | undefined {
  return Object.hasOwn(response, name) ? response[name] : undefined
}

// These are shared by all responses, which saves making closures for each.

function json(this: MountedResponse, ...args: unknown[]): unknown {
  const state = this[STATE]!
  return respond(this, state.mount, 'json', state.json ?? Object.getPrototypeOf(this).json, args)
}

function jsonp(this: MountedResponse, ...args: unknown[]): unknown {
  const state = this[STATE]!
  return respond(this, state.mount, 'jsonp', state.jsonp ?? Object.getPrototypeOf(this).jsonp, args)
}
