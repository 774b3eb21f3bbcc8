import type { IncomingMessage, ServerResponse } from 'node:http'

export type Method = (this: Response, ...args: unknown[]) => unknown

export interface App {
  get(setting: string): unknown
}

/** The part of a response that Express 4 and 5 share and this adapter uses. */
export interface Response extends ServerResponse {
  readonly app: App
  readonly req: IncomingMessage & { readonly fresh: boolean; next?: (error: unknown) => void }
  /** Only Express 4 has this. */
  readonly sendfile?: unknown
  json: Method
  jsonp: Method
  send: Method
}
