import type { ServerResponse } from 'node:http'
import { isHttp2 } from './connection.js'

// Tells what other code has put on a response from what its host gave it.

type Name = 'end' | 'writeHead'
type Method = { readonly name: string; readonly length: number }

/** Node itself, a host that has a subclass of Node's response, or other code. */
export type Owner = 'node' | 'host' | 'wrapper'

const NON_ASCII = /[\x80-\xff]/

let http1: ServerResponse | undefined
const nodes: Partial<Record<Name, unknown>> = {}

/** Whose `method` is, which the response has under that name, or had before we wrapped it. */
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

/** A wrapper may already sit on Node's prototypes. It would need the name and the three parameters. */
function looksLikeNodes(method: Method, name: Name): boolean {
  return method.name === name && method.length === 3
}

/** HTTP/1 writes the head before a string as UTF-8, and before bytes as Latin-1. */
export function headDependsOnBody(response: ServerResponse): boolean {
  if (isHttp2(response)) return false
  if (NON_ASCII.test(response.statusMessage ?? '')) return true
  return response.getHeaderNames().some((name) => NON_ASCII.test(`${response.getHeader(name)}`))
}
