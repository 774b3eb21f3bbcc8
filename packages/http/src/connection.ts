import type { Server, ServerResponse } from 'node:http'
import type { Http2ServerResponse } from 'node:http2'
import type { Socket } from 'node:net'
import { Stream } from 'node:stream'

// Handles the end of a response on each kind of host: HTTP/1, HTTP/2, and hosts that only imitate a socket, such as
// the adapters for AWS Lambda.

type Http2Response = Pick<Http2ServerResponse, 'stream'>
/** Only the private `_httpMessage` shows whether the next pipelined response has taken over a socket. */
type ServerSocket = Socket & { readonly server?: Server; readonly _httpMessage?: unknown }

/**
 * The `whenClosed` callbacks of each response. They share one listener, since Koa's use of `pipeline` alone brings a
 * response close to Node's warning limit of ten listeners.
 */
const waiting = new WeakMap<ServerResponse, (() => void)[]>()
/** The close callbacks of each socket. They also share one listener, as any number of responses may be pipelined. */
const pipelined = new WeakMap<object, Set<() => void>>()

export function isHttp2(response: ServerResponse): response is ServerResponse & Http2Response {
  return 'createPushResponse' in response
}

/** Falls back to the request's socket, since a queued pipelined response has none yet and a closed one has lost it. */
function socketOf(response: ServerResponse): ServerResponse['socket'] | undefined {
  return response.socket ?? response.req?.socket
}

/** Whether the host only imitates a socket. Such a host, as on Lambda, takes the body once `writableEnded` is true. */
export function imitatesSocket({ socket, req }: ServerResponse): boolean {
  return isImitation(socket) || isImitation(req?.socket)
}

/** The adapters for Lambda use a plain object as the response's socket, whereas light-my-request uses a stream. */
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

/** Calls back once the response has been sent or the client has disconnected, at once if that has already happened. */
export function whenClosed(response: ServerResponse, callback: () => void): void {
  const callbacks = waiting.get(response)
  if (isClosed(response) || callbacks?.length === 0) callback()
  else if (callbacks !== undefined) callbacks.push(callback)
  else watch(response, [callback])
}

function watch(response: ServerResponse, callbacks: (() => void)[]): void {
  waiting.set(response, callbacks)
  // A queued pipelined response has no socket, and gets no `close` event when the connection closes.
  const socket = response.socket ? undefined : socketOf(response)
  const others = socket ? pipelinedOn(socket) : undefined
  const close = (): void => {
    others?.delete(close)
    for (const callback of callbacks.splice(0)) callback()
  }
  others?.add(close)
  response.on('close', close)
  // `close` is not enough: an imitated socket never emits it, nor on Node 20 does a stalled HTTP/2 stream that its
  // client resets.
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
 * Makes `server.close()` close the connection of a response on which the app has called `end` while the underlying
 * `end` is still pending. `server.close()` closes the connections of ended responses, but it would consider this one
 * busy, and wait for its keep-alive timeout.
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

/**
 * Ends a response whose client has disconnected. Nothing can be sent, but middleware may wait for `end` to save a
 * session.
 */
export function endIfClientLeft(
  response: ServerResponse,
  target: { end(): void } = response,
): void {
  if (isClosed(response) && !response.writableEnded) target.end()
}

/** Aborts a response in such a way that the client cannot mistake the partial body for a complete one. */
export function cut(response: ServerResponse, cause: unknown): void {
  const { socket } = response
  // HTTP/2 needs the error, or it would end the stream cleanly. HTTP/1 would report an error as the client's fault.
  response.destroy(isHttp2(response) ? (cause as Error) : undefined)
  // The host of an imitated socket waits for either `finish` or `error`.
  if (isImitation(socket)) response.once('error', () => {}).emit('error', cause)
}
