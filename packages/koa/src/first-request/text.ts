import type { Buffer } from 'node:buffer'
import {
  defaultMarshaller,
  isStringifyPatched,
  mayHideCursor,
} from '@pooled-json/core/for-adapters'
import { isLineType } from '@pooled-json/http'
import { isJsonBody } from '../body.js'
import type { State, Taken } from '../state.js'

/** What stands between middleware and `ctx.body`. */
export interface Guards {
  readonly givesGuard: boolean
  /** What that guard has last marshalled, and the same as the data that it gave. */
  readonly written: { readonly bytes: Buffer; readonly data: unknown } | undefined
}

/** What to send in Koa's place: a value that is as good as the body, the final bytes, or the body anew. */
export type Replacement = Taken | Buffer | 'body'

/** Goes by the text with which Koa ends where that is exact, so that getters need not run again. */
export function replacing(text: unknown, state: State, guards: Guards): Replacement | undefined {
  const { body, context, marshaller, mount } = state
  if (context.method === 'HEAD') return text === undefined ? 'body' : undefined
  if (typeof text !== 'string' || !isJsonBody(body)) return undefined
  if (marshaller === defaultMarshaller && !mount.streams) return undefined
  const isText = (value: unknown): boolean => attempt(() => JSON.stringify(value) === text) === true
  const { givesGuard, written } = guards
  const data = givesGuard ? written?.data : attempt(() => JSON.parse(text))
  // A scalar takes no guard. Parsing loses the form of raw JSON, and a patch may have written anything.
  const isInexact = !givesGuard && (isStringifyPatched() || !isText(data))
  if (typeof body !== 'object' || isInexact) return isText(body) ? 'body' : undefined
  if (givesGuard && !isText(data)) return undefined
  if (mount.streams && attempt(() => mayHideCursor(body, data)) !== false) return 'body'
  if (!givesGuard) return { body: data, marshaller }
  const { bytes } = written!
  if (mount.streams && `${bytes}` === text) return { body: data, marshaller: defaultMarshaller }
  return mount.streams && isLineType(context.type) ? 'body' : bytes
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
