import { pooledJson as forExpress } from '@pooled-json/express'
import { pooledJson as forKoa } from '@pooled-json/koa'
import compression from 'compression'
import compress from 'koa-compress'
import { EXPRESSES, KOAS, serve } from './http.js'

/**
 * For each framework, a function that serves `make(res)` under `stream: true`. `make` may be async,
 * and must then give its body in a list of one, since a promise would look into the body itself.
 */
const bodyOf = (made) => (made instanceof Promise ? made : [made])

export const STREAMING = [
  ...EXPRESSES.map(([name, express]) => [
    name,
    (make, { errors = [], zips, type, eager: _, ...options } = {}) => {
      const app = express().set('env', 'test')
      if (zips) app.use(compression({ filter: () => true }))
      app.use(forExpress({ stream: true, ...options }), async (_req, res, next) => {
        try {
          if (type) res.setHeader('Content-Type', type)
          const made = bodyOf(make(res))
          res.json((made instanceof Promise ? await made : made)[0])
        } catch (error) {
          next(error)
        }
      })
      return serve(app.use((error, _req, _res, next) => errors.push(error) && next(error)))
    },
  ]),
  ...KOAS.map(([name, Koa]) => [
    name,
    (make, { errors = [], zips, type, ...options } = {}) => {
      const app = new Koa().on('error', (error) => errors.push(error))
      if (zips) app.use(compress({ filter: () => true }))
      app.use(forKoa({ stream: true, ...options })).use(async (ctx) => {
        if (type) ctx.type = type
        ctx.status = 200
        const made = bodyOf(make(ctx.res))
        ctx.body = (made instanceof Promise ? await made : made)[0]
      })
      return serve(app)
    },
  ]),
]
