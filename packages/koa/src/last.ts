import type { App, Context, Handler } from './context.js'

// The body is serialized after everything that could still change the response. There are two ways
// to be sure of that moment: as the outermost middleware, or from a hook on the app.

const STOCK_COMPOSE = /Middleware stack must be an array[\s\S]*next\(\) called multiple times/
const IS_HOOKED: unique symbol = Symbol('hooked')

type HookedContext = Context & { [IS_HOOKED]?: true }

const stockApps = new WeakMap<App, boolean>()

/** Whether nothing runs between this middleware's end and Koa's response. */
export function isOutermost(app: App, middleware: unknown): boolean {
  if (app.middleware[0] !== middleware) return false
  let isStock = stockApps.get(app)
  if (isStock === undefined) {
    const hasStockCompose = app.compose === undefined || STOCK_COMPOSE.test(`${app.compose}`)
    isStock = hasStockCompose && hasStockHandler(app)
    stockApps.set(app, isStock)
  }
  return isStock
}

export function isHooked(context: HookedContext): boolean {
  return context[IS_HOOKED] === true
}

/** Has `finish` follow all middleware, from the app's next request on. */
export function hookApp(app: App, finish: (context: Context) => unknown): void {
  // What overrides `handleRequest` may add a step of its own, which would then come after ours.
  if (!hasStockHandler(app)) return
  function handleRequest(this: App, context: HookedContext, handler: Handler): unknown {
    context[IS_HOOKED] = true
    const thenFinish: Handler = (given) => Promise.resolve(handler(given)).then(() => finish(given))
    return Object.getPrototypeOf(app).handleRequest.call(this, context, thenFinish)
  }
  app.handleRequest = handleRequest
}

/** Whether `handleRequest` is that of the deepest prototype, which is Koa's own. */
function hasStockHandler(app: App): boolean {
  let deepest = app
  for (let holder = app; holder !== null; holder = Object.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, 'handleRequest')) deepest = holder
  }
  return app.handleRequest === deepest.handleRequest
}
