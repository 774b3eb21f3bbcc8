// Serves /status, /users and /export.

import Router from '@koa/router'
import Koa from 'koa'
import { compression, pooledJson } from 'pooled-json/koa'
import { compileSchema } from 'pooled-json/schema'
import { listen } from './listen.js'
import { allUsers, userList, users } from './users.js'

const router = new Router()
const marshaller = compileSchema(userList)

router.get('/status', (context) => {
  context.body = { users: users.length }
})
// With `eager`, all middleware outside the route gets stripped bytes, and never the users themselves.
router.get('/users', pooledJson({ marshaller, eager: true }), (context) => {
  context.body = users
})
router.get('/export', pooledJson({ marshaller, stream: true, eager: true }), (context) => {
  context.body = allUsers()
})

listen(new Koa().use(pooledJson()).use(compression()).use(router.routes()))
