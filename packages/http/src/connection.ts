import type { Server, ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Socket } from 'node:net'
import { Stream } from 'node:stream'

// How a response ends, on each host: HTTP/1, HTTP/2, and those that only imitate a socket, such as
// the adapters for AWS Lambda.

type Http2Response = Pick<Http2ServerResponse, 'stream'>
/** Nothing public tells whether a pipelined response has taken a socket over. */
type ServerSocket = Socket & { readonly server?: Server; readonly _httpMessage?: unknown }

/** One listener serves all, since Koa's `pipeline` alone brings a response near Node's limit of ten. */
const waiting = new WeakMap<ServerResponse, (() => void)[]>()
/** The same for a socket, behind which any number of pipelined responses may wait. */
const pipelined = new WeakMap<object, Set<() => void>>()

export function isHttp2(response: ServerResponse): response is ServerResponse & Http2Response {
  return 'createPushResponse' in response
}

/** A pipelined response that waits for its turn has no socket yet, and a closed one has none left. */
function socketOf(response: ServerResponse): ServerResponse['socket'] | undefined {
  return response.socket ?? response.req?.socket
}

/** Such a host, as on Lambda, takes the body as soon as `writableEnded` is true. */
export function imitatesSocket({ socket, req }: ServerResponse): boolean {
  return isImitation(socket) || isImitation(req?.socket)
}

/** The adapters for Lambda give a response a plain object as its socket. light-my-request gives it a stream. */
export function isOnLambda({ socket }: ServerResponse): boolean {
  return isImitation(socket)
}

function isImitation(socket: unknown): boolean {
  return Boolean(socket) && !(socket instanceof Stream)
}

export function isClosed(response: ServerResponse): boolean {
  if (isHttp2(response) && response.stream.closed) return true
  return response.destroyed || socketOf(response)?.destroyed === true
}

/** Calls back when the response has been sent or its client has left, at once if that is so. */
export function whenClosed(response: ServerResponse, callback: () => void): void {
  const callbacks = waiting.get(response)
  if (isClosed(response) || callbacks?.length === 0) callback()
  else if (callbacks !== undefined) callbacks.push(callback)
  else watch(response, [callback])
}

function watch(response: ServerResponse, callbacks: (() => void)[]): void {
  waiting.set(response, callbacks)
  // A response without a socket is not told when the connection closes.
  const socket = response.socket ? undefined : socketOf(response)
  const others = socket ? pipelinedOn(socket) : undefined
  const close = (): void => {
    others?.delete(close)
    for (const callback of callbacks.splice(0)) callback()
  }
  others?.add(close)
  response.on('close', close)
  // An imitated socket never closes. Nor, on Node 20, does a stalled stream that its client resets.
  if (isHttp2(response)) response.stream.on('aborted', close)
  else response.on('finish', close)
}

function pipelinedOn(socket: NodeJS.EventEmitter): Set<() => void> {
  if (!pipelined.has(socket)) {
    pipelined.set(socket, new Set())
    socket.on('close', () => {
      for (const close of pipelined.get(socket)!) close()
    })
  }
  return pipelined.get(socket)!
}

/**
 * For a response that the app has ended, and whose real `end` is still to come. `server.close()` closes
 * the connections of ended responses, but would take this one for busy, and wait for its keep-alive timeout.
 */
export function closeWithServer(response: ServerResponse): void {
  if (isHttp2(response)) return
  const socket: ServerSocket | null | undefined = socketOf(response)
  const server = socket?.server
  if (!server?.listening) return
  whenClosed(response, () => {
    const isIdle = response.req.complete && !socket!._httpMessage
    if (isIdle && !server.listening) socket!.destroySoon()
  })
}

/** Nothing more can be sent then, but middleware may wait for the end to save a session. */
export function endIfClientLeft(
  response: ServerResponse,
  target: { end(): void } = response,
): void {
  if (isClosed(response) && !response.writableEnded) target.end()
}

/** Breaks a response off, in a way that its client cannot take for the end of a whole body. */
export function cut(response: ServerResponse, cause: unknown): void {
  const { socket } = response
  // Without an error, HTTP/2 ends a stream cleanly. With one, HTTP/1 would blame the client.
  response.destroy(isHttp2(response) ? (cause as Error) : undefined)
  // The host of an imitated socket waits for either `finish` or `error`.
  if (isImitation(socket)) response.once('error', () => {}).emit('error', cause)
}
