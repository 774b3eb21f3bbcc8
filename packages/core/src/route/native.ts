import { Buffer } from 'node:buffer'
import type { BufferPool } from '../pool/buffer-pool.js'
import { Loan } from '../pool/loan.js'
import { CHUNK_SIZE, DEFAULT_MAX_BYTES, powerOfTwoFor } from '../tape/output.js'
import { type Accepts, JsonText, type Result, SHORT_TEXT } from '../tape/result.js'
import { stringify } from '../value/built-ins.js'
import { tooLargeFault, undefinedFault } from '../value/fault.js'
import type { Settings } from '../value/settings.js'

const NATIVE_REFUSAL = /^(?:Converting circular|Do not know how|Invalid string length|Maximum call)/
/** The words of JavaScriptCore, in Bun. */
const OTHER_REFUSAL = /^JSON\.stringify cannot serialize/
const STACK_OVERFLOW = /^Maximum call stack size/
/** A write stops before a character that does not fit, and so leaves up to this many bytes free. */
const LONGEST_CHARACTER = 4

/** The native route. `walk` writes the value if `JSON.stringify` refuses it. */
export function marshalNatively(
  { replacer, allowedKeys, gap, pool }: Settings,
  value: unknown,
  accepts: Accepts,
  walk: (value: unknown) => Buffer,
): Result {
  let text: string | undefined
  try {
    const filter = replacer ?? allowedKeys
    text = filter === undefined && gap === '' ? stringify!(value) : stringify!(value, filter, gap)
  } catch (thrown) {
    const bytes = explain(thrown, walk, value)
    // The walker nests deeper than the native stack allows, and every route must answer alike.
    if (STACK_OVERFLOW.test((thrown as Error).message)) return bytes
    throw thrown
  }
  if (text === undefined) throw undefinedFault().toError('')
  const isShort = accepts.text && text.length <= SHORT_TEXT
  // A Buffer for the caller skips the pool, which would only add a copy.
  const result =
    (accepts.loan && !isShort ? lend(text, pool) : undefined) ??
    (accepts.text ? new JsonText(text, Buffer.byteLength(text)) : Buffer.from(text))
  if (result.length > DEFAULT_MAX_BYTES) throw tooLargeFault(DEFAULT_MAX_BYTES).toError('')
  return result
}

/** Encoding into a pooled buffer saves a pass to measure the text, and memory for its bytes. */
function lend(text: string, pool: BufferPool): Loan | undefined {
  if (text.length + LONGEST_CHARACTER > CHUNK_SIZE) return undefined
  const buffer = pool.acquire()
  for (let size = powerOfTwoFor(text.length + LONGEST_CHARACTER); size <= CHUNK_SIZE; ) {
    buffer.reserve(size)
    buffer.length = buffer.bytes.write(text)
    if (buffer.length + LONGEST_CHARACTER <= buffer.size) return new Loan(pool, buffer)
    buffer.length = 0
    size = 2 * buffer.size
  }
  pool.release(buffer)
  return undefined
}

/**
 * A refusal by `JSON.stringify` has no code and no path, so `walk` goes to the same place and
 * throws one that has. Any other error is thrown as it is.
 */
export function explain(thrown: unknown, walk: (value: unknown) => Buffer, value: unknown): Buffer {
  const isNative = thrown instanceof TypeError || thrown instanceof RangeError
  if (!isNative || !(NATIVE_REFUSAL.test(thrown.message) || OTHER_REFUSAL.test(thrown.message))) {
    throw thrown
  }
  try {
    return walk(value)
  } catch (again) {
    throw again instanceof Error && 'code' in again ? again : thrown
  }
}
