import type { Buffer } from 'node:buffer'
import type { PooledJsonError } from '@pooled-json/core'
import { presetEtag } from './etag.js'
import type { Response } from './response.js'
import { isStock } from './stock.js'

/** Matches a `Content-Type` that Express, given a string body, would change only by appending `; charset=utf-8`. */
const SIMPLE_TYPE = /^[a-z0-9.+-]+\/[a-z0-9.+-]+(; charset=utf-8)?$/
/**
 * When it generates no ETag, Express passes a string of under 1,000 UTF-16 code units to `res.end` unencoded. Each
 * code unit takes up to three bytes.
 */
const LONGEST_UNENCODED = 3000

/**
 * Returns the reason why `res.send` needs a string, or `undefined` if a Buffer will do. A wrapper of `res.send` gets
 * a string, as it does from Express, since one that masks secrets in strings would let a Buffer through unmasked.
 */
export function whyString(response: Response): 'wrapper' | 'unsupported' | undefined {
  if (!isStock(response, 'send', response.send)) return 'wrapper'
  const type = response.getHeader('content-type')
  return isStock(response, 'set', response.set) && (!type || isSimple(type))
    ? undefined
    : 'unsupported'
}

/** Completes the work of `res.json`. Freshness checks, HEAD requests and the rest are still left to `res.send`. */
export function sendJson(
  response: Response,
  bytes: Buffer | undefined,
  takesBytes: boolean,
): unknown {
  if (bytes === undefined || !takesBytes || endExpectsString(response, bytes)) {
    if (!response.get('Content-Type')) response.set('Content-Type', 'application/json')
    return response.send(bytes?.toString())
  }
  response.setHeader('Content-Type', jsonTypeOf(response))
  presetEtag(response, bytes)
  return response.send(bytes)
}

/** Returns the `Content-Type` that Express gives a JSON string. For a Buffer, Express would not add the charset. */
export function jsonTypeOf(response: Response): string {
  const type = response.getHeader('content-type')
  if (!type) return 'application/json; charset=utf-8'
  return isSimple(type) && !type.includes(';') ? `${type}; charset=utf-8` : `${type}`
}

/** Returns `undefined` for a value that has no JSON form. Express responds to such a value with an empty body. */
export function unlessUndefined<Body>(write: () => Body): Body | undefined {
  try {
    return write()
  } catch (error) {
    if ((error as PooledJsonError | undefined)?.code === 'ERR_JSON_UNDEFINED') return undefined
    throw error
  }
}

function isSimple(type: unknown): type is string {
  return typeof type === 'string' && SIMPLE_TYPE.test(type)
}

/**
 * Whether Express might pass this body to `res.end` as a string. If so, we must too: wrappers of `res.end` can see
 * the difference, and Node encodes the headers in the same encoding as a string body.
 */
function endExpectsString(response: Response, bytes: Buffer): boolean {
  if (bytes.length >= LONGEST_UNENCODED) return false
  return Boolean(response.getHeader('etag')) || typeof response.app?.get('etag fn') !== 'function'
}
