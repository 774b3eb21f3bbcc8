import type { IncomingMessage, ServerResponse } from 'node:http'
import type { App, Context } from './context.js'

const OF_REQUEST =
  'method url httpVersion httpVersionMajor httpVersionMinor headers headersDistinct rawHeaders'
const OF_SOCKET = 'remoteAddress remotePort remoteFamily localAddress localPort encrypted'

/**
 * Creates a dummy context that looks like the real one to code that has patched Koa's prototype, such as a tracer.
 * That code may modify the dummy freely. Its socket is not connected, and its response never finishes.
 */
export function dummyOf(real: Context, koa: App): Context {
  const [request, response] = exchangeLike(real)
  const dummy = koa.createContext.call(real.app, request, response)
  copy(real, dummy, ['state', ...addedTo(real, dummy)])
  return dummy
}

function exchangeLike({ req, res }: Context): [IncomingMessage, ServerResponse] {
  const http = require('node:http') as typeof import('node:http')
  const { Socket } = require('node:net') as typeof import('node:net')
  const socket = new Socket().on('error', () => {})
  copy(req.socket, socket, OF_SOCKET.split(' '))
  const request = new http.IncomingMessage(socket)
  copy(req, request, [...OF_REQUEST.split(' '), ...addedTo(req, request)])
  request.complete = true
  request.push(null)
  const response = new http.ServerResponse(request)
  copy(res, response, addedTo(res, response))
  response.assignSocket(socket)
  return [request, response]
}

/** The properties that an outer server or earlier middleware has added. */
function addedTo(real: object, dummy: object): string[] {
  return Object.keys(real).filter((key) => !(key in dummy))
}

function copy(from: object | undefined, to: object, keys: readonly string[]): void {
  for (const key of keys) {
    const value = shallowCopyOf(Reflect.get(from ?? {}, key))
    Object.defineProperty(to, key, { value, writable: true, enumerable: true, configurable: true })
  }
}

/**
 * Copies an array or a plain object. A class instance cannot be copied, so the dummy shares it with the real request.
 */
function shallowCopyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value]
  if (typeof value !== 'object' || value === null) return value
  const prototype: object | null = Object.getPrototypeOf(value)
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null
  return isPlain ? Object.assign(Object.create(prototype), value) : value
}
