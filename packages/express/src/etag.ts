import { Buffer } from 'node:buffer'
import type { Response } from './response.js'

const DIGEST_LENGTH = 27

/** The prefix that each ETag function produces: `W/` or none for Express's own, and `undefined` for a custom one. */
const prefixes = new WeakMap<object, string | undefined>()
let hash: typeof import('node:crypto').hash | undefined

/**
 * Sets the ETag that `res.send` would generate. The one-shot `crypto.hash` avoids the Hash object that Express
 * creates for each response.
 */
export function presetEtag(response: Response, bytes: Buffer): void {
  const make = response.app?.get('etag fn')
  if (typeof make !== 'function' || response.getHeader('etag')) return
  if (!prefixes.has(make)) prefixes.set(make, prefixOf(make as (body: Buffer) => unknown))
  const prefix = prefixes.get(make)
  if (prefix === undefined || response.hasHeader('transfer-encoding')) return
  // `Content-Length` is set first, to keep the header order that Express produces.
  response.setHeader('Content-Length', `${bytes.length}`)
  response.setHeader('ETag', prefix + etagOf(bytes))
}

function prefixOf(make: (body: Buffer) => unknown): string | undefined {
  if (make.name !== 'generateETag') return undefined
  const sample = Buffer.from('{"sample":"é"}')
  return ['W/', ''].find((prefix) => make(sample) === prefix + etagOf(sample))
}

function etagOf(bytes: Buffer): string {
  // `node:crypto` takes longer to load than the whole adapter, so it is loaded on first use.
  hash ??= (require('node:crypto') as typeof import('node:crypto')).hash
  return `"${bytes.length.toString(16)}-${hash('sha1', bytes, 'base64').slice(0, DIGEST_LENGTH)}"`
}
