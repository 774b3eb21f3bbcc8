import compression from '@pooled-json/compression'
import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa, compression as koaCompression } from '@pooled-json/koa'
import Fastify from 'fastify'
import { describe, expect, test } from 'vitest'
import { HOSTS } from '../support/compressing.js'

const naming = (words) => ({
  code: 'ERR_INVALID_ARGUMENT',
  message: expect.stringContaining(words),
})
const MISPLACED = {
  Express: [
    [forKoa, "'pooled-json/express'"],
    [koaCompression, "'pooled-json/compression'"],
  ],
  Koa: [
    [forExpress, "'pooled-json/koa'"],
    [compression, "'pooled-json/koa'"],
  ],
}

describe.each(HOSTS)('%s', (name, { serveBody }) => {
  test.each(MISPLACED[name.split(' ')[0]])(
    "another framework's middleware names the entry to import (%#)",
    async (make, entry) => {
      const errors = []
      expect((await (await serveBody([make()], () => [1], errors))()).status).toBe(500)
      expect(errors).toMatchObject([naming(entry)])
    },
  )
})

test("compression() as Fastify's hook asks for the raw response", async () => {
  const fastify = Fastify()
    .addHook('onRequest', compression())
    .get('/', () => [1])
  expect((await fastify.inject('/')).json()).toMatchObject(naming('reply.raw'))
})
