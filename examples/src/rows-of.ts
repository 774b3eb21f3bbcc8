import { PassThrough } from 'node:stream'
import type { Pool } from 'pg'
import QueryStream from 'pg-query-stream'

/** The rows of a query. It takes a connection when it is first read, and gives that back however it ends. */
export async function* rowsOf(pool: Pool, sql: string): AsyncGenerator<unknown> {
  const client = await pool.connect()
  const cursor = client.query(new QueryStream(sql))
  // If the connection drops, the cursor neither ends nor fails. So the rows pass a stream that we can fail.
  const rows = cursor.pipe(new PassThrough({ objectMode: true }))
  let failure: Error | undefined
  function fail(error: Error): void {
    failure = error
    rows.destroy(error)
  }
  cursor.on('error', fail)
  client.on('error', fail) // Without a listener, a dropped connection ends the process.
  try {
    yield* rows
  } finally {
    cursor.destroy()
    client.off('error', fail).release(failure) // Given an error, the pool discards the connection.
  }
}
