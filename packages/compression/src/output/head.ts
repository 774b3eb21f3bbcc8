import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { codedError } from '@pooled-json/core/for-adapters'
import type { Codec } from '../codecs/compressor.js'
import { realFlag } from './flags.js'

// Reads and writes the status and the headers of a response that may be compressed.

const NON_ASCII = /[\x80-\xff]/
const BYTE_RANGES = /\bbytes\b/i
const EVENT_STREAM = /^\s*text\/event-stream\s*(?:;|$)/i

/** Applies the status code and headers in the arguments of `writeHead` to the response. Returns the status message. */
export function takeHead(response: ServerResponse, args: unknown[]): string | undefined {
  const [status, second, third] = args
  const message = typeof second === 'string' ? second : undefined
  const headers = message === undefined ? (third ?? second) : third
  response.statusCode = status as number
  if (Array.isArray(headers)) setList(response, headers)
  else if (headers) setObject(response, headers as OutgoingHttpHeaders)
  return message
}

function setObject(response: ServerResponse, headers: OutgoingHttpHeaders): void {
  for (const [name, value] of Object.entries(headers)) if (name) response.setHeader(name, value!)
}

/**
 * Applies headers that are given as an array, either of `[name, value]` pairs or of alternating names and values.
 * They replace existing headers of the same names. A name that is repeated in the array keeps all of its values.
 */
function setList(response: ServerResponse, list: unknown[]): void {
  const flat = Array.isArray(list[0])
    ? (list as unknown[][]).flatMap((pair) => [pair[0], pair[1]])
    : list
  if (flat.length % 2 !== 0) {
    const message = 'writeHead: a list of headers needs a value after each name'
    throw codedError(TypeError, 'ERR_INVALID_ARGUMENT', message)
  }
  const seen = new Set<string>()
  for (let n = 0; n < flat.length; n += 2) {
    const [name, given] = flat.slice(n, n + 2) as [string, string | string[]]
    if (!name) continue
    // The array is copied because `appendHeader` would otherwise modify the app's own array.
    const value = Array.isArray(given) ? [...given] : given
    const key = `${name}`.toLowerCase()
    if (seen.has(key)) response.appendHeader(name, value)
    else response.setHeader(name, value)
    seen.add(key)
  }
}

export function isEventStream(response: ServerResponse): boolean {
  return EVENT_STREAM.test(`${response.getHeader('content-type')}`)
}

/** Sets the headers of a compressed body. Without a `length`, the body is sent with no `Content-Length`. */
export function markEncoded(response: ServerResponse, { encoding }: Codec, length?: number): void {
  response.setHeader('Content-Encoding', encoding)
  // A client that resumed the download with a range request would join compressed and uncompressed bytes.
  if (BYTE_RANGES.test(`${response.getHeader('accept-ranges')}`))
    response.removeHeader('Accept-Ranges')
  const isChunked = response.hasHeader('transfer-encoding') || response.hasHeader('trailer')
  const hasLength = length !== undefined && !isChunked
  // Removing `Content-Length` and setting it again moves it after `Content-Disposition` (see `isGarbledByLength`).
  if (!hasLength || isGarbledByLength(response)) response.removeHeader('Content-Length')
  if (hasLength) response.setHeader('Content-Length', `${length}`)
}

/**
 * Whether `Content-Disposition` has non-ASCII characters. Node garbles such a file name if it already knows the
 * body's length when it writes that header.
 */
export function isGarbledByLength(response: ServerResponse): boolean {
  const disposition = response.getHeader('content-disposition')
  return disposition !== undefined && NON_ASCII.test(`${disposition}`)
}

/** Asks Node's own getter too, since @fastify/express replaces it with one that misses Fastify's own replies. */
export function isHeadSent(response: ServerResponse): boolean {
  return response.headersSent || Boolean(realFlag(response, 'headersSent'))
}

/** Removes `Content-Encoding`, so that an error page can be sent uncompressed. */
export function unmarkEncoded(response: ServerResponse): void {
  if (!isHeadSent(response)) response.removeHeader('Content-Encoding')
}
