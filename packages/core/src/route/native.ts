import { stringify } from '../value/built-ins.js'
import { isStackOverflow, undefinedFault } from '../value/fault.js'
import type { Settings } from '../value/settings.js'

const NATIVE_REFUSAL = /^(?:Converting circular|Do not know how|Invalid string length|Maximum call)/
/** The words of JavaScriptCore, in Bun. */
const OTHER_REFUSAL = /^JSON\.stringify cannot serialize/

/** Returns `undefined` if the value is too deep. The walker nests deeper, and both strategies must answer alike. */
export function stringifyNatively(
  { replacer, allowedKeys, gap }: Settings,
  value: unknown,
  walk: (value: unknown) => unknown,
): string | undefined {
  let text: string | undefined
  try {
    const filter = replacer ?? allowedKeys
    text = filter === undefined && gap === '' ? stringify!(value) : stringify!(value, filter, gap)
  } catch (thrown) {
    if (isStackOverflow(thrown)) return undefined
    throw explained(thrown, walk, value)
  }
  if (text === undefined) throw undefinedFault().toError('')
  return text
}

/**
 * An error of `JSON.stringify` has no code and no path, so `walk` goes to the same place and
 * throws one that has. Any other error is returned as it is.
 */
export function explained(
  thrown: unknown,
  walk: (value: unknown) => unknown,
  value: unknown,
): unknown {
  try {
    if (isNativeRefusal(thrown)) walk(value)
  } catch (again) {
    if (again instanceof Error && 'code' in again) return again
  }
  return thrown
}

export function isNativeRefusal(thrown: unknown): boolean {
  const isNative = thrown instanceof TypeError || thrown instanceof RangeError
  return isNative && (NATIVE_REFUSAL.test(thrown.message) || OTHER_REFUSAL.test(thrown.message))
}
