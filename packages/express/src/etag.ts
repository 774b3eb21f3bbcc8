import { Buffer } from 'node:buffer'
import type { Response } from './response.js'

const DIGEST_LENGTH = 27

/** What Express's weak and strong ETag functions put first. An app's own function has `undefined`. */
const prefixes = new WeakMap<object, string | undefined>()
let hash: typeof import('node:crypto').hash | undefined

/**
 * Sets the ETag that `res.send` would make. A one-shot hash, in place of Express's Hash object, saves
 * about 5% of the request for a small body.
 */
export function presetEtag(response: Response, bytes: Buffer): void {
  const make = response.app?.get('etag fn')
  if (typeof make !== 'function' || response.getHeader('etag')) return
  if (!prefixes.has(make)) prefixes.set(make, prefixOf(make as (body: Buffer) => unknown))
  const prefix = prefixes.get(make)
  if (prefix === undefined || response.hasHeader('transfer-encoding')) return
  // The length stands before the ETag.
  response.setHeader('Content-Length', `${bytes.length}`)
  response.setHeader('ETag', prefix + etagOf(bytes))
}

function prefixOf(make: (body: Buffer) => unknown): string | undefined {
  if (make.name !== 'generateETag') return undefined
  const sample = Buffer.from('{"sample":"é"}')
  return ['W/', ''].find((prefix) => make(sample) === prefix + etagOf(sample))
}

function etagOf(bytes: Buffer): string {
  // Loading `node:crypto` takes longer than the whole adapter, so it waits for the first response.
  hash ??= (require('node:crypto') as typeof import('node:crypto')).hash
  return `"${bytes.length.toString(16)}-${hash('sha1', bytes, 'base64').slice(0, DIGEST_LENGTH)}"`
}
