import type { Buffer } from 'node:buffer'
import { stringify } from '../value/built-ins.js'
import { isStackOverflow, undefinedFault } from '../value/fault.js'
import type { Settings } from '../value/settings.js'

const NATIVE_REFUSAL = /^(?:Converting circular|Do not know how|Invalid string length|Maximum call)/
/** The words of JavaScriptCore, in Bun. */
const OTHER_REFUSAL = /^JSON\.stringify cannot serialize/

/** The native route. If the value is too deep for `JSON.stringify`, the result is the bytes of `walk`. */
export function stringifyNatively(
  { replacer, allowedKeys, gap }: Settings,
  value: unknown,
  walk: (value: unknown) => Buffer,
): string | Buffer {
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
  return text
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
