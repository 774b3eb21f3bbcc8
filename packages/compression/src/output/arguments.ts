import { Buffer } from 'node:buffer'
import { types } from 'node:util'
import { callBack } from '../codecs/call-back.js'
import type { Chunk } from '../codecs/pieces.js'
import type { Callback } from '../codecs/stream-compressor.js'

// Parses the arguments of `res.write` and `res.end` the way Node does.

export function chunkOf([chunk, encoding]: unknown[]): Chunk {
  if (typeof chunk === 'string') {
    const isUtf8 = typeof encoding !== 'string' || encoding === 'utf8'
    return isUtf8 ? chunk : Buffer.from(chunk, encoding as BufferEncoding)
  }
  if (types.isUint8Array(chunk)) return chunk
  const type = chunk === null ? 'null' : typeof chunk
  const message = `A response's chunk must be a string, a Buffer or a Uint8Array, and is of type ${type}`
  throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' })
}

/** Returns the chunk that was passed to `end`, or `''` if there is none. */
export function lastChunkOf(args: unknown[]): Chunk {
  return !args[0] || typeof args[0] === 'function' ? '' : chunkOf(args)
}

export function callbackOf(args: unknown[]): Callback | undefined {
  return args.find((arg) => typeof arg === 'function') as Callback | undefined
}

/** Wraps a callback so that it runs at most once. */
export function once(callback: Callback): Callback {
  let isCalled = false
  return (...args): void => {
    if (isCalled) return
    isCalled = true
    callback(...args)
  }
}

/** These are the error codes that Node uses in the same situations. */
const REJECTIONS = {
  ended: ['ERR_STREAM_WRITE_AFTER_END', 'write after end'],
  closed: ['ERR_STREAM_DESTROYED', 'The response closed before this was written'],
} as const

/** Fails a `write` whose bytes will never be sent. Its callback gets the error on the next tick. */
export function rejectWrite(callback: Callback | undefined, state: keyof typeof REJECTIONS): false {
  const [code, message] = REJECTIONS[state]
  if (callback) callBack(callback, Object.assign(new Error(message), { code }))
  return false
}
