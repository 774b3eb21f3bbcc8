// Middleware as people write it, for the tests that stack it around a schema.

export const afterwards = (change) => async (ctx, next) => {
  await next()
  await change(ctx)
}

export const answering = (make) => (ctx) => {
  ctx.body = make(ctx)
}

export const deferringEnd = afterwards(({ res }) => {
  const { end } = res
  res.end = (...args) => setImmediate(() => end.apply(res, args)) && res
})

/** Wraps a method of an Express response. `change` gives the body that goes on. */
export const wrapping = (name, change) => (_req, res, next) => {
  const original = res[name]
  res[name] = function wrapper(body) {
    return original.call(this, change(body))
  }
  next()
}

/** Keeps what `res.json` or `res.send` was first given, and answers later requests with it. */
export function expressCache(name) {
  let kept
  return (req, res, next) => {
    if (kept !== undefined) return res.type('json').send(kept)
    const keep = (body) => {
      kept ??= body
      return body
    }
    return wrapping(name, keep)(req, res, next)
  }
}

/** Keeps `ctx.body`, and sets it on later requests. */
export function koaCache() {
  let kept
  return async (ctx, next) => {
    if (kept === undefined) await next()
    else Object.assign(ctx, { type: 'json', body: kept })
    kept ??= ctx.body
  }
}

export const koaEnvelope = afterwards((ctx) => {
  const { body } = ctx
  if (typeof body === 'object' && !Buffer.isBuffer(body) && !body?.pipe) ctx.body = { data: body }
})

export function koaApp(Koa, middleware, errors = []) {
  const app = new Koa().on('error', (error) => errors.push(error))
  for (const each of middleware) app.use(each)
  return app
}
