import { Stream } from 'node:stream'
import type { Policy } from '@pooled-json/compression/for-adapters'
import { MiddlewareConfig } from '@pooled-json/http'
import { JsonCompression } from './compress.js'
import { prepareForProperties } from './hidden-class.js'
import { respond } from './respond.js'
import type { Call, Method, Request, Response } from './response.js'
import { isStock } from './stock.js'

// Middleware wraps a response's methods in layers, and a call passes them from the newest to the
// oldest. One layer of ours serves all mounts of a request, with one exception: a mount that strips
// covers the wrappers before it with a new one, so that they are given stripped data only.

type Name = Call['name']

const LAYERS: unique symbol = Symbol('pooled-json')
const PLAIN = new MiddlewareConfig({})

/** Puts a mount in force on a response. */
export function install(
  request: Request,
  response: Response & { [LAYERS]?: Layers },
  given: MiddlewareConfig,
  compress: Policy | false | undefined,
): void {
  let layers = response[LAYERS]
  const config = layers === undefined ? given : given.after(layers.config)
  const policy = compress ?? layers?.compression?.policy
  // A response that is derived from another must not change the mount of that one.
  if (layers?.response !== response) {
    prepareForProperties(response)
    layers = new Layers(request, response, config)
    response[LAYERS] = layers
  } else layers.config = config
  // A mock is no stream, and the test that made it reads the body back as text.
  if (policy !== undefined && response instanceof Stream) layers.compress(policy)
  if (!config.mayStrip) return
  layers.cover('json')
  layers.cover('jsonp')
  // Express's own `send` hands an object straight to `json`. A wrapper of it would see it whole.
  if (!isStock(response, 'send', response.send)) layers.cover('send')
}

interface Layer {
  readonly method: Method
  readonly older: Layer | undefined
  /** Whether a newer layer has marshalled the body. Else a call that comes here has gone round it. */
  isSpent: boolean
}

class Layers {
  readonly #newest: Record<Name, Layer | undefined> = {
    json: undefined,
    jsonp: undefined,
    send: undefined,
  }
  /** While `res.send(object)` is on its way to `json`: the `send` that it has skipped. */
  #skipped: Method | undefined = undefined
  #isSendingOn = false
  compression: JsonCompression | undefined = undefined

  /** @param mount The latest mount that the request has passed. */
  constructor(
    private readonly request: Request,
    readonly response: Response,
    public config: MiddlewareConfig,
  ) {
    this.cover('json')
    this.cover('jsonp')
  }

  /** Puts a layer on a method, unless one of ours is on top. */
  cover(name: Name): void {
    const { request, response } = this
    const older = this.#newest[name]
    if (older !== undefined && older.method === response[name]) return
    const own = Object.hasOwn(response, name) ? response[name] : undefined
    const layers = this
    function method(this: Response | undefined, ...args: unknown[]): unknown {
      // A sub-app changes the prototype, so that is asked only now.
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
      // An earlier call may still be streaming.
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

  /** The skipped `send` gets the stripped object, and its call of `json` goes on below this layer. */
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
