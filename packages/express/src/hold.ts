import type { Response } from './response.js'

// When `res.json` returns, a small body has been sent: the headers are final, and `end` does nothing
// more. A streamed body is still to come, so until then the response is made to act in the same way.

type Members = Readonly<Record<string, PropertyDescriptor>>

const HEADER_METHODS = ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead']

/** The response to which the stream itself is writing just now. */
let writing: Response | undefined

// All responses share these getters. V8 keeps a getter in the old generation, with all that it holds.
const HELD_HEADERS: Members = {
  ...Object.fromEntries(HEADER_METHODS.map((name) => [name, method(refuseHeaders)])),
  flushHeaders: method(() => {}),
  headersSent: { get: () => true },
}
const HELD_END: PropertyDescriptor = {
  get(this: Response): boolean {
    return this !== writing
  },
}

/** Keeps the app from changing the status and the headers. Returns what undoes that. */
export function holdHeaders(response: Response): () => void {
  const { statusCode, statusMessage } = response
  const restore = override(response, HELD_HEADERS)
  return (): void => {
    if (restore()) Object.assign(response, { statusCode, statusMessage })
  }
}

export interface BodyHold {
  /** Writes past the hold. */
  write(chunk: Buffer): boolean
  release(): void
}

/** Keeps the app from ending the body, or from writing into it. */
export function holdBody(response: Response): BodyHold {
  const { write } = response
  const release = override(response, {
    write: method((...args) => writing === response && Reflect.apply(write, response, args)),
    end: method((...args) => {
      const callback = args.find((arg) => typeof arg === 'function')
      return callback === undefined ? response : response.once('finish', callback as () => void)
    }),
    writableEnded: HELD_END,
  })
  return {
    release,
    write(chunk: Buffer): boolean {
      const outer = writing
      try {
        writing = response
        return Reflect.apply(write, response, [chunk])
      } finally {
        writing = outer
      }
    },
  }
}

export function refuseHeaders(): never {
  const error = new Error('Cannot set headers after they are sent to the client')
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' })
}

function method(value: (...args: unknown[]) => unknown): PropertyDescriptor {
  return { value, writable: true }
}

/** Returns what puts the earlier members back. That says whether it had anything left to do. */
function override(response: Response, members: Members): () => boolean {
  const earlier = Object.entries(members).map(([name, member]) => {
    const descriptor = Object.getOwnPropertyDescriptor(response, name)
    Object.defineProperty(response, name, { ...member, configurable: true })
    return { name, descriptor }
  })
  return (): boolean => {
    const restored = earlier.splice(0)
    for (const { name, descriptor } of restored) {
      if (descriptor === undefined) Reflect.deleteProperty(response, name)
      else Object.defineProperty(response, name, descriptor)
    }
    return restored.length > 0
  }
}
