import {
  countSteppingAside,
  defaultMarshaller,
  rethrowExplained,
} from '@pooled-json/core/for-adapters'
import { isJsonBody, sendsBody } from './body.js'
import { TO_CLIENT } from './deliver.js'
import { serialize } from './serialize.js'
import type { State } from './state.js'
import { watchBody } from './watch.js'

// A request in which the adapter cannot tell when all middleware is done: an app's first one with
// an inner mount, or any of an app that overrides `handleRequest`. Koa responds by itself.

/** Is called as control leaves the latest mount. */
export function leaveToKoa(state: State, isEager: boolean): void {
  const { context, mount } = state
  if (mount.isCustom || mount.streams) keepOptionsInForce(state)
  else if (!isEager && sendsBody(context) && isJsonBody(state.body)) {
    countSteppingAside(defaultMarshaller, 'unsupported')
    explainRefusals(state)
  }
}

/** Gives an error of Koa's `JSON.stringify` its code and path. */
function explainRefusals(state: State): void {
  const { context } = state
  const { onerror } = context
  function explaining(error: unknown): void {
    let explained = error
    try {
      if (isJsonBody(state.body)) rethrowExplained(error, defaultMarshaller, state.body)
    } catch (thrown) {
      explained = thrown
    }
    onerror.call(context, explained)
  }
  context.onerror = explaining
}

/**
 * Koa stringifies a guard, and `res.end` puts the marshaller's bytes in the place of that text. Two
 * responses get to `res.end` without a guard: those to HEAD, and those of a number or a boolean.
 */
function keepOptionsInForce(state: State): void {
  const { context } = state
  const { res } = context
  watchBody(state)
  const { end } = res
  async function endInstead(args: unknown[]): Promise<void> {
    await serialize(state, TO_CLIENT)
    if (context.respond !== false) Reflect.apply(end, res, args)
  }
  function endUnguarded(...args: unknown[]): typeof res {
    const { body } = state
    const isScalar = typeof body === 'number' || typeof body === 'boolean'
    const isUnguarded =
      context.method === 'HEAD'
        ? args[0] === undefined
        : isScalar && args[0] === JSON.stringify(body)
    if (!isUnguarded || !sendsBody(context)) return Reflect.apply(end, res, args)
    endInstead(args).catch((error: unknown) => context.onerror(error))
    return res
  }
  res.end = endUnguarded
}
