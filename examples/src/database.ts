import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'
import type { ClientConfig } from 'pg'

const HOST = '127.0.0.1'

/** Starts PostgreSQL inside this process, on loopback, with a table of 50,000 users. */
export async function startDatabase(): Promise<ClientConfig> {
  const db = await PGlite.create()
  await db.exec(`create table users as
    select id, 'User ' || id as name, md5(id::text) as "passwordHash",
      to_timestamp(id * 86400::bigint) as "createdAt"
    from generate_series(0, 49999) as id`)
  const server = new PGLiteSocketServer({ db, host: HOST, port: 0 })
  await server.start()
  return { host: HOST, port: Number(server.getServerConn().split(':').at(-1)), user: 'postgres' }
}
