import { CompressedOutput, type Compression, ownerOf } from '@pooled-json/http'
import { isJsonBody } from './body.js'
import { type MountedContext, STATE, type State } from './state.js'

const SWITCH: unique symbol = Symbol('compress')

type Switched = MountedContext & { compress?: unknown; [SWITCH]?: unknown }

/** `ctx.compress = false` is the switch of koa-compress. It reads as off for a body that is ours. */
const COMPRESS: PropertyDescriptor = {
  configurable: true,
  get(this: Switched): unknown {
    const state = this[STATE]!
    return state.mount.compression !== undefined && holdsJson(state) ? false : this[SWITCH]
  },
  set(this: Switched, value: unknown): void {
    this[SWITCH] = value
  },
}

/** Compresses the JSON of one response, unless a wrapper of `res.end` counts on a string. */
export function compressOutput(state: State): void {
  const context: Switched = state.context
  if (state.compressingEnd !== undefined || ownerOf(context.res, 'end') === 'wrapper') return
  context[SWITCH] = context.compress
  Object.defineProperty(context, 'compress', COMPRESS)

  function compression(): Compression | undefined {
    const isOurs = context.respond === false ? state.isSerializing : holdsJson(state)
    const isWanted = context[SWITCH] !== false && (isOurs || context.status === 304)
    return isWanted ? state.mount.compression : undefined
  }
  const fail = (error: unknown): void => context.onerror(error)
  const output = new CompressedOutput(context.req, context.res, { compression, fail })
  state.compressingEnd = output.methods.end
}

function holdsJson({ body, eagerBody }: State): boolean {
  return isJsonBody(body) || (body !== undefined && body === eagerBody)
}
