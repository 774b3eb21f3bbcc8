import { stringify } from '../value/built-ins.js'
import { isStackOverflow, undefinedFault } from '../value/fault.js'
import type { Settings } from '../value/settings.js'
import { currentWalk } from '../walk/resume.js'

const V8_MESSAGES = /^(?:Converting circular|Do not know how|Invalid string length|Maximum call)/
/** The corresponding message of JavaScriptCore, which Bun uses. */
const BUN_MESSAGE = /^JSON\.stringify cannot serialize/

/** How many calls of `JSON.stringify` are under way. A `toJSON` may serialize something itself. */
let running = 0

/**
 * Calls `JSON.stringify`, and returns `undefined` if that overflows the stack. The caller must then try the walker,
 * which can nest deeper, because both strategies must give the same result.
 */
export function stringifyNatively(
  { replacer, allowedKeys, gap }: Settings,
  value: unknown,
  walk: (value: unknown) => unknown,
): string | undefined {
  const isNested = running > 0 || currentWalk() !== undefined
  let text: string | undefined
  running++
  try {
    const filter = replacer ?? allowedKeys
    text = filter === undefined && gap === '' ? stringify!(value) : stringify!(value, filter, gap)
  } catch (thrown) {
    if (!isStackOverflow(thrown)) throw explained(thrown, walk, value)
    // A nested call does not retry. If a `toJSON` recurses without end, a retry at each level would double the work at
    // each level.
    if (isNested) throw thrown
    return undefined
  } finally {
    running--
  }
  if (text === undefined) throw undefinedFault().toError('')
  return text
}

/**
 * An error of `JSON.stringify` has no code and no path. So this serializes the value again with `walk`, which fails
 * at the same place, and returns that error instead. Any other error is returned unchanged.
 */
export function explained(
  thrown: unknown,
  walk: (value: unknown) => unknown,
  value: unknown,
): unknown {
  try {
    if (isStringifyError(thrown)) walk(value)
  } catch (again) {
    if (again instanceof Error && 'code' in again) return again
  }
  return thrown
}

export function isStringifyError(thrown: unknown): boolean {
  const isNative = thrown instanceof TypeError || thrown instanceof RangeError
  return (
    isNative &&
    !('code' in thrown) &&
    (V8_MESSAGES.test(thrown.message) || BUN_MESSAGE.test(thrown.message))
  )
}
