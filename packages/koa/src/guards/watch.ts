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

/** All responses share these accessors, so that V8 gives them the same hidden class. */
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

/** Intercepts reads and writes of `ctx.body`. It tracks the cursors of each body that is set, and returns guards. */
export class Watch extends BodyStreamer {
  readonly #response: Watched
  /** An object with the `body` and `length` accessors that the response had before they were intercepted. */
  readonly #koa: object
  #holdsCursors = false
  #isWriting = false
  /** Whether a compressor or a cache had already set `Vary: Accept-Encoding` before the latest `pooledJson()` call. */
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

  /** Is called for each `pooledJson()` call that the request passes through, if that call needs guards. */
  enter(): void {
    if (this.state.config.streams) this.#variedBefore = variesByEncoding(this.context.res)
  }

  get body(): unknown {
    return Reflect.get(this.#koa, 'body', this.#response)
  }

  /** A custom marshaller may strip properties too, so it needs a guard if Koa may send the body without `finish`. */
  #needsGuard(marshaller: Marshaller): boolean {
    return (
      this.#holdsCursors || strips(marshaller) || (this.state.koaMaySend && !engineOf(marshaller))
    )
  }

  /** The length of a body with cursors is unknown. Koa would report the length of its stand-in. */
  get length(): unknown {
    const isUnknown = this.#holdsCursors && !this.context.res.hasHeader('content-length')
    return isUnknown ? undefined : Reflect.get(this.#koa, 'length', this.#response)
  }

  set length(length: unknown) {
    Reflect.set(this.#koa, 'length', length, this.#response)
  }

  get shownBody(): unknown {
    const { body } = this
    // Koa's setter reads the body too, and must get the real one.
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

  /**
   * Whether the guard must also act as a stream. Middleware added after `pooledJson()` gets an object, so that it can
   * build an envelope, unless a compressor was added after `pooledJson()` too.
   */
  #hasStreamReaders(): boolean {
    return this.state.hasLeft || (!this.#variedBefore && variesByEncoding(this.context.res))
  }

  /**
   * If middleware has assigned a string that contains a stand-in, and a compressor is present, `ctx.body` returns a
   * stream of that string with the real body in the stand-in's place.
   */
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
    // Koa 3 destroys a stream body when it is replaced, even by an envelope that contains it. Clearing `_body`
    // prevents that, and `cursors` closes the stream later.
    if (this.#holdsCursors && isJsonBody(body) && isObjectStream(earlier)) {
      Reflect.set(this.#response, '_body', undefined)
    }
    try {
      this.#isWriting = true
      Reflect.set(this.#koa, 'body', body, this.#response)
    } finally {
      this.#isWriting = false
    }
    // For an object body, Koa overwrites an NDJSON `Content-Type` with JSON, so it is restored here.
    if (isLineType(type) && !res.headersSent) res.setHeader('Content-Type', type as string)
  }

  #adopt(body: unknown): void {
    const { state } = this
    const mayHold = state.config.streams && (isObjectStream(body) || isJsonBody(body))
    this.#holdsCursors = mayHold && this.cursors.adopt(originalOf(body)?.body ?? body)
    if (!this.#holdsCursors) return
    Object.defineProperty(this.#response, 'length', LENGTH)
    // The response is wrapped now, since `res.end(JSON.stringify(ctx.body))` looks up `end` before it reads the body.
    watchOutput(this)
  }
}
