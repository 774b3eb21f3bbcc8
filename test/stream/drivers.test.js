import { createRequire } from 'node:module'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import connectKnex from 'knex'
import mongoose from 'mongoose'
import pg from 'pg'
import QueryStream from 'pg-query-stream'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { until } from '../support/http.js'
import { STREAMING } from '../support/streaming.js'

const COUNTS = [0, 1, 100, 20_000]
const ids = (count) => Array.from({ length: count }, (_, n) => ({ id: n + 1 }))
const series = (count) => `select generate_series(1, ${count}) as id`
const SHAPES = [(cursor) => cursor, (cursor) => ({ rows: cursor })]

let database
let server
let connection
beforeAll(async () => {
  database = await PGlite.create()
  server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0, maxConnections: 4 })
  await server.start()
  const port = Number(server.getServerConn().split(':').at(-1))
  connection = { host: '127.0.0.1', port, user: 'postgres' }
})
afterAll(async () => {
  await server.stop()
  await database.close()
})

/** Each gives `query(sql)`, which starts a cursor, `isIdle()`, and `close()`. */
const POSTGRES = {
  async 'pg-query-stream'() {
    const client = new pg.Client(connection)
    await client.connect()
    let last
    const query = (sql) => {
      last = client.query(new QueryStream(sql))
      return last
    }
    return { query, isIdle: () => last.closed, close: () => client.end() }
  },
  knex() {
    const knex = connectKnex({ client: 'pg', connection, pool: { min: 0, max: 1 } })
    const isIdle = () => knex.client.pool.numUsed() + knex.client.pool.numPendingAcquires() === 0
    return { query: (sql) => knex.raw(sql).stream(), isIdle, close: () => knex.destroy() }
  },
}

/** Mongoose's own cursor, over a collection that needs no server. */
function mongooseOver(documents) {
  const model = new mongoose.Mongoose().model(
    'Row',
    new mongoose.Schema(
      { id: Number },
      { bufferCommands: false, autoCreate: false, autoIndex: false },
    ),
  )
  const raw = { isClosed: false, next: async () => documents.shift() ?? null }
  raw.close = async () => Object.assign(raw, { isClosed: true })
  model.collection.find = () => raw
  return { raw, cursor: model.find().lean().cursor() }
}

describe.each(STREAMING)('%s', (_name, serveBody) => {
  test.each(Object.keys(POSTGRES))(
    '%s: every row or an error, and the connection comes back',
    async (driver) => {
      const { query, isIdle, close } = await POSTGRES[driver]()
      for (const shape of SHAPES) {
        const errors = []
        let sql
        const request = await serveBody(() => shape(query(sql)), { errors })
        for (const count of COUNTS) {
          sql = series(count)
          expect((await request()).text).toBe(JSON.stringify(shape(ids(count))))
          await until(isIdle)
        }
        sql = 'select * from missing'
        expect((await request()).status).toBe(500)
        await until(isIdle)
        sql = `select id, 1 / (15000 - id) as ratio from (${series(20_000)}) as all_rows`
        await expect(request()).rejects.toThrow()
        await until(isIdle)
        expect(errors.map(({ code }) => code)).toEqual(['42P01', '22012'])
        sql = series(1_000_000)
        ;(await request.open()).destroy()
        await until(isIdle)
      }
      await close()
    },
  )

  test("Mongoose's cursor gives every row, and is closed", async () => {
    for (const shape of SHAPES) {
      for (const count of COUNTS) {
        const { raw, cursor } = mongooseOver(ids(count))
        expect((await (await serveBody(() => shape(cursor)))()).text).toBe(
          JSON.stringify(shape(ids(count))),
        )
        await until(() => raw.isClosed)
      }
    }
  })

  test.runIf(Number.parseInt(process.versions.node, 10) >= 24)(
    'node:sqlite gives every row',
    async () => {
      const { DatabaseSync } = createRequire(import.meta.url)('node:sqlite')
      const sqlite = new DatabaseSync(':memory:')
      const statement = sqlite.prepare(
        'with recursive n(id) as (select 1 union all select id + 1 from n where id < 20000) select id from n where id <= ?',
      )
      for (const count of COUNTS) {
        expect((await (await serveBody(() => statement.iterate(count)))()).text).toBe(
          JSON.stringify(ids(count)),
        )
      }
      sqlite.close()
    },
  )
})
