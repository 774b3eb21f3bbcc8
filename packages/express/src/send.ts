import type { Buffer } from 'node:buffer'
import type { PooledJsonError } from '@pooled-json/core'
import { presetEtag } from './etag.js'
import type { Response } from './response.js'
import { isStock } from './stock.js'

/** A type that Express, given a string, would only make sure to end in this charset. */
const SIMPLE_TYPE = /^[a-z0-9.+-]+\/[a-z0-9.+-]+(; charset=utf-8)?$/
/** Express hands `res.end` a string if it has under 1,000 units, of up to three bytes each. */
const LONGEST_UNENCODED = 3000

/**
 * Why `res.send` must be given a string, if it must. A wrapper gets the string that it always got:
 * one that masks secrets in strings would let a Buffer through.
 */
export function whyString(response: Response): 'wrapper' | 'unsupported' | undefined {
  if (!isStock(response, 'send', response.send)) return 'wrapper'
  const type = response.getHeader('content-type')
  return isStock(response, 'set', response.set) && (!type || isSimple(type))
    ? undefined
    : 'unsupported'
}

/** Finishes what `res.json` began. Freshness, HEAD and the rest stay the work of `res.send`. */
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

/** The type that Express gives a string of JSON. To bytes it would add no charset. */
export function jsonTypeOf(response: Response): string {
  const type = response.getHeader('content-type')
  if (!type) return 'application/json; charset=utf-8'
  return isSimple(type) && !type.includes(';') ? `${type}; charset=utf-8` : `${type}`
}

/** Gives `undefined` for a value that has no JSON form, which Express answers with no body. */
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

/** Wrappers of `res.end` see the difference, and Node encodes the headers as it does the string. */
function endExpectsString(response: Response, bytes: Buffer): boolean {
  if (bytes.length >= LONGEST_UNENCODED) return false
  return Boolean(response.getHeader('etag')) || typeof response.app?.get('etag fn') !== 'function'
}
