import { Buffer } from 'node:buffer'
import { createMarshaller } from '@pooled-json/core'
import {
  countSteppingAside,
  defaultMarshaller,
  isStringifyPatched,
  losesDigits,
  lostDigitsError,
  rethrowExplained,
  toPlainData,
} from '@pooled-json/core/for-adapters'
import { beginBody, isLineType, type MiddlewareConfig } from '@pooled-json/http'
import { withAppSettings } from './app-settings.js'
import type { Call, Response } from './response.js'
import { unlessUndefined } from './send.js'
import { sendStream } from './stream.js'

// Handles calls that must go on to a method which does its own serializing: `res.jsonp`, or a wrapper that other
// middleware installed before ours.

const ADVICE = 'mount pooledJson before the middleware that wraps res.json'
/** A patched `JSON.parse` may return BigInts. This writes them as digits, as the patched `JSON.stringify` would. */
const likeStringify = createMarshaller({ bigint: 'number' })

/** Lets the earlier method send the body. It gets either the original value, or the marshaller's output parsed back. */
export function delegate(call: Call, config: MiddlewareConfig): unknown {
  const { name, request, response, earlier, args } = call
  // Express 4 also takes `(status, body)` and `(body, status)`.
  const hasStatus = args.length === 2 && response.sendfile !== undefined
  const at = hasStatus && typeof args[1] !== 'number' ? 1 : 0
  const value = args[at]
  if (value === undefined) return earlier.apply(response, args)
  const status = hasStatus ? Number(args[1 - at]) : response.statusCode
  const chosen = config.marshallerFor(status, request, response)
  const reason = name === 'json' && !hasStatus ? 'wrapper' : 'unsupported'
  if (chosen === defaultMarshaller && !config.streams) {
    countSteppingAside(chosen, isStringifyPatched() ? 'patchedStringify' : reason)
    return passOriginal(call, value)
  }
  countSteppingAside(chosen, reason)
  const lines = config.streams && name !== 'jsonp' && isLineType(response.getHeader('content-type'))
  const sendWhole = (bytes: Buffer | undefined): unknown => {
    if (lines) sendAsLines(response)
    return earlier.apply(response, args.with(at, bytes && asData(response, bytes)))
  }
  const marshaller = withAppSettings(chosen, response.app)
  const body = unlessUndefined(() =>
    config.streams ? beginBody(marshaller, value, false) : marshaller.marshal(value),
  )
  return sendStream(response, body, true, sendWhole)
}

/** Passes the caller's original value to the earlier method, and adds `code` and `path` to a serialization error. */
export function passOriginal({ response, earlier, args }: Call, value: unknown): unknown {
  try {
    return earlier.apply(response, args)
  } catch (thrown) {
    return rethrowExplained(thrown, withAppSettings(defaultMarshaller, response.app), value)
  }
}

/** Parses the marshaller's output back into plain data, so that stripped properties stay stripped. */
function asData(response: Response, bytes: Buffer): unknown {
  const exact = bytes.toString()
  const data: unknown = JSON.parse(exact)
  const expected = withAppSettings(likeStringify, response.app).marshal(data).toString()
  if (expected !== exact) restoreAtSend(response, expected, exact)
  return data
}

/**
 * Parsing loses whitespace, the order of integer-like keys, and the digits of very large integers. If the earlier
 * method sends the data unchanged, this swaps the marshaller's exact text back in at `res.send`.
 */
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

/** The earlier method will write a list as a JSON array, so this converts that to NDJSON when it reaches `res.send`. */
function sendAsLines(response: Response): void {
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
  function sendChanged(this: Response, ...args: unknown[]): unknown {
    const [body] = args
    if (!isPending || typeof body !== 'string') return send.apply(this, args)
    isPending = false
    return send.apply(this, args.with(0, change(body)))
  }
  response.send = sendChanged
}

function asJsonpCall(json: string): string {
  return `(${json.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')});`
}
