import type { IncomingMessage, ServerResponse } from 'node:http'

export type Method = (this: Response, ...args: unknown[]) => unknown

export interface App {
  get(setting: string): unknown
}

export interface Request extends IncomingMessage {
  readonly fresh: boolean
  readonly originalUrl?: string
  next?: (error: unknown) => void
}

/** The part of a response that Express 4 and 5 share and this adapter uses. */
export interface Response extends ServerResponse {
  /** A mock response may have no app. */
  readonly app: App | undefined
  readonly req: Request
  /** Only Express 4 has this. */
  readonly sendfile?: unknown
  json: Method
  jsonp: Method
  send: Method
  get(header: string): unknown
  set: Method
}

/** An intercepted call that has a body to serialize. `earlier` is the method that it would have reached without us. */
export interface Call {
  readonly name: 'json' | 'jsonp' | 'send'
  readonly request: Request
  readonly response: Response
  readonly earlier: Method
  readonly args: unknown[]
}

/** Returns the handler for an error that occurs after `res.json` has returned. */
export function failureOf(response: Response): (error: unknown) => void {
  return response.req?.next ?? ((error: unknown): unknown => response.destroy(error as Error))
}
