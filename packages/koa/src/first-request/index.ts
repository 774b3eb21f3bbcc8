// A request comes here if the adapter cannot tell when all middleware is done: an app's first one
// with an inner mount, or any of an app that overrides `handleRequest`. Koa then stringifies the body
// by itself. The adapter steps in if that fails, and with options also when Koa ends the response.

import { Buffer } from 'node:buffer'
import { countSteppingAside, isRefusal } from '@pooled-json/core/for-adapters'
import { isJsonBody, sendsBody } from '../body.js'
import { sendBytes } from '../send.js'
import type { State, Taken } from '../state.js'
import { isResponding, watchForResponse } from './responding.js'
import { type Guards, type Replacement, replacing } from './text.js'

/** Sends the body, or what is given for it, as a request that is sure to be last does. */
type Send = (given?: Taken) => unknown

/** Is called as control leaves the latest mount. With default options there are no `guards`. */
export function leaveToKoa(state: State, guards: Guards | undefined, send: Send): void {
  const { context } = state
  const { res, onerror } = context
  const { end } = res
  let hasFailed = false
  const isKoasTurn = (): boolean =>
    isResponding(context) && !hasFailed && !state.isSerializing && sendsBody(context)

  async function resend(what: Replacement, otherwise: () => void): Promise<void> {
    state.isSerializing = true
    if (res.end === endWithOptions) res.end = end
    try {
      if (Buffer.isBuffer(what)) sendBytes(context, what)
      else await send(what === 'body' ? undefined : what)
      if (context.respond !== false) otherwise()
    } catch (error) {
      context.onerror(error)
    }
  }

  function endWithOptions(...args: unknown[]): typeof res {
    const pass = (): typeof res => Reflect.apply(end, res, args)
    const replacement = isKoasTurn() ? replacing(args[0], state, guards!) : undefined
    if (replacement === undefined) return pass()
    resend(replacement, pass)
    return res
  }

  /** The marshaller may write what Koa could not, or else throws with a code and a path. */
  function resendIfRefused(error: unknown): void {
    const pass = (): void => onerror.call(context, error)
    const isKoas = isRefusal(error) && isKoasTurn() && isJsonBody(state.body)
    hasFailed ||= Boolean(error)
    if (isKoas) resend('body', pass)
    else pass()
  }

  if (guards !== undefined) res.end = endWithOptions
  else if (sendsBody(context) && isJsonBody(state.body)) {
    countSteppingAside(state.marshaller, 'unsupported')
  }
  context.onerror = resendIfRefused
  watchForResponse(context)
}
