import type { Readable } from 'node:stream'
import { wholeBody } from '@pooled-json/core/internal'
import { isCalledByKoa } from './caller.js'
import { type App, type Context, type Handler, STATE } from './context.js'
import { sendBody } from './deliver.js'
import { serialize } from './serialize.js'

// Koa has no hook between its outermost middleware and its response. A mount that is not the
// outermost gets one here.

const hookedApps = new WeakSet<App>()
const hookedContexts = new WeakSet<Context>()

export function finish(context: Context): Promise<void> | undefined {
  const state = context[STATE]
  return state === undefined ? undefined : serialize(context, state, wholeBody, sendBody)
}

/** Sees to it that `finish` runs once all middleware is done. */
export function finishLast(context: Context): void {
  if (hookedContexts.has(context)) return
  if (!hookedApps.has(context.app)) hookApp(context.app)
  hookRespond(context)
}

function hookApp(app: App): void {
  hookedApps.add(app)
  const { handleRequest } = app
  Object.defineProperty(app, 'handleRequest', {
    configurable: true,
    writable: true,
    value(this: App, context: Context, handler: Handler): unknown {
      hookedContexts.add(context)
      return handleRequest.call(this, context, (given) => handler(given).then(() => finish(given)))
    },
  })
}

/**
 * A request that began before its app was hooked is caught when Koa asks whether to respond.
 * Middleware may ask that too, and only the stack tells them apart, which is too slow for all.
 */
function hookRespond(context: Context): void {
  let wish = context.respond
  const read = (): boolean | undefined => {
    if (!isCalledByKoa(read, context.app)) return wish
    Object.defineProperty(context, 'respond', { value: wish, writable: true, configurable: true })
    const pending = finish(context)
    if (pending === undefined) return context.respond
    // If the body proves to be a stream of text, Koa has by then given up sending it.
    const sendText = (): void => {
      if (context.respond !== false) sendBody(context, context.body as Readable)
    }
    pending.then(sendText).catch((error: unknown) => context.onerror(error))
    return false
  }
  Object.defineProperty(context, 'respond', {
    configurable: true,
    get: read,
    set(value: boolean | undefined): void {
      wish = value
    },
  })
}
