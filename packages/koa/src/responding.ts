import { AsyncResource } from 'node:async_hooks'
import { countSteppingAside } from '@pooled-json/core/for-adapters'
import { whenClosed } from '@pooled-json/http'
import { factsOf } from './after-middleware.js'
import { isJsonBody } from './body.js'
import { callSiteOf } from './call-site.js'
import type { App, Context, Handler } from './context.js'
import { dummyOf } from './dummy.js'
import { type ContextWithState, STATE, type State } from './state.js'

// Detects the moment at which Koa starts to send a response. Koa's first step is to read `ctx.respond`, but
// middleware may read that too. To tell them apart, Koa is first made to handle a dummy request, which reveals the
// call site of its own read. When a real `ctx.respond` is read there, its getter serializes the body.

const HELD: unique symbol = Symbol('respond')

type Finish = (context: Context) => Promise<void> | undefined
type Held = ContextWithState & { [HELD]: { value: unknown; finish: Finish | undefined } }

export function finishBeforeKoa(context: Context, finish: Finish): void {
  if (factsOf(context.app).place === undefined) learnPlace(context)
  ;(context as Held)[HELD] = { value: context.respond, finish }
  Object.defineProperty(context, 'respond', { configurable: true, get, set })
}

export function isAwaitingKoa(context: Context): boolean {
  return HELD in context
}

/** Finds Koa's call site. Koa reads the dummy's `respond` in the next microtask, before it sends any real response. */
function learnPlace(context: Context): void {
  const { app } = context
  const facts = factsOf(app)
  let isKoaNext = false
  function get(): false {
    const at = isKoaNext ? callSiteOf(get) : undefined
    if (isKoaNext) facts.place = { at, isUsed: facts.isStock && at !== undefined }
    isKoaNext = false
    return false
  }
  async function handler(): Promise<void> {
    isKoaNext = true
  }
  async function answerDummy(): Promise<void> {
    const dummy = Object.defineProperties(dummyOf(context, facts.koa), {
      onerror: { value: ignore, writable: true },
      respond: { get, set: ignore },
    })
    const answer = (): Promise<void> => handleQuietly(app, dummy, handler)
    // `app.currentContext` must return the dummy, not the real request's context.
    await (app.ctxStorage ? app.ctxStorage.run(dummy, answer) : answer())
  }
  facts.place = {}
  // If a wrapper of `handleRequest` calls `AsyncLocalStorage`'s `enterWith`, the async resource keeps that from
  // affecting the real request. If the wrapper throws, the call site stays unknown.
  new AsyncResource('PooledJsonDummy').runInAsyncScope(answerDummy).catch(ignore)
}

function ignore(): void {}

/** Runs Koa's own `handleRequest`, bypassing all overrides, and without emitting events to the app's listeners. */
async function handleQuietly(app: App, context: Context, handler: Handler): Promise<void> {
  const quiet: App = Object.create(factsOf(app).koa, { emit: { value: () => false } })
  await quiet.handleRequest(context, handler)
}

function get(this: Held): unknown {
  const held = this[HELD]
  const { finish } = held
  if (finish === undefined) return held.value
  const place = factsOf(this.app).place!
  if (place.at === undefined || callSiteOf(get) !== place.at) {
    if (!place.isUsed) countIfKoaSends(this[STATE]!)
    return held.value
  }
  place.isUsed = true
  held.finish = undefined
  const pending = finish(this)
  if (pending === undefined) return held.value
  // Koa cannot await this getter, so it is told not to respond. If the body turns out to be one that Koa should send,
  // `respondAgain` runs Koa's response code a second time.
  pending.then(() => respondAgain(this)).catch((error: unknown) => this.onerror(error))
  return false
}

function set(this: Held, value: unknown): void {
  this[HELD].value = value
}

async function respondAgain(context: Context): Promise<void> {
  const { statusCode } = context.res
  const restore: Handler = async () => Object.assign(context.res, { statusCode })
  if (context.respond !== false) await handleQuietly(context.app, context, restore)
}

/**
 * If Koa's call site is unknown or has not been seen in use, Koa's own read of `ctx.respond` may look like any other,
 * and Koa then sends the body without `finish`. This counts such a response in `steppedAside.unsupported`.
 */
function countIfKoaSends(state: State): void {
  if (state.koaMaySend) return
  state.koaMaySend = true
  whenClosed(state.context.res, () => {
    const isByKoa = !state.isSerializing && isJsonBody(state.body)
    if (isByKoa) countSteppingAside(state.marshaller, 'unsupported')
  })
}
