import type { Marshaller } from '@pooled-json/core'
import { engineOf } from '@pooled-json/core/for-adapters'
import { isLineType, strips, variesByEncoding } from '@pooled-json/http'
import { isJsonBody } from '../body.js'
import type { Context } from '../context.js'
import type { BodyAndMarshaller, State } from '../state.js'
import { type GuardKind, originalOf, proxyOf } from './body-proxy.js'
import { BodyStreamer } from './body-streamer.js'
import { LazyJson } from './lazy-json.js'
import { GuardedRows, isObjectStream } from './rows.js'
import { restore, watchOutput } from './stand-in.js'

const WATCH: unique symbol = Symbol('watch')

type Watched = Context['response'] & { [WATCH]: Watch }

/** All responses get the same functions, so that the engine gives them one layout. */
const BODY = accessorFor('shownBody')
const LENGTH = accessorFor('length')

function accessorFor(name: 'shownBody' | 'length'): PropertyDescriptor & ThisType<Watched> {
  return {
    configurable: true,
    get(): unknown {
      return this[WATCH][name]
    },
    set(value: unknown): void {
      this[WATCH][name] = value
    },
  }
}

/** Stands between middleware and `ctx.body`: takes charge of each body's cursors, and gives out guards. */
export class Watch extends BodyStreamer {
  readonly #response: Watched
  /** Holds the two properties as they were before. */
  readonly #koa: object
  #holdsCursors = false
  #isWriting = false
  /** Whether a compressor or a cache had announced itself before the latest mount. */
  #variedBefore = false
  #latest: (BodyAndMarshaller & { readonly kind: GuardKind; readonly guard: object }) | undefined =
    undefined

  constructor(state: State) {
    super(state)
    const response = state.context.response as Watched
    const own = ['body', 'length'].filter((name) => Object.hasOwn(response, name))
    const koa = Object.getPrototypeOf(response)
    this.#response = response
    this.#koa = own.length === 0 ? koa : Object.create(koa)
    for (const name of own) {
      Object.defineProperty(this.#koa, name, Object.getOwnPropertyDescriptor(response, name)!)
    }
    this.#adopt(this.body)
    response[WATCH] = state.holder = this
    Object.defineProperty(response, 'body', BODY)
  }

  /** Is called for each mount that the request passes. */
  enter(): void {
    if (this.state.config.streams) this.#variedBefore = variesByEncoding(this.context.res)
  }

  get body(): unknown {
    return Reflect.get(this.#koa, 'body', this.#response)
  }

  /** An app's own marshaller may strip too, and what is sent without `finish` would miss that. */
  #needsGuard(marshaller: Marshaller): boolean {
    return (
      this.#holdsCursors || strips(marshaller) || (this.state.koaMaySend && !engineOf(marshaller))
    )
  }

  /** Koa would measure a text that only stands in for the body. */
  get length(): unknown {
    const isUnknown = this.#holdsCursors && !this.context.res.hasHeader('content-length')
    return isUnknown ? undefined : Reflect.get(this.#koa, 'length', this.#response)
  }

  set length(length: unknown) {
    Reflect.set(this.#koa, 'length', length, this.#response)
  }

  get shownBody(): unknown {
    const { body } = this
    // Koa looks at the body while it sets it.
    if (this.#isWriting || body === this.textStream) return body
    if (typeof body === 'string') return this.#restored(body) ?? body
    const isRows = isObjectStream(body)
    if (typeof body !== 'object' || !(isRows || isJsonBody(body))) return body
    const { marshaller } = this.state
    if (!this.#needsGuard(marshaller) || originalOf(body)?.marshaller === marshaller) return body
    const kind = !this.#holdsCursors ? 'data' : this.#hasStreamReaders() ? 'stream' : 'cursors'
    let latest = this.#latest
    if (latest?.body !== body || latest.marshaller !== marshaller || latest.kind !== kind) {
      const original = { body, marshaller }
      const guard = isRows ? new GuardedRows(this, original) : proxyOf(this, original, kind)
      latest = this.#latest = { ...original, kind, guard }
    }
    return latest.guard
  }

  /** Inside the mount, a body stays an object for envelopes, unless a compressor stands there too. */
  #hasStreamReaders(): boolean {
    return this.state.hasLeft || (!this.#variedBefore && variesByEncoding(this.context.res))
  }

  /** A text with a stand-in that middleware has put back reads as a stream too, for a compressor. */
  #restored(text: string): LazyJson | undefined {
    const begin = restore(this, text)
    if (begin === undefined || !variesByEncoding(this.context.res)) return undefined
    return Object.assign(new LazyJson(this, begin), { toString: () => text })
  }

  set shownBody(body: unknown) {
    const { body: earlier, state } = this
    const { res } = state.context
    const type =
      state.config.streams && isJsonBody(body) ? res.getHeader('content-type') : undefined
    this.#adopt(body)
    // Koa 3 destroys a stream that is replaced, also by an envelope around it. Its owner closes it.
    if (this.#holdsCursors && isJsonBody(body) && isObjectStream(earlier)) {
      Reflect.set(this.#response, '_body', undefined)
    }
    try {
      this.#isWriting = true
      Reflect.set(this.#koa, 'body', body, this.#response)
    } finally {
      this.#isWriting = false
    }
    // Koa sets the type to JSON for an object, over one that asks for lines.
    if (isLineType(type) && !res.headersSent) res.setHeader('Content-Type', type as string)
  }

  #adopt(body: unknown): void {
    const { state } = this
    const mayHold = state.config.streams && (isObjectStream(body) || isJsonBody(body))
    this.#holdsCursors = mayHold && this.cursors.adopt(originalOf(body)?.body ?? body)
    if (!this.#holdsCursors) return
    Object.defineProperty(this.#response, 'length', LENGTH)
    // In `res.end(JSON.stringify(ctx.body))`, `end` is read before the body is.
    watchOutput(this)
  }
}
