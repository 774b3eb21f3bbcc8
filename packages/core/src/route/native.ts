import { Buffer } from 'node:buffer'
import { isObject, peek } from '../learn/peek.js'
import { copyOut, type Encoder } from '../write/encoder.js'
import { tooLargeFault, undefinedFault } from '../write/fault.js'
import { DEFAULT_MAX_BYTES } from '../write/output.js'
import type { Settings } from '../write/settings.js'

/** Taken at load: an app may later wrap `JSON.stringify`, even with a marshaller. */
const stringify = JSON.stringify as (value: unknown, ...format: unknown[]) => string | undefined
const NATIVE_REFUSAL = /^Converting circular|^Do not know how to serialize|^Invalid string length/
const STACK_OVERFLOW = /^Maximum call stack size/
/** Shared references that double at each level pass the byte limit at about twice this depth. */
const SUSPECT_DEPTH = 12

/** Whether `JSON.stringify` can honour these settings. It cannot be stopped at a size. */
export function allowsNative({ bigint, maxBytes }: Settings): boolean {
  return bigint === 'throw' && maxBytes === undefined
}

/** Whether `JSON.stringify` can go on from a value whose `toJSON` has been applied. */
export function canResume(settings: Settings, original: unknown, converted: unknown): boolean {
  if (settings.replacer !== undefined && converted !== original) return false
  if (isObject(converted)) return !('toJSON' in converted)
  return typeof converted === 'string'
}

/** Whether the last members nest deeply, as in a value that expands without end. */
export function looksBottomless(root: unknown): boolean {
  let value = root
  for (let depth = 0; depth < SUSPECT_DEPTH; depth++) {
    if (!isObject(value) || ArrayBuffer.isView(value)) return false
    const last = Array.isArray(value) ? value.length - 1 : Object.keys(value).at(-1)
    value = last === undefined ? undefined : peek(value, last)
  }
  return true
}

/** The native route. It skips the pool, which would only add a copy. */
export function marshalNatively(settings: Settings, encoder: Encoder, value: unknown): Buffer {
  let text: string | undefined
  try {
    const replacer = settings.replacer ?? settings.allowedKeys
    const isPlain = replacer === undefined && settings.gap === ''
    text = isPlain ? stringify(value) : stringify(value, replacer, settings.gap)
  } catch (thrown) {
    return explain(thrown, encoder, value)
  }
  if (text === undefined) throw undefinedFault().toError('')
  const bytes = Buffer.from(text)
  if (bytes.length > DEFAULT_MAX_BYTES) throw tooLargeFault(DEFAULT_MAX_BYTES).toError('')
  return bytes
}

/** A native error has no code and no path, so the generic writer walks to the same place. */
export function explain(thrown: unknown, encoder: Encoder, value: unknown): Buffer {
  const isNative = thrown instanceof TypeError || thrown instanceof RangeError
  const overflowed = isNative && STACK_OVERFLOW.test(thrown.message)
  if (!overflowed && !(isNative && NATIVE_REFUSAL.test(thrown.message))) throw thrown
  let bytes: Buffer
  try {
    bytes = encoder.encode(value, value, undefined, copyOut)
  } catch (again) {
    throw again instanceof Error && 'code' in again ? again : thrown
  }
  // The writers nest deeper than the native stack allows, and every route must answer alike.
  if (overflowed) return bytes
  throw thrown
}
