import { once } from 'node:events'
import http from 'node:http'
import express5 from 'express'
import express4 from 'express4'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { afterAll, onTestFinished } from 'vitest'

export { until } from './waiting.js'

export const EXPRESSES = [
  ['Express 4', express4],
  ['Express 5', express5],
]
export const KOAS = [
  ['Koa 2', Koa2],
  ['Koa 3', Koa3],
]

/** Serves an app on loopback until the test ends. */
export async function serve(app) {
  const server = http.createServer(app.callback?.() ?? app).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  return clientFor(server.address().port)
}

/** Like `serve`, for a file with thousands of apps: each takes over one server, whose connections stay open. */
export async function sharedServer() {
  let current
  const server = http.createServer((req, res) => current(req, res)).listen(0, '127.0.0.1')
  const agent = new http.Agent({ keepAlive: true })
  afterAll(() => server.close().closeAllConnections())
  await once(Object.assign(server, { keepAliveTimeout: 0 }), 'listening')
  return (app) => {
    current = app.callback?.() ?? app
    return clientFor(server.address().port, agent)
  }
}

export function clientFor(port, agent = false) {
  const open = (path = '/', options = {}) =>
    new Promise((resolve, reject) => {
      http
        .request({ host: '127.0.0.1', port, path, agent, ...options }, resolve)
        .on('error', reject)
        .end()
    })
  const request = async (path, options) => read(await open(path, options))
  return Object.assign(request, { open, port })
}

export async function read(response) {
  const bytes = Buffer.concat(await response.toArray())
  const { date: _date, ...headers } = response.headers
  return { status: response.statusCode, headers, bytes, text: bytes.toString() }
}
