import type { ServerResponse } from 'node:http'
import type { Marshaller } from '@pooled-json/core'
import { blueprintOf, defaultMarshaller, type Mount } from '@pooled-json/core/internal'

export type Handler = (context: Context) => Promise<unknown>

export interface App {
  readonly middleware: readonly unknown[]
  handleRequest(context: Context, handler: Handler): unknown
}

/** What the adapter keeps of one request. */
export class State {
  isGuarded = false
  /** Set once an eager mount has applied its schema, which does not describe what is built on that. */
  isSchemaSpent = false

  /** @param mount The latest mount that the request passed. */
  constructor(public mount: Mount) {}

  marshallerFor(status: number): Marshaller {
    const marshaller = this.mount.marshallerFor(status)
    return this.isSchemaSpent && blueprintOf(marshaller)?.hasSchema ? defaultMarshaller : marshaller
  }
}

export const STATE: unique symbol = Symbol('pooled-json')

/** The part of a context that Koa 2 and 3 share and this adapter uses. */
export interface Context {
  readonly app: App
  readonly res: ServerResponse
  readonly response: { body: unknown }
  readonly method: string
  readonly status: number
  readonly writable: boolean
  body: unknown
  length: number | undefined
  type: string
  respond?: boolean | undefined
  [STATE]?: State
  onerror(error: unknown): void
}
