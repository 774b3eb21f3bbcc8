// Real frameworks, none of which hands `res.json` an object.

import { join } from 'node:path'
import { ApolloServer } from '@apollo/server'
import { expressMiddleware } from '@as-integrations/express5'
import { koaMiddleware } from '@as-integrations/koa'
import { getRequestListener } from '@hono/node-server'
import compression from '@pooled-json/compression'
import { compression as koaCompression } from '@pooled-json/koa'
import { initTRPC } from '@trpc/server'
import { createExpressMiddleware } from '@trpc/server/adapters/express'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { expect, onTestFinished, test } from 'vitest'
import { accepting, decoded } from '../support/compressing.js'
import { isByOurEncoder } from '../support/drop-in.js'
import { serve } from '../support/http.js'
import { rows } from '../support/rows.js'
import { scratchFolder, write } from '../support/scratch.js'

const USERS = rows(2000).map(({ id, name }) => ({ id, name }))
const QUERY = `/?query=${encodeURIComponent('{users{id name}}')}`
const BROWSER = accepting('gzip, deflate, br, zstd', { 'apollo-require-preflight': 'yes' })
const folder = scratchFolder()
write(join(folder, 'users.json'), USERS)

// Apollo reports nothing without a key.
delete process.env.APOLLO_KEY

async function apollo() {
  const server = new ApolloServer({
    typeDefs: 'type User { id: Int, name: String } type Query { users: [User] }',
    resolvers: { Query: { users: () => USERS } },
  })
  await server.start()
  onTestFinished(() => server.stop())
  return server
}

function trpc() {
  const { router, procedure } = initTRPC.create()
  return createExpressMiddleware({ router: router({ users: procedure.query(() => USERS) }) })
}

const withoutBody = (req, _res, next) => Object.assign(req, { body: {} }) && next()
const APPS = {
  'Apollo on Express': [
    QUERY,
    async () => express().use(compression(), withoutBody, expressMiddleware(await apollo())),
  ],
  'Apollo on Koa': [
    QUERY,
    async () =>
      new Koa()
        .use(koaCompression())
        .use((ctx, next) => withoutBody(ctx.request, undefined, next))
        .use(koaMiddleware(await apollo())),
  ],
  tRPC: ['/users', () => express().use(compression(), trpc())],
  'express.static': ['/users.json', () => express().use(compression(), express.static(folder))],
  Fastify: [
    '/',
    async () => {
      const compress = compression()
      const fastify = Fastify()
        .addHook('onRequest', (request, reply, done) => compress(request.raw, reply.raw, done))
        .get('/', () => USERS)
      await fastify.ready()
      return fastify.routing
    },
  ],
  Hono: [
    '/',
    () => {
      const compress = compression()
      const hono = new Hono()
        .use(({ env }, next) =>
          new Promise((go) => compress(env.incoming, env.outgoing, go)).then(next),
        )
        .get('/', (context) => context.json(USERS))
      return getRequestListener(hono.fetch, { overrideGlobalObjects: false })
    },
  ],
}

test.each(Object.entries(APPS))('%s reaches our encoder', async (_name, [path, make]) => {
  const request = await serve(await make())
  const plain = await request(path, { headers: { 'apollo-require-preflight': 'yes' } })
  const packed = await request(path, BROWSER)
  expect(plain.text).toContain(JSON.stringify(USERS))
  expect([packed.status, isByOurEncoder(packed), decoded(packed) === plain.text]).toEqual([
    200,
    true,
    true,
  ])
  expect(packed.headers.etag).toBe(plain.headers.etag)
  expect(packed.headers.vary).toContain('Accept-Encoding')
})

test('a range of a static file is sent as it is', async () => {
  const request = await serve(APPS['express.static'][1]())
  const { status, text } = await request(
    '/users.json',
    accepting('gzip', { range: 'bytes=0-4999' }),
  )
  expect([status, Buffer.byteLength(text)]).toEqual([206, 5000])
})
