// The manual's recipe and the example's copy of it, when the database or the client fails in mid-export.

import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { PassThrough } from 'node:stream'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import pg from 'pg'
import QueryStream from 'pg-query-stream'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { rowsOf as inExample } from '../../examples/dist/rows-of.js'
import { ROOT } from '../support/child.js'
import { read, until } from '../support/http.js'
import { STREAMING } from '../support/streaming.js'

const HOST = '127.0.0.1'
const LARGE = "select generate_series(1, 100000) as id, repeat('x', 2000) as text"
const [recipe] = readFileSync(join(ROOT, 'docs/streaming.md'), 'utf8').match(
  /^async function\* rowsOf[\s\S]*?^}/m,
)
const inManual = new Function(
  'QueryStream',
  'PassThrough',
  'pool',
  'sql',
  `return (${recipe})(sql)`,
).bind(null, QueryStream, PassThrough)

let database
let server
beforeAll(async () => {
  database = await PGlite.create()
  server = new PGLiteSocketServer({ db: database, host: HOST, port: 0, maxConnections: 50 })
  await server.start()
})
afterAll(async () => {
  await server.stop()
  await database.close()
})

/** A pool of one connection, which goes through a proxy that `drop` cuts. */
async function poolThatDrops() {
  const sockets = []
  const proxy = createServer((near) => {
    const far = connect(Number(server.getServerConn().split(':').at(-1)), HOST)
    near.on('error', () => {}).on('close', () => far.end())
    near.pipe(far.on('error', () => {})).pipe(near)
    sockets.push(near)
  })
  await once(proxy.listen(0, HOST), 'listening')
  const pool = new pg.Pool({ host: HOST, port: proxy.address().port, user: 'postgres', max: 1 })
  onTestFinished(() => pool.end().then(() => proxy.close()))
  return { pool, drop: () => sockets.pop().destroy() }
}

describe.each([
  ['the manual', inManual],
  ['the example', inExample],
])('the recipe of %s', (_where, rowsOf) => {
  describe.each(STREAMING)('on %s', (_name, serveBody) => {
    async function begin(timeoutMs) {
      const { pool, drop } = await poolThatDrops()
      const errors = []
      function make(res) {
        if (res.req.url === '/next') return rowsOf(pool, 'select 1 as id')
        res.setTimeout(timeoutMs)
        return rowsOf(pool, LARGE)
      }
      const request = await serveBody(make, { errors })
      return { pool, drop, errors, request, response: await request.open('/') }
    }

    test('fails the response if the connection drops, and serves the next', async () => {
      const { drop, errors, request, response } = await begin(60_000)
      drop()
      await expect(read(response)).rejects.toThrow()
      expect(errors.map(({ message }) => message)).toContainEqual(
        expect.stringMatching(/terminated|ECONNRESET|EPIPE/),
      )
      expect((await request('/next')).text).toBe('[{"id":1}]')
    })

    test('gives the connection of a stalled client back after the timeout', async () => {
      const { pool, request, response } = await begin(250)
      response.on('error', () => {})
      await until(() => pool.idleCount === 1)
      expect((await request('/next')).text).toBe('[{"id":1}]')
    })
  })
})
