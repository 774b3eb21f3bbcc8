import { Buffer } from 'node:buffer'
import { DEFAULT_MAX_BYTES } from '../tape/output.js'
import { JsonText, type Result } from '../tape/result.js'
import { stringify } from '../value/built-ins.js'
import { isStackOverflow, tooLargeFault, undefinedFault } from '../value/fault.js'
import type { Settings } from '../value/settings.js'
import { NATIVE_IS_FAST } from './choice.js'

/**
 * A short string saves a Buffer, which is a tenth of a request with one row. Before Node 25, the longer
 * ones of a process's first responses would grow its heap by 15 MiB.
 */
const TEXT_LIMIT = NATIVE_IS_FAST ? Number.POSITIVE_INFINITY : 2048

const NATIVE_REFUSAL = /^(?:Converting circular|Do not know how|Invalid string length|Maximum call)/
/** The words of JavaScriptCore, in Bun. */
const OTHER_REFUSAL = /^JSON\.stringify cannot serialize/

/** The native route. `walk` writes the value if `JSON.stringify` refuses it. */
export function marshalNatively(
  { replacer, allowedKeys, gap }: Settings,
  value: unknown,
  takesText: boolean,
  walk: (value: unknown) => Buffer,
): Result {
  let text: string | undefined
  try {
    const filter = replacer ?? allowedKeys
    text = filter === undefined && gap === '' ? stringify!(value) : stringify!(value, filter, gap)
  } catch (thrown) {
    const bytes = explain(thrown, walk, value)
    // The walker nests deeper than the native stack allows, and every route must answer alike.
    if (isStackOverflow(thrown)) return bytes
    throw thrown
  }
  if (text === undefined) throw undefinedFault().toError('')
  // The result skips the pool, which would only add a copy.
  const isText = takesText && text.length < TEXT_LIMIT
  const result = isText ? new JsonText(text, Buffer.byteLength(text)) : Buffer.from(text)
  if (result.length > DEFAULT_MAX_BYTES) throw tooLargeFault(DEFAULT_MAX_BYTES).toError('')
  return result
}

/**
 * A refusal by `JSON.stringify` has no code and no path, so `walk` goes to the same place and
 * throws one that has. Any other error is thrown as it is.
 */
export function explain(thrown: unknown, walk: (value: unknown) => Buffer, value: unknown): Buffer {
  if (!isNativeRefusal(thrown)) throw thrown
  try {
    return walk(value)
  } catch (again) {
    throw again instanceof Error && 'code' in again ? again : thrown
  }
}

export function isNativeRefusal(thrown: unknown): boolean {
  const isNative = thrown instanceof TypeError || thrown instanceof RangeError
  return isNative && (NATIVE_REFUSAL.test(thrown.message) || OTHER_REFUSAL.test(thrown.message))
}
