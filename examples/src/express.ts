// Serves /status, /users and /export.

import express from 'express'
import compression from 'pooled-json/compression'
import { pooledJson } from 'pooled-json/express'
import { compileSchema } from 'pooled-json/schema'
import { listen } from './listen.js'
import { allUsers, userList, users } from './users.js'

const app = express()
const marshaller = compileSchema(userList)

app.use(compression())
app.use(pooledJson())
app.get('/status', (_request, response) => response.json({ users: users.length }))
app.get('/users', pooledJson({ marshaller }), (_request, response) => response.json(users))
app.get('/export', pooledJson({ marshaller, stream: true }), (_request, response) =>
  response.json(allUsers()),
)

listen(app)
