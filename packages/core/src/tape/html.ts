import { Buffer } from 'node:buffer'
import { tooLargeFault } from '../value/fault.js'
import { BATCH_UNITS, OUTPUT_AT, TEXT_AT } from './format.js'
import { kernel, MEMORY } from './kernel.js'

const ESCAPED = [...Buffer.from('<>&')]
const STEP = 2 * BATCH_UNITS

/**
 * Escapes `<`, `>` and `&` in finished JSON. They can only occur inside strings, so one pass over the bytes works for
 * both strategies and for any chunk of a stream. Marshallers without `escapeHtml` pay nothing for it.
 */
function escapeHtml(json: Buffer): Buffer {
  if (!ESCAPED.some((byte) => json.includes(byte))) return json
  const { escapeHtml: run } = kernel()
  const parts: Buffer[] = []
  for (let at = 0; at < json.length; at += STEP) {
    const size = run(json.copy(MEMORY, TEXT_AT, at, at + STEP))
    parts.push(Buffer.from(MEMORY.subarray(OUTPUT_AT, OUTPUT_AT + size)))
  }
  return parts.length === 1 ? parts[0]! : Buffer.concat(parts)
}

/** Escapes JSON, and throws if the escaped bytes plus the `sent` bytes of earlier chunks exceed `maxBytes`. */
export function escapeWithin(json: Buffer, maxBytes: number | undefined, sent: number): Buffer {
  const escaped = escapeHtml(json)
  if (maxBytes !== undefined && sent + escaped.length > maxBytes) {
    throw tooLargeFault(maxBytes).toError('')
  }
  return escaped
}
