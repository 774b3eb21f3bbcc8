import type { ServerResponse } from 'node:http'
import { isHttp2 } from './connection.js'

// Once a framework has sent a value, as with `res.json`, the headers are normally final. If the body is streamed or
// compressed in the background, they have not really been sent yet. Until they are, the response is made to behave as
// if they had been. Afterwards the methods are reassigned rather than deleted, which avoids the cost of `delete`.

const HOLDS_HEADERS: unique symbol = Symbol('holds headers')

type Held = ServerResponse & { [HOLDS_HEADERS]?: boolean }

/**
 * All responses share this descriptor. V8 keeps a getter in the old generation, so a closure for each response would
 * keep everything that it references alive there too.
 */
const HEADERS_SENT: PropertyDescriptor = {
  configurable: true,
  get(this: Held): unknown {
    if (this[HOLDS_HEADERS]) return true
    let holder: object = this
    while (!Object.hasOwn(holder, HOLDS_HEADERS)) holder = Object.getPrototypeOf(holder)
    return Reflect.get(Object.getPrototypeOf(holder), 'headersSent', this)
  },
  // A mock response assigns to `headersSent`, as it is a plain property there.
  set(this: Held, value: unknown): void {
    Object.defineProperty(this, 'headersSent', { value, writable: true })
  },
}

const HELD_METHODS = {
  setHeader: throwHeadersSent,
  setHeaders: throwHeadersSent,
  appendHeader: throwHeadersSent,
  removeHeader: throwHeadersSent,
  writeHead: throwHeadersSent,
  flushHeaders(): void {},
}

/** Prevents the app from changing the status and the headers. Returns a function that lifts the hold. */
export function holdHeaders(response: Held): () => void {
  const { statusCode, setHeader, setHeaders, appendHeader } = response
  const { removeHeader, writeHead, flushHeaders } = response
  // HTTP/2 has no status message, and reading `statusMessage` there emits a warning.
  const message = isHttp2(response) ? undefined : { statusMessage: response.statusMessage }
  Object.defineProperty(Object.assign(response, HELD_METHODS), 'headersSent', HEADERS_SENT)
  response[HOLDS_HEADERS] = true
  let isHeld = true
  return (): void => {
    if (!isHeld) return
    isHeld = response[HOLDS_HEADERS] = false
    Object.assign(response, { statusCode, setHeader, setHeaders, appendHeader }, message)
    Object.assign(response, { removeHeader, writeHead, flushHeaders })
  }
}

export function throwHeadersSent(): never {
  const error = new Error('Cannot set headers after they are sent to the client')
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' })
}
