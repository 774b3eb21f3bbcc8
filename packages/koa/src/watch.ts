import { defaultMarshaller } from '@pooled-json/core/for-adapters'
import { isLineType, strips } from '@pooled-json/http'
import { isJsonBody, isObjectStream, variesByEncoding } from './body.js'
import type { Context } from './context.js'
import { lendToJson } from './for-koa.js'
import { type GuardKind, guardOf, takenBy } from './guard.js'
import { LazyJson } from './lazy-json.js'
import { GuardedRows } from './rows.js'
import { restore, watchOutput } from './stand-in.js'
import type { State, Taken } from './state.js'

// Under a schema, a replacer or `stream`, the adapter stands between middleware and `ctx.body`. It
// takes charge of the cursors in each body that is set, and gives readers a guard where they would
// otherwise send what a schema strips, or lose rows.

const WATCH: unique symbol = Symbol('watch')

type Watched = Context['response'] & { [WATCH]: Watch }

/** All responses get the same functions, so that the engine gives them one layout. */
const ACCESSORS: PropertyDescriptorMap = {
  body: {
    configurable: true,
    get(this: Watched): unknown {
      return this[WATCH].read()
    },
    set(this: Watched, body: unknown): void {
      this[WATCH].write(body)
    },
  },
  length: {
    configurable: true,
    get(this: Watched): unknown {
      return this[WATCH].length
    },
    set(this: Watched, length: unknown): void {
      this[WATCH].length = length
    },
  },
}

export function watchBody(state: State): void {
  if (state.watch !== undefined) return
  const response = state.context.response as Watched
  response[WATCH] = state.watch = new Watch(state, response)
  Object.defineProperty(response, 'body', ACCESSORS.body!)
}

class Watch {
  /** Holds the two properties as they were before. */
  readonly #koa: object
  #holdsCursors = false
  #isWriting = false
  #latest: (Taken & { readonly kind: GuardKind; readonly guard: object }) | undefined = undefined

  constructor(
    private readonly state: State,
    private readonly response: object,
  ) {
    const own = ['body', 'length'].filter((name) => Object.hasOwn(response, name))
    const koa = Object.getPrototypeOf(response)
    this.#koa = own.length === 0 ? koa : Object.create(koa)
    for (const name of own) {
      Object.defineProperty(this.#koa, name, Object.getOwnPropertyDescriptor(response, name)!)
    }
    this.#adopt(this.body)
  }

  get body(): unknown {
    return Reflect.get(this.#koa, 'body', this.response)
  }

  /** Koa would measure a text that only stands in for the body. */
  get length(): unknown {
    const { context, isLeftToKoa } = this.state
    const isMeasuredLater = isLeftToKoa && context.method === 'HEAD' && isJsonBody(this.body)
    const isUnknown =
      (this.#holdsCursors || isMeasuredLater) && !context.res.hasHeader('content-length')
    return isUnknown ? undefined : Reflect.get(this.#koa, 'length', this.response)
  }

  set length(length: unknown) {
    Reflect.set(this.#koa, 'length', length, this.response)
  }

  read(): unknown {
    const { body, state } = this
    // Koa looks at the body while it sets it.
    if (this.#isWriting || body === state.leftToKoa) return body
    if (typeof body === 'string') return this.#restored(body) ?? body
    const isRows = isObjectStream(body)
    const mayTakeToJson =
      typeof body === 'object' || (typeof body === 'bigint' && state.isLeftToKoa)
    if (!mayTakeToJson || !(isRows || isJsonBody(body))) return body
    const { marshaller } = state
    if (takenBy(body)?.marshaller === marshaller) return body
    const taken = { body: Object(body), marshaller }
    if (!this.#holdsCursors && !strips(marshaller)) {
      const hasOptions = marshaller !== defaultMarshaller || state.mount.streams
      if (isRows || !state.isLeftToKoa || !hasOptions || lendToJson(state, taken)) return body
    }
    const kind = !this.#holdsCursors ? 'data' : this.#hasStreamReaders() ? 'stream' : 'cursors'
    let latest = this.#latest
    if (latest?.body !== body || latest.marshaller !== marshaller || latest.kind !== kind) {
      const guard = isRows ? new GuardedRows(state, taken) : guardOf(state, taken, kind)
      latest = this.#latest = { ...taken, kind, guard }
    }
    return latest.guard
  }

  /** Inside the mount, a body stays an object for envelopes, unless a compressor stands there too. */
  #hasStreamReaders(): boolean {
    const { state } = this
    return state.hasLeft || (!state.variedBefore && variesByEncoding(state.context))
  }

  /** A text with a stand-in that middleware has put back reads as a stream too, for a compressor. */
  #restored(text: string): LazyJson | undefined {
    const begin = restore(this.state, text)
    if (begin === undefined || !variesByEncoding(this.state.context)) return undefined
    return Object.assign(new LazyJson(this.state, begin), { toString: () => text })
  }

  write(body: unknown): void {
    const { body: earlier, state, response } = this
    const { res } = state.context
    const type = state.mount.streams && isJsonBody(body) ? res.getHeader('content-type') : undefined
    this.#adopt(body)
    // Koa 3 destroys a stream that is replaced, also by an envelope around it. Its owner closes it.
    if (this.#holdsCursors && isJsonBody(body) && isObjectStream(earlier)) {
      Reflect.set(response, '_body', undefined)
    }
    try {
      this.#isWriting = true
      Reflect.set(this.#koa, 'body', body, response)
    } finally {
      this.#isWriting = false
    }
    // Koa sets the type to JSON for an object, over one that asks for lines.
    if (isLineType(type) && !res.headersSent) res.setHeader('Content-Type', type as string)
  }

  #adopt(body: unknown): void {
    const { state } = this
    const mayHold = state.mount.streams && (isObjectStream(body) || isJsonBody(body))
    this.#holdsCursors = mayHold && state.cursors.adopt(takenBy(body)?.body ?? body)
    if (!this.#holdsCursors && state.isLast) return
    Object.defineProperty(this.response, 'length', ACCESSORS.length!)
    // In `res.end(JSON.stringify(ctx.body))`, `end` is read before the body is.
    watchOutput(state)
  }
}
