import { Mount } from '@pooled-json/http'
import { prepareForProperties } from './hidden-class.js'
import { type Call, respond } from './respond.js'
import type { Method, Response } from './response.js'
import { isStock } from './stock.js'

// Middleware wraps a response's methods in layers, and a call passes them from the newest to the
// oldest. One layer of ours serves all mounts of a request, with one exception: a mount that strips
// gets a layer of its own on top, so that every wrapper outside it is given stripped data only.

type Name = 'json' | 'jsonp' | 'send'

const LAYER: unique symbol = Symbol('pooled-json')
const PLAIN = new Mount({})

type MountedResponse = Response & { [LAYER]?: Layer }

export function install(request: Response['req'], response: MountedResponse, given: Mount): void {
  let layer = response[LAYER]
  const mount = layer === undefined ? given : given.after(layer.mount)
  if (layer === undefined || (mayStrip(mount) && layer.isCovered())) {
    if (layer === undefined) prepareForProperties(response)
    else layer.mount = PLAIN
    layer = new Layer(request, response, mount)
    response[LAYER] = layer
  }
  layer.mount = mount
  if (mount.isCustom || mount.streams) layer.wrapJsonp()
  if (mayStrip(mount)) layer.wrapSend()
}

class Layer {
  readonly #json: Method
  #jsonp: Method | undefined = undefined
  #send: Method | undefined = undefined
  /** While `res.send(object)` is on its way to this layer's `json`: the `send` that it has skipped. */
  #skipped: Method | undefined = undefined
  #isPassingOn = false

  constructor(
    private readonly request: Response['req'],
    private readonly response: Response,
    public mount: Mount,
  ) {
    const earlier = this.#earlier('json')
    this.#json = (...args: unknown[]): unknown => this.#onJson(earlier(), args)
    response.json = this.#json
  }

  /** Whether other middleware has wrapped one of this layer's methods since. */
  isCovered(): boolean {
    const { json, jsonp, send } = this.response
    return json !== this.#json || (this.#jsonp ?? jsonp) !== jsonp || (this.#send ?? send) !== send
  }

  wrapJsonp(): void {
    if (this.#jsonp !== undefined) return
    const earlier = this.#earlier('jsonp')
    this.#jsonp = (...args: unknown[]): unknown =>
      this.#respond({ name: 'jsonp', earlier: earlier(), args })
    this.response.jsonp = this.#jsonp
  }

  /** Express's own `send` hands an object straight to `json`. A wrapper of it would see it whole. */
  wrapSend(): void {
    const { response } = this
    if (this.#send !== undefined || isStock(response, 'send', response.send)) return
    const earlier = this.#earlier('send')
    this.#send = (...args: unknown[]): unknown => {
      if (!args.some(isData) || this.#isPassingOn || !mayStrip(this.mount)) {
        return earlier().apply(response, args)
      }
      try {
        this.#skipped = earlier()
        return response.json(...args)
      } finally {
        this.#skipped = undefined
      }
    }
    response.send = this.#send
  }

  #onJson(earlier: Method, args: readonly unknown[]): unknown {
    const send = this.#skipped
    this.#skipped = undefined
    if (send === undefined) return this.#respond({ name: 'json', earlier, args })
    // The outer `send` gets the stripped object, and its call of `json` goes on below this layer.
    const sendOn = (...stripped: unknown[]): unknown => {
      const { response } = this
      const { json } = response
      try {
        response.json = earlier
        this.#isPassingOn = true
        return stripped.some(isData) ? send.apply(response, stripped) : response.json(...stripped)
      } finally {
        response.json = json
        this.#isPassingOn = false
      }
    }
    return this.#respond({ name: 'send', earlier: sendOn, args })
  }

  #respond(call: Call): unknown {
    return respond(this.request, this.response, this.mount, call)
  }

  /** What stood on the response itself. Else its prototype has the method, and sub-apps change that. */
  #earlier(name: Name): () => Method {
    const { response } = this
    const own = Object.hasOwn(response, name) ? response[name] : undefined
    return (): Method => own ?? Object.getPrototypeOf(response)[name]
  }
}

function mayStrip(mount: Mount): boolean {
  return mount.strips || mount.isForeign
}

function isData(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)
}
