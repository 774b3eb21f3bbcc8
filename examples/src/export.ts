// Exports a real table: as JSON at /users.json, and one row a line at /users.ndjson.

import express, { type RequestHandler } from 'express'
import pg from 'pg'
import { pooledJson } from 'pooled-json/express'
import { compileSchema } from 'pooled-json/schema'
import { startDatabase } from './database.js'
import { listen } from './listen.js'
import { rowsOf } from './rows-of.js'
import { userList } from './users.js'

// The embedded database serves one query at a time. A server of your own can take more.
const pool = new pg.Pool({ ...(await startDatabase()), max: 1 })
// The pool reports a connection that drops while it is idle. Without a listener, that ends the process.
pool.on('error', console.error)

function exportAs(type: string): RequestHandler {
  return (_request, response) => {
    // A client that stops reading would otherwise hold its database connection for good.
    response.setTimeout(30_000)
    response.type(type).json(rowsOf(pool, 'select * from users order by id'))
  }
}

const app = express()
app.use(pooledJson({ marshaller: compileSchema(userList), stream: true }))
app.get('/users.json', exportAs('application/json'))
app.get('/users.ndjson', exportAs('application/x-ndjson'))

listen(app)
