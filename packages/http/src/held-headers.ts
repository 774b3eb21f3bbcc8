import type { ServerResponse } from 'node:http'
import { isHttp2 } from './connection.js'

// When a framework has sent a value, the headers are usually final. A body that is streamed, or compressed
// in the background, is still to come. Until then, later calls are made to act in the same way.
// No property is deleted afterwards, which would cost a tenth of a compressed request.

const HOLDS_HEADERS: unique symbol = Symbol('holds headers')

type Held = ServerResponse & { [HOLDS_HEADERS]?: boolean }

/** All responses share this. V8 keeps a getter in the old generation, with all that it holds. */
const HEADERS_SENT: PropertyDescriptor = {
  configurable: true,
  get(this: Held): unknown {
    if (this[HOLDS_HEADERS]) return true
    let holder: object = this
    while (!Object.hasOwn(holder, HOLDS_HEADERS)) holder = Object.getPrototypeOf(holder)
    return Reflect.get(Object.getPrototypeOf(holder), 'headersSent', this)
  },
  // A mock keeps it as a field.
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

/** Keeps the app from changing the status and the headers. Returns what undoes that. */
export function holdHeaders(response: Held): () => void {
  const { statusCode, setHeader, setHeaders, appendHeader } = response
  const { removeHeader, writeHead, flushHeaders } = response
  // HTTP/2 has no message, and warns whoever asks for it.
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
