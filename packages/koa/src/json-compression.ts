import {
  CompressedOutput,
  isLogging,
  type JsonAdapter,
  log,
  newestWrapper,
  type Policy,
  REASONS,
  setJsonAdapter,
} from '@pooled-json/compression/for-adapters'
import { ownerOf, whenClosed } from '@pooled-json/http'
import type { Context } from './context.js'

/** What the adapter knows of one request. */
interface AdapterState {
  readonly context: Context
  /** Whether `ctx.body` is a JSON value, or the Buffer or stream into which the adapter has serialized one. */
  readonly holdsJson: boolean
  readonly isSerializing: boolean
}

const SWITCH: unique symbol = Symbol('compress')

type Switched = Context & { [SWITCH]?: JsonCompression }

/** `ctx.compress` reads as `false` for a body that we will compress, so that koa-compress skips it. */
const COMPRESS: PropertyDescriptor = {
  configurable: true,
  get(this: Switched): unknown {
    const json = this[SWITCH]!
    const isOurs = json.policy && newestWrapper(this.res) !== undefined && json.state.holdsJson
    return isOurs ? false : json.switch
  },
  set(this: Switched, value: unknown): void {
    this[SWITCH]!.switch = value
  },
}

/** Applies the `compress` option to the JSON body of one Koa response. */
export class JsonCompression implements JsonAdapter {
  /** The policy of the latest `pooledJson()` call that sets `compress`. */
  policy: Policy | false = false
  /** The value that the app has assigned to `ctx.compress`. */
  switch: unknown = undefined

  constructor(readonly state: AdapterState) {
    setJsonAdapter(state.context.res, this)
  }

  use(policy: Policy | false): void {
    const context: Switched = this.state.context
    const { req, res } = context
    this.policy = policy
    if (policy === false) return
    if (newestWrapper(res) === undefined) {
      // An earlier wrapper of `res.end` expects a string, so the response is not wrapped in that case. A later
      // `compression()` may still compress the body.
      if (ownerOf(res, 'end', res.end) !== 'wrapper') new CompressedOutput(req, res)
      else if (isLogging()) whenClosed(res, () => log(res, REASONS.wrapped))
    }
    if (SWITCH in context) return
    this.switch = context.compress
    context[SWITCH] = this
    Object.defineProperty(context, 'compress', COMPRESS)
  }

  policyForBody(): Policy | false | undefined {
    const { state } = this
    const { respond, res } = state.context
    const isOurs = respond === false ? state.isSerializing : state.holdsJson
    if (!isOurs && res.statusCode !== 304) return undefined
    return this.switch === false ? false : this.policy
  }

  fail(error: unknown): void {
    this.state.context.onerror(error)
  }
}
