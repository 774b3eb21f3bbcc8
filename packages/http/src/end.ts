import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { JsonText, Loan, type Result } from '@pooled-json/core/for-adapters'

// Ends a response with bytes, and lends a pooled buffer to the socket where that is certain to be
// safe. The bytes of a released buffer become another user's, so two things must both be true:
//
// 1. Only Node's own code sees them. Every method on their way to the operating system is checked.
// 2. That code is done with them. The socket has nothing left to write when `end` returns.
//
// If the first is not true, the response gets a copy. If the second is not, it keeps the buffer.

/**
 * A test for one of Node's own methods. A wrapper may sit on Node's prototype, and may have been put
 * there before this module loaded, so only the source can tell. The marks name Node's internals,
 * which no wrapper can use. If Node rewords a method, responses get copies.
 */
function ownMethod(mark: RegExp): (method: unknown) => boolean {
  let own: unknown = ownMethod
  let other: unknown
  return (method) => {
    if (method === own) return true
    if (method === other || typeof method !== 'function') return false
    if (mark.test(Function.prototype.toString.call(method))) own = method
    else other = method
    return method === own
  }
}

const isEnd = ownMethod(/\bwrite_\(this, chunk, encoding, /)
const isWriteHead = ownMethod(/\bthis\._storeHeader\(statusLine, headers\)/)
const isSend = ownMethod(/\bthis\._headerSent = true;[\s\S]*\bthis\._writeRaw\(data, encoding/)
const isWriteRaw = ownMethod(/\bconn\._httpMessage === this\b[\s\S]*\bthis\._onPendingData\(/)
const isSocketWrite = ownMethod(/\breturn _write\(this, chunk, encoding, cb\) === true;\s*\}$/)
const isWriteOne = ownMethod(
  /^function\(data, encoding, cb\) \{\s*this\._writeGeneric\(false, data, encoding, cb\);\s*\}$/,
)
const isWriteMany = ownMethod(
  /^function\(chunks, cb\) \{\s*this\._writeGeneric\(true, chunks, '', cb\);\s*\}$/,
)
const isWriteGeneric = ownMethod(/\bwritevGeneric\(this, data, cb\)[\s\S]*\bkLastWriteQueueSize\b/)
const isHandleWritev = ownMethod(/^function writev\(\) \{ \[native code\] \}$/)
const isHandleWriteBuffer = ownMethod(/^function writeBuffer\(\) \{ \[native code\] \}$/)

type Internals = Readonly<Record<string, unknown>>

/** Whether no other code sees what `end` is given, or adds headers as they go out. */
export function isUnwrapped(response: ServerResponse): boolean {
  return isEnd(response.end) && isWriteHead(response.writeHead)
}

function mayLend(response: ServerResponse): boolean {
  const { _send, _writeRaw, socket } = response as unknown as Internals
  // A pipelined response has no socket until its turn. A TLS socket finishes no write at once.
  if (!isUnwrapped(response) || !socket || (socket as Internals).encrypted) return false
  const { write, _write, _writev, _writeGeneric, _handle } = socket as Internals
  return (
    isSend(_send) &&
    isWriteRaw(_writeRaw) &&
    isSocketWrite(write) &&
    isWriteOne(_write) &&
    isWriteMany(_writev) &&
    isWriteGeneric(_writeGeneric) &&
    isHandleWritev((_handle as Internals | null)?.writev) &&
    isHandleWriteBuffer((_handle as Internals).writeBuffer)
  )
}

/** Calls `response.end`, and ends the loan, whatever happens. */
export function endWithBytes(response: ServerResponse, body: Result): void {
  if (!(body instanceof Loan) || !mayLend(response)) {
    // Express passes an encoding of `undefined`, and a wrapper can tell.
    response.end(owned(body), undefined as unknown as BufferEncoding)
    return
  }
  const { socket } = response
  let isWritten = false
  try {
    response.end(body.bytes)
    isWritten = response.socket === socket && response.writableLength === 0 && mayLend(response)
  } finally {
    if (isWritten) body.release()
    else body.abandon()
  }
}

/** Bytes that may be kept. It ends a loan. */
export function owned(body: Result): Buffer {
  if (body instanceof JsonText) return Buffer.from(body.text)
  if (!(body instanceof Loan)) return body
  const copy = Buffer.from(body.bytes)
  body.release()
  return copy
}
