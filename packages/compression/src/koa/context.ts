import type { IncomingMessage, ServerResponse } from 'node:http'

/** The part of Koa's context that compression uses. */
export interface Context {
  readonly req: IncomingMessage
  readonly res: ServerResponse
  readonly respond?: boolean | undefined
  /** `false` turns compression off, as it does koa-compress. */
  readonly compress?: unknown
  onerror(error: unknown): void
}
