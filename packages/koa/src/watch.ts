import { isLineType, strips } from '@pooled-json/http'
import { isJsonBody, isObjectStream } from './body.js'
import type { Context } from './context.js'
import { guardOf, takenBy } from './guard.js'
import { GuardedRows } from './rows.js'
import { catchStandIn } from './stand-in.js'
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
  const response = state.context.response as Watched
  const watch = new Watch(state, response)
  state.readBody = (): unknown => watch.body
  response[WATCH] = watch
  Object.defineProperty(response, 'body', ACCESSORS.body!)
}

class Watch {
  /** Holds the two properties as they were before. */
  readonly #koa: object
  #holdsCursors = false
  #isWriting = false
  #latest: (Taken & { readonly guard: object }) | undefined = undefined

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

  /** Koa would measure the text that stands in for the rows. */
  get length(): unknown {
    const isUnknown = this.#holdsCursors && !this.state.context.res.hasHeader('content-length')
    return isUnknown ? undefined : Reflect.get(this.#koa, 'length', this.response)
  }

  set length(length: unknown) {
    Reflect.set(this.#koa, 'length', length, this.response)
  }

  read(): unknown {
    const { body, state } = this
    // Koa looks at the body while it sets it.
    if (this.#isWriting || typeof body !== 'object' || body === state.leftToKoa) return body
    const isRows = isObjectStream(body)
    if (!isRows && !isJsonBody(body)) return body
    const { marshaller } = state
    const needsGuard = this.#holdsCursors || strips(marshaller)
    if (!needsGuard || takenBy(body)?.marshaller === marshaller) return body
    if (this.#latest?.body !== body || this.#latest.marshaller !== marshaller) {
      const taken = { body: body as object, marshaller }
      const guard = isRows
        ? new GuardedRows(state, taken)
        : guardOf(state, taken, this.#holdsCursors)
      this.#latest = { ...taken, guard }
    }
    return this.#latest.guard
  }

  write(body: unknown): void {
    const { body: earlier, state, response } = this
    const { res } = state.context
    const type = state.mount.streams && isJsonBody(body) ? res.getHeader('content-type') : undefined
    this.#adopt(body)
    catchStandIn(state, earlier, body)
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
    if (this.#holdsCursors) Object.defineProperty(this.response, 'length', ACCESSORS.length!)
  }
}
