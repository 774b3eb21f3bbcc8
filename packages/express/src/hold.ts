import type { Response } from './response.js'

// When `res.json` returns, a small body has been sent: the headers are final, and `end` does nothing
// more. A streamed or compressed body is still to come, so until then the response is made to act in
// the same way. No property is deleted afterwards, which would cost a tenth of a compressed request.

const HOLDS_HEADERS: unique symbol = Symbol('holds headers')
const HOLDS_BODY: unique symbol = Symbol('holds body')

type Held = Response & { [HOLDS_HEADERS]?: boolean; [HOLDS_BODY]?: boolean }

// All responses share these getters. V8 keeps a getter in the old generation, with all that it holds.
const HEADERS_SENT = trueWhile(HOLDS_HEADERS, 'headersSent')
const WRITABLE_ENDED = trueWhile(HOLDS_BODY, 'writableEnded')

const HELD_METHODS = {
  setHeader: refuseHeaders,
  setHeaders: refuseHeaders,
  appendHeader: refuseHeaders,
  removeHeader: refuseHeaders,
  writeHead: refuseHeaders,
  flushHeaders(): void {},
}

/** Keeps the app from changing the status and the headers. Returns what undoes that. */
export function holdHeaders(response: Held): () => void {
  const { statusCode, statusMessage, setHeader, setHeaders, appendHeader } = response
  const { removeHeader, writeHead, flushHeaders } = response
  Object.defineProperty(Object.assign(response, HELD_METHODS), 'headersSent', HEADERS_SENT)
  response[HOLDS_HEADERS] = true
  let isHeld = true
  return (): void => {
    if (!isHeld) return
    isHeld = response[HOLDS_HEADERS] = false
    Object.assign(response, { statusCode, statusMessage, setHeader, setHeaders, appendHeader })
    Object.assign(response, { removeHeader, writeHead, flushHeaders })
  }
}

export interface BodyHold {
  /** Writes past the hold. */
  write(chunk: Buffer): boolean
  release(): void
}

/** Keeps the app from ending the body, or from writing into it. */
export function holdBody(response: Held): BodyHold {
  const { write, end } = response
  function heldWrite(...args: unknown[]): boolean {
    return !response[HOLDS_BODY] && Reflect.apply(write, response, args)
  }
  function heldEnd(...args: unknown[]): Response {
    const callback = args.find((arg) => typeof arg === 'function')
    return callback === undefined ? response : response.once('finish', callback as () => void)
  }
  response.write = heldWrite
  response.end = heldEnd
  Object.defineProperty(response, 'writableEnded', WRITABLE_ENDED)
  response[HOLDS_BODY] = true
  let isHeld = true
  return {
    release(): void {
      if (!isHeld) return
      isHeld = response[HOLDS_BODY] = false
      response.write = write
      response.end = end
    },
    write(chunk: Buffer): boolean {
      try {
        response[HOLDS_BODY] = false
        return Reflect.apply(write, response, [chunk])
      } finally {
        response[HOLDS_BODY] = isHeld
      }
    },
  }
}

export function refuseHeaders(): never {
  const error = new Error('Cannot set headers after they are sent to the client')
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' })
}

function trueWhile(
  flag: typeof HOLDS_HEADERS | typeof HOLDS_BODY,
  name: string,
): PropertyDescriptor {
  return {
    configurable: true,
    get(this: Held): unknown {
      if (this[flag]) return true
      let holder: object = this
      while (!Object.hasOwn(holder, flag)) holder = Object.getPrototypeOf(holder)
      return Reflect.get(Object.getPrototypeOf(holder), name, this)
    },
  }
}
