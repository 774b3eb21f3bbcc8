// The hosts on which an app may run. Each serves an app until the test ends, and gives a function from
// request headers to the answer. That rejects if the response breaks off.

import { once } from 'node:events'
import http from 'node:http'
import http2 from 'node:http2'
import serverlessExpress from '@codegenie/serverless-express'
import inject from 'light-my-request'
import serverlessHttp from 'serverless-http'
import { onTestFinished } from 'vitest'
import { serve } from './http.js'

const listenerOf = (app) => app.callback?.() ?? app

function onLambda(handler) {
  return async (headers, method = 'GET') => {
    const event = {
      version: '2.0',
      rawPath: '/',
      rawQueryString: '',
      headers,
      requestContext: { http: { method, path: '/', sourceIp: '127.0.0.1' } },
    }
    const answer = await handler(event, {})
    const bytes = Buffer.from(answer.body, answer.isBase64Encoded ? 'base64' : 'utf8')
    return { status: answer.statusCode, headers: answer.headers, bytes }
  }
}

function injecting(app) {
  return async (headers, method = 'GET') => {
    try {
      const answer = await inject(listenerOf(app), { url: '/', headers, method })
      return { status: answer.statusCode, headers: answer.headers, bytes: answer.rawPayload }
    } finally {
      // light-my-request has put its own classes under the prototypes that all Express apps share.
      if (!app.callback) {
        Object.setPrototypeOf(Object.getPrototypeOf(app.request), http.IncomingMessage.prototype)
        Object.setPrototypeOf(Object.getPrototypeOf(app.response), http.ServerResponse.prototype)
      }
    }
  }
}

export async function onHttp2(app) {
  const server = http2.createServer(listenerOf(app)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`)
  onTestFinished(() => {
    session.destroy()
    server.close()
  })
  const open = (headers, method = 'GET') => session.request({ ':method': method, ...headers }).end()
  async function request(...args) {
    const stream = open(...args)
    const [headers] = await once(stream, 'response')
    return { status: headers[':status'], headers, bytes: Buffer.concat(await stream.toArray()) }
  }
  return Object.assign(request, { open })
}

export const HOSTS = {
  async 'node:http'(app) {
    const request = await serve(app)
    return (headers, method) => request('/', { headers, method })
  },
  'node:http2': onHttp2,
  'serverless-http': (app) => onLambda(serverlessHttp(app)),
  'serverless-express': (app) =>
    onLambda(serverlessExpress({ app, logSettings: { level: 'none' } })),
  'light-my-request': injecting,
}
