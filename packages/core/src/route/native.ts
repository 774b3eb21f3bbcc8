import { Buffer } from 'node:buffer'
import { isObject, peek } from '../learn/peek.js'
import { copyOut, type Encoder } from '../write/encoder.js'
import { tooLargeFault, undefinedFault } from '../write/fault.js'
import { type Json, JsonText, SHORT_TEXT } from '../write/json-text.js'
import { CHUNK_SIZE, DEFAULT_MAX_BYTES } from '../write/output.js'
import { applyToJson } from '../write/resolve.js'
import type { Settings } from '../write/settings.js'

/** Taken at load: an app may later wrap `JSON.stringify`, even with a marshaller. */
const stringify = JSON.stringify as (value: unknown, ...format: unknown[]) => string | undefined
const NATIVE_REFUSAL = /^(?:Converting circular|Do not know how|Invalid string length|Maximum call)/
const STACK_OVERFLOW = /^Maximum call stack size/
/** Shared references that double at each level pass the byte limit at about twice this depth. */
const SUSPECT_DEPTH = 12

/** Whether `JSON.stringify` can honour these settings. It cannot be stopped at a size. */
export function allowsNative({ bigint, maxBytes, replacer, allowedKeys }: Settings): boolean {
  const hasTwoReplacers = replacer !== undefined && allowedKeys !== undefined
  return bigint === 'throw' && maxBytes === undefined && !hasTwoReplacers
}

/** Whether `JSON.stringify` can go on from a value whose `toJSON` has been applied. */
export function canResume(settings: Settings, original: unknown, converted: unknown): boolean {
  if (settings.replacer !== undefined && converted !== original) return false
  if (isObject(converted)) return !('toJSON' in converted)
  // Of the rest, a BigInt or a function would be asked for `toJSON` again, and a symbol may be a Date.
  return !['bigint', 'function', 'symbol'].includes(typeof converted)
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

/** With `takesText`, the result may be the string that `JSON.stringify` made. */
export type NativeRoute = (value: unknown, takesText: boolean) => Json

/** The native route. It skips the pool, which would only add a copy. */
export function nativeRoute(settings: Settings, encoder: Encoder): NativeRoute {
  const replacer = settings.replacer ?? settings.allowedKeys
  const isPlain = replacer === undefined && settings.gap === ''
  return (value, takesText) => {
    let text: string | undefined
    try {
      text = isPlain ? stringify(value) : stringify(value, replacer, settings.gap)
    } catch (thrown) {
      return recover(thrown, encoder, value)
    }
    if (text === undefined) throw undefinedFault().toError('')
    const json = takesText ? new JsonText(text, Buffer.byteLength(text)) : Buffer.from(text)
    if (json.length > DEFAULT_MAX_BYTES) throw tooLargeFault(DEFAULT_MAX_BYTES).toError('')
    return json
  }
}

/** A string must still be encoded by someone, so a trial times both routes up to the same form. */
export function asWriterGives(json: Json): Json {
  if (!(json instanceof JsonText) || json.length <= SHORT_TEXT) return json
  const isAsciiChunk = json.length === json.text.length && json.length <= CHUNK_SIZE
  return isAsciiChunk ? json : Buffer.from(json.text)
}

function recover(thrown: unknown, encoder: Encoder, value: unknown): Buffer {
  const bytes = explain(thrown, () =>
    encoder.encode(value, applyToJson(value, ''), undefined, copyOut),
  )
  // The writers nest deeper than the native stack allows, and every route must answer alike.
  if (STACK_OVERFLOW.test((thrown as Error).message)) return bytes
  throw thrown
}

/**
 * A refusal by `JSON.stringify` has no code and no path, so `write` walks to the same place and
 * throws one that has. Any other error is thrown as it is.
 */
export function explain(thrown: unknown, write: () => Buffer): Buffer {
  const isNative = thrown instanceof TypeError || thrown instanceof RangeError
  if (!isNative || !NATIVE_REFUSAL.test(thrown.message)) throw thrown
  try {
    return write()
  } catch (again) {
    throw again instanceof Error && 'code' in again ? again : thrown
  }
}
