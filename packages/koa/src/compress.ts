import {
  CompressedOutput,
  newestWrapper,
  type Rules,
  setSender,
} from '@pooled-json/compression/for-adapters'
import { ownerOf } from '@pooled-json/http'
import { isJsonBody } from './body.js'
import { type MountedContext, STATE, type State } from './state.js'

const SWITCH: unique symbol = Symbol('compress')

type Switched = MountedContext & { [SWITCH]?: unknown }

/** `ctx.compress = false` is the switch of koa-compress. It reads as off for a body that is ours. */
const COMPRESS: PropertyDescriptor = {
  configurable: true,
  get(this: Switched): unknown {
    const state = this[STATE]!
    const isOurs = state.compress && newestWrapper(this.res) !== undefined && holdsJson(state)
    return isOurs ? false : this[SWITCH]
  },
  set(this: Switched, value: unknown): void {
    this[SWITCH] = value
  },
}

/** Has the option `compress` decide for the JSON of one response. */
export function compressJson(state: State, rules: Rules | false): void {
  const context: Switched = state.context
  const { req, res } = context
  setSender(res, { rulesForBody: () => rulesFor(state), fail: (error) => context.onerror(error) })
  state.compress = rules
  if (rules === false) return
  // An earlier wrapper of `res.end` counts on a string.
  const needsWrapper =
    newestWrapper(res) === undefined && ownerOf(res, 'end', res.end) !== 'wrapper'
  if (needsWrapper) new CompressedOutput(req, res)
  if (SWITCH in context) return
  context[SWITCH] = context.compress
  Object.defineProperty(context, 'compress', COMPRESS)
}

function rulesFor(state: State): Rules | false | undefined {
  const context: Switched = state.context
  const isOurs = context.respond === false ? state.isSerializing : holdsJson(state)
  if (!isOurs && context.status !== 304) return undefined
  return context[SWITCH] === false ? false : state.compress
}

function holdsJson({ body, eagerBody }: State): boolean {
  return isJsonBody(body) || (body !== undefined && body === eagerBody)
}
