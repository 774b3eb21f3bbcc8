import type { Buffer } from 'node:buffer'
import {
  defaultMarshaller,
  explain,
  losesDigits,
  lostDigitsError,
} from '@pooled-json/core/internal'
import { withAppSettings } from './app-settings.js'
import type { Response } from './response.js'

// Calls to a method that serializes by itself: `res.jsonp`, or a wrapper that was there first.

/** Calls that method with a value in the body's place. */
export type Delegate = (value: unknown) => unknown

/** Passes the caller's own value on, and gives a failure its code and path. */
export function passOriginal(response: Response, delegate: Delegate, value: unknown): unknown {
  try {
    return delegate(value)
  } catch (thrown) {
    explain(thrown, () => withAppSettings(defaultMarshaller, response.app).marshal(value))
    throw thrown
  }
}

/** Passes marshalled bytes on as plain data, so that what was stripped stays stripped. */
export function passMarshalled(
  response: Response,
  delegate: Delegate,
  bytes: Buffer | undefined,
): unknown {
  if (bytes === undefined) return delegate(undefined)
  const exact = bytes.toString()
  const data: unknown = JSON.parse(exact)
  const expected = withAppSettings(defaultMarshaller, response.app).marshal(data).toString()
  if (expected !== exact) restoreAtSend(response, expected, exact)
  return delegate(data)
}

/** Data has no layout, no order of index keys and no long digits. If it is unchanged, they return. */
function restoreAtSend(response: Response, expected: string, exact: string): void {
  const { send, statusCode } = response
  let isPending = true
  response.send = function sendExactly(this: Response, ...args: unknown[]): unknown {
    const [body] = args
    if (!isPending || typeof body !== 'string') return send.apply(this, args)
    isPending = false
    if (body === expected) return send.call(this, exact)
    const call = asJsonpCall(expected)
    if (body.endsWith(call))
      return send.call(this, body.slice(0, -call.length) + asJsonpCall(exact))
    if (this.statusCode === statusCode && losesDigits(exact)) {
      throw lostDigitsError('mount pooledJson before the middleware that wraps res.json')
    }
    return send.apply(this, args)
  }
}

function asJsonpCall(json: string): string {
  return `(${json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')});`
}
