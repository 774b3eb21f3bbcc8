// Exports a real table: as JSON at /users.json, and one row a line at /users.ndjson.

import express, { type RequestHandler } from 'express'
import pg from 'pg'
import QueryStream from 'pg-query-stream'
import { pooledJson } from 'pooled-json/express'
import { compileSchema } from 'pooled-json/schema'
import { startDatabase } from './database.js'
import { listen } from './listen.js'
import { userList } from './users.js'

// The embedded database serves one query at a time. A server of your own can take more.
const pool = new pg.Pool({ ...(await startDatabase()), max: 1 })

function exportAs(type: string): RequestHandler {
  return async (_request, response) => {
    const client = await pool.connect()
    const cursor = client.query(new QueryStream('select * from users order by id'))
    // pooled-json closes the cursor however the request ends.
    cursor.once('close', () => client.release())
    response.type(type).json(cursor)
  }
}

const app = express()
app.use(pooledJson({ marshaller: compileSchema(userList), stream: true }))
app.get('/users.json', exportAs('application/json'))
app.get('/users.ndjson', exportAs('application/x-ndjson'))

listen(app)
