import type { AsyncLocalStorage } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'

export type Handler = (context: Context) => Promise<unknown>

export interface App {
  readonly middleware: readonly unknown[]
  /** The prototype of every `ctx.response` in this app. A mock app in a test may have none. */
  readonly response?: object
  /** Koa 2 does not have this property. */
  readonly compose?: unknown
  /** This is set if the app has the `asyncLocalStorage` option. */
  readonly ctxStorage?: AsyncLocalStorage<Context> | undefined
  createContext(request: IncomingMessage, response: ServerResponse): Context
  handleRequest(context: Context, handler: Handler): unknown
}

/** The part of a context that Koa 2 and 3 share and this adapter uses. */
export interface Context {
  readonly app: App
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly response: { body: unknown }
  readonly method: string
  readonly originalUrl: string
  readonly status: number
  readonly writable: boolean
  body: unknown
  length: number | undefined
  type: string
  /** `false` turns compression off, as it does with koa-compress. */
  compress?: unknown
  respond?: boolean | undefined
  onerror(error: unknown): void
}
