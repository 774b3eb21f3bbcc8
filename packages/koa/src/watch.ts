import { isLineType, strips } from '@pooled-json/http'
import { isJsonBody, isObjectStream } from './body.js'
import { guardOf, takenBy } from './guard.js'
import { GuardedRows } from './rows.js'
import { catchStandIn } from './stand-in.js'
import type { State, Taken } from './state.js'

// Under a schema, a replacer or `stream`, the adapter stands between middleware and `ctx.body`. It
// takes charge of the cursors in each body that is set, and gives readers a guard where they would
// otherwise send what a schema strips, or lose rows.

export function watchBody(state: State): void {
  const { context } = state
  const { response } = context
  const koaBody = accessorOf(response, 'body')
  const koaLength = accessorOf(response, 'length')
  let holdsCursors = false
  let latest: (Taken & { readonly guard: object }) | undefined

  function read(): unknown {
    const body = koaBody.get()
    const isRows = isObjectStream(body)
    if (typeof body !== 'object' || body === state.leftToKoa || !(isRows || isJsonBody(body))) {
      return body
    }
    const { marshaller } = state
    const needsGuard = holdsCursors || strips(marshaller)
    if (!needsGuard || takenBy(body)?.marshaller === marshaller) return body
    if (latest?.body !== body || latest.marshaller !== marshaller) {
      const taken = { body: body as object, marshaller }
      const guard = isRows ? new GuardedRows(state, taken) : guardOf(state, taken, holdsCursors)
      latest = { ...taken, guard }
    }
    return latest.guard
  }

  function write(body: unknown): void {
    const earlier = koaBody.get()
    const type = context.res.getHeader('content-type')
    const isJson = isJsonBody(body)
    holdsCursors = adopt(body)
    catchStandIn(state, earlier, body)
    // Koa 3 destroys a stream that is replaced, also by an envelope around it. Its owner closes it.
    if (holdsCursors && isJson && isObjectStream(earlier)) Reflect.set(response, '_body', undefined)
    koaBody.set(body)
    // Koa sets the type to JSON for an object, over one that asks for lines.
    if (state.mount.streams && isJson && isLineType(type) && !context.res.headersSent) {
      context.res.setHeader('Content-Type', type as string)
    }
  }

  function adopt(body: unknown): boolean {
    const mayHold = state.mount.streams && (isObjectStream(body) || isJsonBody(body))
    return mayHold && state.cursors.adopt(takenBy(body)?.body ?? body)
  }

  state.readBody = koaBody.get
  Object.defineProperties(response, {
    body: { configurable: true, get: read, set: write },
    length: {
      configurable: true,
      // Koa would measure the text that stands in for the rows.
      get: () => (holdsCursors && !context.res.hasHeader('content-length') ? undefined : koaLength.get()),
      set: koaLength.set,
    },
  })
  holdsCursors = adopt(koaBody.get())
}

interface Accessor {
  readonly get: () => unknown
  readonly set: (value: unknown) => void
}

/** A property as it is now, to be used after it has been redefined. */
function accessorOf(response: object, name: string): Accessor {
  const own = Object.getOwnPropertyDescriptor(response, name)
  const holder: object = own ? Object.defineProperty({}, name, own) : Object.getPrototypeOf(response)
  return {
    get: () => Reflect.get(holder, name, response),
    set: (value) => Reflect.set(holder, name, value, response),
  }
}
