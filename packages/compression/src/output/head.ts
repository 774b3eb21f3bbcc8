import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { codedError } from '@pooled-json/core/for-adapters'
import type { Codec } from '../codecs/compressor.js'

// Reads and writes the status and the headers of a response that may be compressed.

const NON_ASCII = /[\x80-\xff]/
const EVENT_STREAM = /^\s*text\/event-stream\s*(?:;|$)/i

/** Puts the status and the headers among the arguments of `writeHead` on the response. Returns the message. */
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
 * The list holds pairs, or names and values in turn. It replaces earlier headers of those names, and
 * keeps all values of a name that it repeats.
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
    // Node appends to the very array that it was given, which is the app's.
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

/** Sets the headers of a compressed body. Without a `length`, it goes out in chunks. */
export function markEncoded(response: ServerResponse, { encoding }: Codec, length?: number): void {
  response.setHeader('Content-Encoding', encoding)
  // A client that resumed the download would join compressed and uncompressed bytes.
  if (response.hasHeader('accept-ranges')) response.removeHeader('Accept-Ranges')
  const isChunked = response.hasHeader('transfer-encoding') || response.hasHeader('trailer')
  const hasLength = length !== undefined && !isChunked
  // A header that is removed and set again comes last.
  if (!hasLength || isGarbledByLength(response)) response.removeHeader('Content-Length')
  if (hasLength) response.setHeader('Content-Length', `${length}`)
}

/** Node garbles a file name that is not ASCII, if it knows the body's length when it comes to that header. */
export function isGarbledByLength(response: ServerResponse): boolean {
  const disposition = response.getHeader('content-disposition')
  return disposition !== undefined && NON_ASCII.test(`${disposition}`)
}

/** Readies the head for an error page, which goes out as it is. */
export function unmarkEncoded(response: ServerResponse): void {
  if (!response.headersSent) response.removeHeader('Content-Encoding')
}
