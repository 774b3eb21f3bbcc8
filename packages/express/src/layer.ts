import { Stream } from 'node:stream'
import type { Policy } from '@pooled-json/compression/for-adapters'
import { MiddlewareConfig } from '@pooled-json/http'
import { JsonCompression } from './compress.js'
import { prepareForProperties } from './hidden-class.js'
import { respond } from './respond.js'
import type { Call, Method, Request, Response } from './response.js'
import { isStock } from './stock.js'

// A layer is one wrapper around `res.json`, `res.jsonp` or `res.send`. Each middleware adds its layer on top, so a
// call passes through them from the newest to the oldest. All `pooledJson()` calls on a request share one layer of
// ours, with one exception: a call whose marshaller may strip properties adds a new layer on top of the wrappers
// installed so far, so that they only ever see stripped data.

type Name = Call['name']

const LAYERS: unique symbol = Symbol('pooled-json')
const PLAIN = new MiddlewareConfig({})

/** Applies the options of one `pooledJson()` call to a response. */
export function install(
  request: Request,
  response: Response & { [LAYERS]?: Layers },
  given: MiddlewareConfig,
  compress: Policy | false | undefined,
): void {
  let layers = response[LAYERS]
  const config = layers === undefined ? given : given.after(layers.config)
  const policy = compress ?? layers?.compression?.policy
  // A response that inherits from another, as through `Object.create(res)`, must not change that one's config.
  if (layers?.response !== response) {
    prepareForProperties(response)
    layers = new Layers(request, response, config)
    response[LAYERS] = layers
  } else layers.config = config
  // A mock response is not a stream. It is not compressed, since the test that made it reads the body as text.
  if (policy !== undefined && response instanceof Stream) layers.compress(policy)
  if (!config.mayStrip) return
  layers.cover('json')
  layers.cover('jsonp')
  // Express's own `send` passes an object straight to `json`, but a wrapper of `send` would see it unstripped.
  if (!isStock(response, 'send', response.send)) layers.cover('send')
}

interface Layer {
  readonly method: Method
  readonly older: Layer | undefined
  /**
   * Whether a newer layer has already serialized the body. If not, a call that arrives here has bypassed that layer.
   */
  isSpent: boolean
}

class Layers {
  readonly #newest: Record<Name, Layer | undefined> = {
    json: undefined,
    jsonp: undefined,
    send: undefined,
  }
  /** While `res.send(object)` is being redirected to `res.json`, this holds the `send` that was skipped. */
  #skipped: Method | undefined = undefined
  #isSendingOn = false
  compression: JsonCompression | undefined = undefined

  /** @param config The config of the latest `pooledJson()` call that the request has passed through. */
  constructor(
    private readonly request: Request,
    readonly response: Response,
    public config: MiddlewareConfig,
  ) {
    this.cover('json')
    this.cover('jsonp')
  }

  /** Wraps a method in a new layer, unless one of ours is already outermost. */
  cover(name: Name): void {
    const { request, response } = this
    const older = this.#newest[name]
    if (older !== undefined && older.method === response[name]) return
    const own = Object.hasOwn(response, name) ? response[name] : undefined
    const layers = this
    function method(this: Response | undefined, ...args: unknown[]): unknown {
      // A sub-app replaces the response's prototype, so the inherited method is looked up at call time.
      const earlier: Method = own ?? Object.getPrototypeOf(response)[name]
      const receiver = typeof this?.send === 'function' ? this : response
      const call = { name, request, response: receiver, earlier, args }
      return name === 'send' ? layers.#onSend(call) : layers.#onJson(call, layer)
    }
    const layer: Layer = { method, older, isSpent: false }
    this.#newest[name] = layer
    response[name] = method
  }

  compress(policy: Policy | false): void {
    this.compression ??= new JsonCompression(this.request, this.response)
    this.compression.use(policy)
  }

  #onJson(call: Call, layer: Layer): unknown {
    const send = this.#skipped
    this.#skipped = undefined
    markOlder(layer, true)
    const wasJson = this.compression?.expect(
      call.name === 'json' && call.response === this.response,
    )
    try {
      const config = layer.isSpent ? PLAIN : this.config
      return respond(send === undefined ? call : this.#backTo(send, call), config)
    } catch (thrown) {
      markOlder(layer, false)
      // The previous value is restored, since an earlier `res.json` call may still be streaming its body.
      this.compression?.expect(wasJson!)
      throw thrown
    }
  }

  #onSend({ response, earlier, args }: Call): unknown {
    if (!args.some(isData) || this.#isSendingOn || !this.config.mayStrip) {
      return earlier.apply(response, args)
    }
    try {
      this.#skipped = earlier
      return response.json(...args)
    } finally {
      this.#skipped = undefined
    }
  }

  /**
   * Passes the stripped object to the skipped `send`. When that calls `res.json`, the call continues below this
   * layer.
   */
  #backTo(send: Method, call: Call): Call {
    const { response } = call
    const sendOn = (...stripped: unknown[]): unknown => {
      const { json } = response
      try {
        response.json = call.earlier
        this.#isSendingOn = true
        return stripped.some(isData) ? send.apply(response, stripped) : response.json(...stripped)
      } finally {
        response.json = json
        this.#isSendingOn = false
      }
    }
    return { ...call, name: 'send', earlier: sendOn }
  }
}

function markOlder(layer: Layer, isSpent: boolean): void {
  for (let { older } = layer; older !== undefined; older = older.older) older.isSpent = isSpent
}

function isData(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
}
