// One server on loopback. It sends its port, and answers each message with what it has used so far.

import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { constants, type NodeGCPerformanceDetail, PerformanceObserver } from 'node:perf_hooks'
import { setImmediate as turn } from 'node:timers/promises'
import compression from '@pooled-json/compression'
import { pooledJson as forExpress, type PooledJsonOptions } from '@pooled-json/express'
import { pooledJson as forKoa, compression as koaCompression } from '@pooled-json/koa'
import type { Response } from 'express'
import { ASSETS } from '../payloads/assets.js'
import { ownArgument } from '../processes.js'
import { startApollo } from './graphql.js'
import { apiOf, documentOf, type ServerChoice, type Usage } from './routes.js'

const HOST = '127.0.0.1'
/** Apollo asks for a body parser, which a GET does not need. */
const NO_BODY = { body: {} }
const { framework, addition, api: name } = ownArgument<ServerChoice>()
const api = apiOf(name)
const OPTIONS: Partial<Record<ServerChoice['addition'], PooledJsonOptions>> = {
  pooledJson: {},
  ours: {},
  oursZstd: {},
  openapi: {},
  compress: { compress: true },
  gzip: { compress: 'gzip' },
  level: { compress: { levels: { gzip: 6 } } },
}
const options = OPTIONS[addition]
const hasCompressor = addition === 'compressor'
const zstd = addition === 'oursZstd' || addition === 'dropInZstd'
const hasDropIn = addition === 'ours' || addition === 'dropIn' || zstd
if (addition === 'openapi') {
  options!.marshaller = (await import('@pooled-json/schema')).compileOpenApi(documentOf(api))
}

const routes = api.routes.map(({ values, schema }, index) => {
  let served = 0
  return { path: `/${index}`, schema, next: (): unknown => values[served++ % values.length] }
})

/** How Express sends what is not JSON. */
const SENDERS: Partial<Record<typeof name, (response: Response, value: unknown) => unknown>> = {
  HTML: (response, page) => response.send(page),
  JavaScript: (response) => response.sendFile(ASSETS.JavaScript, { dotfiles: 'allow' }),
  async events(response, events): Promise<void> {
    response.type('text/event-stream')
    for (const event of events as string[]) {
      response.write(event)
      // The package `compression` would hold it back.
      response.flush()
      await turn()
    }
    response.end()
  },
}

const SERVERS: Record<ServerChoice['framework'], () => Promise<Server>> = {
  async Express(): Promise<Server> {
    const app = (await import('express')).default()
    if (hasCompressor) app.use((await import('compression')).default())
    if (hasDropIn) app.use(compression({ zstd }))
    if (options) app.use(forExpress(options))
    if (name === 'Apollo') {
      const { expressMiddleware } = await import('@as-integrations/express5')
      app.use((request, _response, next) => Object.assign(request, NO_BODY) && next())
      return app.use(expressMiddleware(await startApollo(routes[0]!.next))).listen(0, HOST)
    }
    const send = SENDERS[name] ?? ((response, value): unknown => response.json(value))
    if (addition === 'validator') {
      const { middleware } = await import('express-openapi-validator')
      const apiSpec = documentOf(api) as Parameters<typeof middleware>[0]['apiSpec']
      app.use(middleware({ apiSpec, validateRequests: false, validateResponses: true }))
    }
    for (const { path, next } of routes)
      app.get(path, (_request, response) => send(response, next()))
    return app.listen(0, HOST)
  },
  async Koa(): Promise<Server> {
    const app = new (await import('koa')).default()
    if (hasCompressor) app.use((await import('koa-compress')).default())
    if (options) app.use(forKoa(options))
    if (hasDropIn) app.use(koaCompression({ zstd }))
    if (name === 'Apollo') {
      const { koaMiddleware } = await import('@as-integrations/koa')
      app.use(({ request }, next) => Object.assign(request, NO_BODY) && next())
      return app.use(koaMiddleware(await startApollo(routes[0]!.next))).listen(0, HOST)
    }
    const byPath = new Map(routes.map((route) => [route.path, route]))
    app.use((context) => {
      context.body = byPath.get(context.path)?.next()
    })
    return app.listen(0, HOST)
  },
  async Fastify(): Promise<Server> {
    const app = (await import('fastify')).default()
    if (hasCompressor) await app.register((await import('@fastify/compress')).default)
    if (hasDropIn) {
      const compress = compression({ zstd })
      app.addHook('onRequest', (request, reply, done) => compress(request.raw, reply.raw, done))
    }
    for (const [$id, schema] of Object.entries(api.shared)) app.addSchema({ $id, ...schema })
    for (const { path, schema, next } of routes)
      app.get(path, { schema: { response: { 200: schema } } }, next)
    await app.listen({ port: 0, host: HOST })
    return app.server
  },
}

const server = await SERVERS[framework]()
if (!server.listening) await once(server, 'listening')
let fullCollections = 0
new PerformanceObserver((entries) => {
  for (const entry of entries.getEntries()) {
    const { kind }: NodeGCPerformanceDetail = Reflect.get(entry, 'detail')
    if (kind === constants.NODE_PERFORMANCE_GC_MAJOR) fullCollections++
  }
}).observe({ type: 'gc' })
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  const rss = process.memoryUsage.rss()
  const usage: Usage = { micros: user + system, mainMicros: mainMicros(), rss, fullCollections }
  process.send!(usage)
})
process.send!((server.address() as AddressInfo).port)

/** Node 20 does not tell a thread's CPU time, so there this is how long the event loop was busy. */
function mainMicros(): number {
  const own = (process as { threadCpuUsage?: () => NodeJS.CpuUsage }).threadCpuUsage?.()
  return own ? own.user + own.system : performance.eventLoopUtilization().active * 1000
}
