import type { Buffer } from 'node:buffer'
import type { Response } from './response.js'
import { isStock } from './stock.js'

const JSON_TYPE = 'application/json; charset=utf-8'
/** A type that Express, given a string, would only make sure to end in this charset. */
const SIMPLE_TYPE = /^[a-z0-9.+-]+\/[a-z0-9.+-]+(; charset=utf-8)?$/
/** Express hands `res.end` a string if it has under 1,000 units, of up to three bytes each. */
const LONGEST_UNENCODED = 3000

/**
 * Whether `res.send` may be given bytes. A wrapper must get the string that it always got: one
 * that masks secrets in strings would let a Buffer through.
 */
export function takesBytes(response: Response): boolean {
  if (!isStock(response, 'send', response.send)) return false
  const type = response.getHeader('content-type')
  return !type || (typeof type === 'string' && SIMPLE_TYPE.test(type))
}

/** Sets the type that Express would, but saves its parsing and formatting of it. */
export function setJsonType(response: Response): void {
  const type = response.getHeader('content-type')
  if (!type) response.setHeader('Content-Type', JSON_TYPE)
  else if (typeof type === 'string' && SIMPLE_TYPE.test(type)) {
    response.setHeader('Content-Type', type.includes(';') ? type : `${type}; charset=utf-8`)
  }
}

/** Finishes what `res.json` began. Length, ETag, freshness and HEAD stay Express's own work. */
export function sendJson(response: Response, bytes: Buffer | undefined): unknown {
  if (bytes !== undefined && takesBytes(response) && !endExpectsString(response, bytes)) {
    setJsonType(response)
    return response.send(bytes)
  }
  if (!response.getHeader('content-type')) response.setHeader('Content-Type', JSON_TYPE)
  return response.send(bytes?.toString())
}

/** Wrappers of `res.end` see the difference, and Node encodes the headers as it does the string. */
export function endExpectsString(response: Response, bytes: { readonly length: number }): boolean {
  if (bytes.length >= LONGEST_UNENCODED) return false
  return Boolean(response.getHeader('etag')) || typeof response.app?.get('etag fn') !== 'function'
}
