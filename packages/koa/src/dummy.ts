import type { App, Context } from './context.js'

/**
 * A context that reads like the real one, and shares nothing with it. Whatever has wrapped Koa's
 * prototype may change it freely. Its response has no connection, and never finishes.
 */
export function dummyOf({ app, req: real }: Context, koa: App): Context {
  const { IncomingMessage, ServerResponse } = require('node:http') as typeof import('node:http')
  const { Socket } = require('node:net') as typeof import('node:net')
  const socket = Object.defineProperty(new Socket(), 'remoteAddress', {
    value: real.socket?.remoteAddress,
  })
  const { method, url, httpVersion } = real
  const request = Object.assign(new IncomingMessage(socket), { method, url, httpVersion })
  request.headers = { ...real.headers }
  request.complete = true
  request.push(null)
  return koa.createContext.call(app, request, new ServerResponse(request))
}
