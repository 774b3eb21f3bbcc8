// The manual's advice against BREACH, with our compressors and with foreign ones.

import fastifyCompress from '@fastify/compress'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { compress as honoCompress } from 'hono/compress'
import { describe, expect, test } from 'vitest'
import { accepting, HOSTS } from '../support/compressing.js'
import { rows } from '../support/rows.js'

const ADVICE = 'private, no-transform'
const BODY = rows(100)
const GZIP = accepting('gzip')

describe.each(HOSTS)('%s', (_name, { pooledJson, dropIn, usual, serveBody }) => {
  const STACKS = {
    'compression()': () => [dropIn(), pooledJson()],
    compress: () => [pooledJson({ compress: true })],
    'the usual compressor': () => [usual(), pooledJson()],
    'all three': () => [usual(), dropIn(), pooledJson({ compress: 'gzip', stream: true })],
  }
  const encodingOf = async (stack, make) =>
    (await (await serveBody(stack, make))('/', GZIP)).headers['content-encoding']

  test.each(Object.entries(STACKS))('no-transform stops %s', async (_which, stack) => {
    for (const body of [BODY, rows(3500)]) {
      const marked = (res) => res.setHeader('Cache-Control', ADVICE) && body
      expect([await encodingOf(stack(), () => body), await encodingOf(stack(), marked)]).toEqual([
        'gzip',
        undefined,
      ])
    }
  })

  test('compress: false stops only our compressors, and only for JSON', async () => {
    const off = pooledJson({ compress: false })
    expect([
      await encodingOf([dropIn(), off], () => BODY),
      await encodingOf([dropIn(), off], () => JSON.stringify(BODY)),
      await encodingOf([usual(), off], () => BODY),
    ]).toEqual([undefined, 'gzip', 'gzip'])
  })
})

test("no-transform stops Hono's compress", async () => {
  const hono = new Hono()
    .use(honoCompress())
    .get('/', (context) => context.json(BODY))
    .get('/secret', (context) => context.json(BODY, 200, { 'Cache-Control': ADVICE }))
  const encodingOf = async (path) =>
    (await hono.request(path, GZIP)).headers.get('content-encoding')
  expect([await encodingOf('/'), await encodingOf('/secret')]).toEqual(['gzip', null])
})

test("@fastify/compress ignores no-transform, and needs the route's own option", async () => {
  const fastify = await Fastify().register(fastifyCompress)
  fastify.get('/marked', (_request, reply) => reply.header('Cache-Control', ADVICE).send(BODY))
  fastify.get('/off', { compress: false }, () => BODY)
  const encodingOf = async (url) =>
    (await fastify.inject({ url, ...GZIP })).headers['content-encoding']
  expect([await encodingOf('/marked'), await encodingOf('/off')]).toEqual(['gzip', undefined])
})
