import type { App, Context, Handler } from './context.js'

// The body is serialized after everything that could still change the response has run. The outermost middleware
// knows when that is, and so does a hook on `app.handleRequest`. For a request that has neither, `responding.ts`
// detects that moment.

const STOCK_COMPOSE = /Middleware stack must be an array[\s\S]*next\(\) called multiple times/

/** The hook on `app.handleRequest` sets this on each context that it handles. */
export const IS_HOOKED: unique symbol = Symbol('hooked')

type Hooked = Context & { [IS_HOOKED]?: true }

/** What the adapter has found out about a Koa app. */
export interface AppFacts {
  /**
   * The object that holds Koa's own `handleRequest`. It is the furthest prototype of the app that has the method, or
   * a snapshot of the app's method if no prototype has it.
   */
  readonly koa: App
  /** Whether the app uses that method with no override. An override may add a step that would run after ours. */
  readonly isStock: boolean
  readonly hasStockCompose: boolean
  /**
   * `at` is the call site at which Koa reads `ctx.respond` as it begins to respond. `isUsed` is whether the app's
   * responses are known to reach that call site.
   */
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

/** Whether nothing runs between the end of this middleware and the moment at which Koa sends the response. */
export function isOutermost(app: App, middleware: unknown): boolean {
  return app.middleware[0] === middleware && factsOf(app).isStock && factsOf(app).hasStockCompose
}

/**
 * Hooks `app.handleRequest` so that `finish` runs after all middleware. It takes effect from the app's next request.
 */
export function hookApp(app: App, finish: (context: Context) => unknown): void {
  const { koa } = factsOf(app)
  function handleRequest(this: App, context: Hooked, handler: Handler): unknown {
    context[IS_HOOKED] = true
    const thenFinish: Handler = (given) => Promise.resolve(handler(given)).then(() => finish(given))
    return koa.handleRequest.call(this, context, thenFinish)
  }
  if (app.handleRequest === koa.handleRequest) app.handleRequest = handleRequest
}
