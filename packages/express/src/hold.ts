import type { Response } from './response.js'

export interface BodyHold {
  /** Writes a chunk to the response, bypassing the hold. */
  write(chunk: Buffer): boolean
  release(): void
}

/** Ignores the app's `write` and `end` calls while the body is still pending, as if it had already been sent. */
export function holdBody(response: Response): BodyHold {
  const { write, end } = response
  let isHeld = true
  let isWriting = false
  function heldWrite(...args: unknown[]): boolean {
    return (isWriting || !isHeld) && Reflect.apply(write, response, args)
  }
  function heldEnd(...args: unknown[]): Response {
    const callback = args.find((arg) => typeof arg === 'function')
    return callback === undefined ? response : response.once('finish', callback as () => void)
  }
  response.write = heldWrite
  response.end = heldEnd
  return {
    release(): void {
      if (!isHeld) return
      isHeld = false
      response.write = write
      response.end = end
    },
    write(chunk: Buffer): boolean {
      try {
        isWriting = true
        return Reflect.apply(write, response, [chunk])
      } finally {
        isWriting = false
      }
    },
  }
}
