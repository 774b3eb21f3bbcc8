import type { ServerResponse } from 'node:http'
import { isHttp2 } from '@pooled-json/http'

// Tells what other code has put on a response from what its host gave it.

type Name = 'end' | 'writeHead'

let http1: ServerResponse | undefined
const nodes: Partial<Record<Name, unknown>> = {}

/** Whether a method was replaced, on the response or on Node's prototypes. A host's subclass has its own. */
export function isWrapped(res: ServerResponse, name: Name): boolean {
  if (isNodes(res, name)) return false
  return Object.hasOwn(res, name) || res[name] === http1![name] || isHttp2(res)
}

export function isNodes(res: ServerResponse, name: Name): boolean {
  http1 ??= learnNodesMethods()
  if (res[name] === nodes[name]) return true
  return isHttp2(res) && !Object.hasOwn(res, name) && looksLikeNodes(res[name], name)
}

function learnNodesMethods(): ServerResponse {
  const { OutgoingMessage, ServerResponse } = process.getBuiltinModule('node:http')
  const { end } = OutgoingMessage.prototype
  const { writeHead } = ServerResponse.prototype
  if (looksLikeNodes(end, 'end')) nodes.end = end
  if (looksLikeNodes(writeHead, 'writeHead')) nodes.writeHead = writeHead
  return ServerResponse.prototype
}

/** A wrapper may already sit on Node's prototypes. It would need the name and the three parameters. */
function looksLikeNodes(method: { name: string; length: number }, name: Name): boolean {
  return method.name === name && method.length === 3
}
