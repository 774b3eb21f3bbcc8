import type { Readable } from 'node:stream'
import type { App, Context, Handler } from './context.js'
import { TO_CLIENT } from './deliver.js'
import { serialize } from './serialize.js'
import { type MountedContext, STATE, type State } from './state.js'

// The body is serialized after everything that could still change the response, and before Koa
// sends it. Koa has no hook there, so this module makes one.

/** Koa's `respond` reads these from the context, in this order, before it stringifies the body. */
const READS_OF_RESPOND = ['respond', 'writable', 'body', 'status', 'method'] as const
const STOCK_COMPOSE = /Middleware stack must be an array[\s\S]*next\(\) called multiple times/
const IS_HOOKED: unique symbol = Symbol('hooked')

type HookedContext = MountedContext & { [IS_HOOKED]?: true }

const hookedApps = new WeakSet<App>()
const hookedPrototypes = new WeakSet<App>()
const stockApps = new WeakMap<App, boolean>()

export function finish(context: MountedContext): Promise<void> | undefined {
  const state = context[STATE]
  return state === undefined ? undefined : serialize(state, TO_CLIENT)
}

/** Whether nothing runs between this middleware's end and Koa's response, so that no hook is needed. */
export function isOutermost(app: App, middleware: unknown): boolean {
  if (app.middleware[0] !== middleware) return false
  let isStock = stockApps.get(app)
  if (isStock === undefined) {
    const hasStockCompose = app.compose === undefined || STOCK_COMPOSE.test(`${app.compose}`)
    isStock = hasStockCompose && app.handleRequest === koaPrototypeOf(app).handleRequest
    stockApps.set(app, isStock)
  }
  return isStock
}

/** Sees to it that `finish` runs once all middleware is done. */
export function finishLast(state: State): void {
  const context: HookedContext = state.context
  if (context[IS_HOOKED]) return
  hookApp(context.app)
  catchRespond(state)
}

/** The prototype that has Koa's own `handleRequest`, below any subclass. */
function koaPrototypeOf(app: App): App {
  let deepest = app
  for (let holder = app; holder !== null; holder = Object.getPrototypeOf(holder)) {
    if (Object.hasOwn(holder, 'handleRequest')) deepest = holder
  }
  return deepest
}

/** A subclass may add to the handler, so the hook must sit below it. Other apps pass straight through. */
function hookApp(app: App): void {
  hookedApps.add(app)
  const prototype = koaPrototypeOf(app)
  if (hookedPrototypes.has(prototype)) return
  hookedPrototypes.add(prototype)
  const { handleRequest } = prototype
  prototype.handleRequest = function handleWithHook(
    this: App,
    context: HookedContext,
    handler: Handler,
  ): unknown {
    if (!hookedApps.has(this)) return handleRequest.call(this, context, handler)
    context[IS_HOOKED] = true
    return handleRequest.call(this, context, (given) =>
      Promise.resolve(handler(given)).then(() => finish(given)),
    )
  }
}

/**
 * An app is only known from its first request, which is by then inside `handleRequest`. Such a
 * request is taken over at the last read of Koa's `respond` before that would stringify the body.
 */
function catchRespond(state: State): void {
  const { context } = state
  let seen = 0
  const reading = { depth: 0 }
  const restores = READS_OF_RESPOND.map((name, place) =>
    watchReads(context, name, reading, () => {
      seen = place === 0 || place === seen ? place + 1 : 0
      // Koa makes all of its reads in one go.
      if (seen === 1) queueMicrotask(forget)
      if (seen < READS_OF_RESPOND.length) return
      for (const restore of restores) restore()
      takeOver(state)
    }),
  )
  function forget(): void {
    seen = 0
  }
}

function takeOver(state: State): void {
  const { context } = state
  const pending = finish(context)
  if (pending === undefined && context.respond !== false) return
  // If the body proves to be a stream of text, Koa has by then given up sending it.
  const sendText = (): void => {
    if (context.respond !== false) TO_CLIENT.bytes(context, state.body as Readable)
  }
  pending?.then(sendText).catch((error: unknown) => context.onerror(error))
  // This leaves Koa's `respond`. It lands in `ctx.onerror`, which takes `undefined` for no error.
  throw undefined
}

/** Calls `onRead` before each read of a property, unless another read led to it. Returns what undoes that. */
function watchReads(
  context: Context,
  name: string,
  reading: { depth: number },
  onRead: () => void,
): () => void {
  const own = Object.getOwnPropertyDescriptor(context, name)
  const holder: object = Object.create(Object.getPrototypeOf(context), own ? { [name]: own } : {})
  Object.defineProperty(context, name, {
    configurable: true,
    get(): unknown {
      if (reading.depth === 0) onRead()
      try {
        reading.depth++
        return Reflect.get(holder, name, context)
      } finally {
        reading.depth--
      }
    },
    // A plain value, as `respond` is, stays with the holder until the watch ends.
    set: (value: unknown): boolean =>
      Reflect.set(holder, name, value, name === 'respond' ? holder : context),
  })
  return (): void => {
    const kept = Object.getOwnPropertyDescriptor(holder, name)
    if (kept === undefined) Reflect.deleteProperty(context, name)
    else Object.defineProperty(context, name, kept)
  }
}
