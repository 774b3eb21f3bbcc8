import type { App, Context, Handler } from './context.js'

// The body is serialized after everything that could still change the response. The outermost middleware
// is sure of that moment, and so is a hook on the app. `responding.ts` finds it in any other request.

const STOCK_COMPOSE = /Middleware stack must be an array[\s\S]*next\(\) called multiple times/

/** The hook marks a context with this. */
export const IS_HOOKED: unique symbol = Symbol('hooked')

type Hooked = Context & { [IS_HOOKED]?: true }

/** What is known of an app. */
export interface AppFacts {
  /** What has Koa's own `handleRequest`: the deepest prototype, or a copy where that is the app itself. */
  readonly koa: App
  /** Whether nothing overrides that method. An override may add a step, which would come after ours. */
  readonly isStock: boolean
  readonly hasStockCompose: boolean
  /** Where in its code Koa begins to respond, and whether the app is sure to go there. */
  place?: { at?: string | undefined; isUsed?: boolean }
}

const apps = new WeakMap<App, AppFacts>()

export function factsOf(app: App): AppFacts {
  const facts = apps.get(app)
  if (facts !== undefined) return facts
  // Feathers copies Koa's methods onto the app.
  let koa: App = Object.create(app, { handleRequest: { value: app.handleRequest } })
  for (let holder = app; holder !== null; holder = Object.getPrototypeOf(holder)) {
    if (holder !== app && Object.hasOwn(holder, 'handleRequest')) koa = holder
  }
  const isStock = app.handleRequest === koa.handleRequest
  const hasStockCompose = app.compose === undefined || STOCK_COMPOSE.test(`${app.compose}`)
  return apps.set(app, { koa, isStock, hasStockCompose }).get(app)!
}

/** Whether nothing runs between this middleware's end and Koa's response. */
export function isOutermost(app: App, middleware: unknown): boolean {
  return app.middleware[0] === middleware && factsOf(app).isStock && factsOf(app).hasStockCompose
}

/** Has `finish` follow all middleware, from the app's next request on. */
export function hookApp(app: App, finish: (context: Context) => unknown): void {
  const { koa } = factsOf(app)
  function handleRequest(this: App, context: Hooked, handler: Handler): unknown {
    context[IS_HOOKED] = true
    const thenFinish: Handler = (given) => Promise.resolve(handler(given)).then(() => finish(given))
    return koa.handleRequest.call(this, context, thenFinish)
  }
  if (app.handleRequest === koa.handleRequest) app.handleRequest = handleRequest
}
