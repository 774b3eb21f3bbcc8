import type { ServerResponse } from 'node:http'
import { isHttp2 } from './connection.js'

// Distinguishes a response's original methods from wrappers that other code has installed.

type Name = 'end' | 'writeHead'
type Method = { readonly name: string; readonly length: number }

/** Who supplied a method: Node itself, a host that subclasses Node's response, or other code that wrapped it. */
export type Owner = 'node' | 'host' | 'wrapper'

const NON_ASCII = /[\x80-\xff]/

let http1: ServerResponse | undefined
const nodes: Partial<Record<Name, unknown>> = {}

/** Returns who supplied `method`, which is the response's method `name`, or was before we wrapped it. */
export function ownerOf(response: ServerResponse, name: Name, method: Method): Owner {
  http1 ??= learnNodesMethods()
  if (method === nodes[name]) return 'node'
  if (method !== Object.getPrototypeOf(response)[name] || method === http1[name]) return 'wrapper'
  if (!isHttp2(response)) return 'host'
  return looksLikeNodes(method, name) ? 'node' : 'wrapper'
}

function learnNodesMethods(): ServerResponse {
  const { OutgoingMessage, ServerResponse } = require('node:http') as typeof import('node:http')
  const { end } = OutgoingMessage.prototype
  const { writeHead } = ServerResponse.prototype
  if (looksLikeNodes(end, 'end')) nodes.end = end
  if (looksLikeNodes(writeHead, 'writeHead')) nodes.writeHead = writeHead
  return ServerResponse.prototype
}

/**
 * Node's prototypes may already be patched. A patch passes this test only if it has the same name and three
 * parameters.
 */
function looksLikeNodes(method: Method, name: Name): boolean {
  return method.name === name && method.length === 3
}

/**
 * Whether the status line and headers would be encoded differently for a string body than for a Buffer. On HTTP/1,
 * Node writes them as UTF-8 before a string and as Latin-1 before bytes, which matters if they are not ASCII.
 */
export function headDependsOnBody(response: ServerResponse): boolean {
  if (isHttp2(response)) return false
  if (NON_ASCII.test(response.statusMessage ?? '')) return true
  return response.getHeaderNames().some((name) => NON_ASCII.test(`${response.getHeader(name)}`))
}
