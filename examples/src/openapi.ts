// Puts an OpenAPI document in force. /v1/users/1 is stripped, and /v1/debug is refused.

import express, { type ErrorRequestHandler } from 'express'
import { pooledJson } from 'pooled-json/express'
import { compileOpenApi } from 'pooled-json/schema'
import { listen } from './listen.js'
import { users } from './users.js'

const found = {
  description: 'The user',
  content: { 'application/json': { schema: { $ref: '#/components/schemas/User' } } },
}
const document = {
  openapi: '3.1.0',
  info: { title: 'Users', version: '1' },
  servers: [{ url: '/v1' }],
  paths: { '/users/{id}': { get: { operationId: 'getUser', responses: { 200: found } } } },
  components: {
    schemas: {
      User: {
        type: 'object',
        properties: {
          id: { type: 'integer' },
          name: { type: 'string' },
          passwordHash: { type: 'string', writeOnly: true },
        },
        required: ['id', 'name', 'passwordHash'],
      },
    },
  },
}

const app = express()
app.use(pooledJson({ marshaller: compileOpenApi(document) }))
app.get('/v1/users/:id', (request, response) => {
  const user = users[Number(request.params.id)]
  response.status(user ? 200 : 404).json(user ?? { error: 'There is no such user' })
})
// The document does not describe this route, so its response never goes out.
app.get('/v1/debug', (_request, response) => response.json(users))
app.use(((error, _request, response, _next) => {
  response.status(500).json({ error: error.message })
}) satisfies ErrorRequestHandler)

listen(app)
