import type { ServerResponse } from 'node:http'
import { imitatesSocket } from '@pooled-json/http'

type Emit = (this: unknown, ...args: unknown[]) => boolean

/**
 * Calls `onDrain` for each `drain` event of the response. Unless it returns `true`, the app's listeners do not get the
 * event. Returns a function that emits `drain` to the app.
 */
export function interceptDrain(response: ServerResponse, onDrain: () => boolean): () => void {
  const emit = response.emit as Emit
  function emitUnlessWithheld(this: unknown, ...args: unknown[]): boolean {
    return args[0] === 'drain' && !onDrain() ? true : emit.apply(this, args)
  }
  // light-my-request has bound `emit` already, so only a listener sees its events. Without a real socket there is no
  // slow client, so the app may get them all.
  if (imitatesSocket(response)) response.on('drain', onDrain)
  else response.emit = emitUnlessWithheld
  return () => emit.call(response, 'drain')
}
