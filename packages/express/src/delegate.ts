import { Buffer } from 'node:buffer'
import { createMarshaller } from '@pooled-json/core'
import {
  defaultMarshaller,
  losesDigits,
  lostDigitsError,
  rethrowExplained,
  toPlainData,
} from '@pooled-json/core/for-adapters'
import { isLineType } from '@pooled-json/http'
import { withAppSettings } from './app-settings.js'
import type { Response } from './response.js'

// Calls to a method that serializes by itself: `res.jsonp`, or a wrapper that was there first.

const ADVICE = 'mount pooledJson before the middleware that wraps res.json'
/** A patched `JSON.parse` may give BigInts, which the patched `JSON.stringify` writes as digits. */
const likeStringify = createMarshaller({ bigint: 'number' })

/** Calls that method with a value in the body's place. */
export type Delegate = (value: unknown) => unknown

/** Passes the caller's own value on, and gives a failure its code and path. */
export function passOriginal(response: Response, delegate: Delegate, value: unknown): unknown {
  try {
    return delegate(value)
  } catch (thrown) {
    return rethrowExplained(thrown, withAppSettings(defaultMarshaller, response.app), value)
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
  const expected = withAppSettings(likeStringify, response.app).marshal(data).toString()
  if (expected !== exact) restoreAtSend(response, expected, exact)
  return delegate(data)
}

/** Data has no layout, no order of index keys and no long digits. If it is unchanged, they return. */
function restoreAtSend(response: Response, expected: string, exact: string): void {
  const { statusCode } = response
  const call = asJsonpCall(expected)
  changeNextText(response, (text) => {
    if (text === expected) return exact
    if (text.endsWith(call)) return text.slice(0, -call.length) + asJsonpCall(exact)
    if (response.statusCode === statusCode && losesDigits(exact)) throw lostDigitsError(ADVICE)
    return text
  })
}

/** The method will write a list as an array, so that is turned into lines on its way out. */
export function sendAsLines(response: Response): void {
  const { marshal } = likeStringify
  changeNextText(response, (text) => {
    if (!isLineType(response.getHeader('content-type'))) return text
    const data = toPlainData(Buffer.from(text), ADVICE)
    return (Array.isArray(data) ? data : [data]).map((item) => `${marshal(item)}\n`).join('')
  })
}

function changeNextText(response: Response, change: (text: string) => string): void {
  const { send } = response
  let isPending = true
  response.send = function sendChanged(this: Response, ...args: unknown[]): unknown {
    const [body] = args
    if (!isPending || typeof body !== 'string') return send.apply(this, args)
    isPending = false
    return send.apply(this, args.with(0, change(body)))
  }
}

function asJsonpCall(json: string): string {
  return `(${json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')});`
}
