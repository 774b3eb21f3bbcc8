import { Buffer } from 'node:buffer'
import { JsonText, Loan, type Result } from '@pooled-json/core/for-adapters'
import { BODILESS, endWithBytes, isUnwrapped, owned } from '@pooled-json/http'
import type { Response } from './response.js'
import { endExpectsString, sendJson, setJsonType } from './send.js'

// Does the work of Express's `send` for the usual JSON response, with the same headers in the same
// order. That saves its parsing of headers and its hash object, and lets the socket borrow the bytes.

/**
 * The digests of `send` and `set` together, in the versions of Express that the parity tests compare
 * this module with. Any other version, and a minified or patched one, does the work itself.
 */
const COMPARED = new Set(['DrGIXi/PIC+WgAa5qJMTfdpjQUA=', 'xLvv27MJ5lpzf8lyr3xXR0f3uVo='])
/** Express's own ETag function. The weak and the strong one have the same source. */
const ETAG_SOURCE =
  /^function generateETag \(body, encoding\) \{[^{}]*return etag\(buf, options\)\s*\}$/
const DIGEST_LENGTH = 27
const LONGEST_TEXT = 4096
const WEAK = 'W/'

type EtagFunction = (body: Buffer) => unknown

const sourceOf = (method: unknown): string => Function.prototype.toString.call(method)
const comparedSets = new WeakMap<object, unknown>()
const etagPrefixes = new WeakMap<object, string | undefined>()

/** Sends a body for which `takesBytes` holds, and ends its loan. */
export function finish(response: Response, result: Result): unknown {
  // Long text would be encoded once for the ETag and again for the socket.
  const body = result instanceof JsonText && result.length > LONGEST_TEXT ? owned(result) : result
  try {
    const prefix = etagPrefixOf(response)
    if (prefix === undefined || !isUsual(response) || endExpectsString(response, body)) {
      return sendJson(response, owned(body))
    }
    setJsonType(response)
    response.setHeader('Content-Length', `${body.length}`)
    if (prefix !== null) {
      response.setHeader('ETag', prefix + etagOf(body))
    }
    if (response.req.fresh) return response.send(owned(body))
    // Node joins a string to the headers for one write. As Latin-1, both go out as they do with bytes.
    if (isAsciiText(body) && isUnwrapped(response)) response.end(body.text, 'latin1')
    else endWithBytes(response, body)
    return response
  } finally {
    if (body instanceof Loan) body.release()
  }
}

function isUsual(response: Response): boolean {
  const { send, set, statusCode } = response
  if (!comparedSets.has(send)) {
    const isCompared = COMPARED.has(sha1(sourceOf(send) + sourceOf(set)))
    comparedSets.set(send, isCompared ? set : undefined)
  }
  return (
    comparedSets.get(send) === set &&
    !BODILESS.has(statusCode) &&
    response.req.method !== 'HEAD' &&
    !response.hasHeader('transfer-encoding')
  )
}

/** What stands before the ETag: `null` if none is to be made, and `undefined` if the app makes it. */
function etagPrefixOf(response: Response): string | null | undefined {
  const make = response.app?.get('etag fn')
  if (typeof make !== 'function' || response.getHeader('etag')) return null
  if (!etagPrefixes.has(make)) etagPrefixes.set(make, recognize(make as EtagFunction))
  return etagPrefixes.get(make)
}

function recognize(make: EtagFunction): string | undefined {
  if (!ETAG_SOURCE.test(sourceOf(make))) return undefined
  const sample = Buffer.from('{"sample":"é and more"}')
  const made = make(sample)
  return [WEAK, ''].find((prefix) => made === prefix + etagOf(sample))
}

function isAsciiText(body: Result): body is JsonText {
  return body instanceof JsonText && body.length === body.text.length
}

let hash: typeof import('node:crypto').hash | undefined

/** Loading `node:crypto` takes longer than the whole adapter, so it waits for the first response. */
function sha1(data: string | Buffer): string {
  hash ??= process.getBuiltinModule('node:crypto').hash
  return hash('sha1', data, 'base64')
}

function etagOf(body: Result): string {
  const data = body instanceof JsonText ? body.text : body instanceof Loan ? body.bytes : body
  return `"${body.length.toString(16)}-${sha1(data).slice(0, DIGEST_LENGTH)}"`
}
