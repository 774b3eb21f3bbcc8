import type { Buffer } from 'node:buffer'
import { codedError, type PooledJsonError } from '../check/errors.js'

// Some middleware calls `JSON.stringify` itself. For that middleware, the serialized bytes are parsed back into plain
// data.

const LONG_DIGITS = /\d{16}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g
const LONG_INTEGER = /^-?\d{16,}$/

type Reviver = (key: string, value: unknown, context?: { source?: string }) => unknown

/** This is captured at load, because a patched `JSON.parse` may turn integers into BigInts. */
const { parse } = JSON
const rawJson = Reflect.get(JSON, 'rawJSON') as ((text: string) => unknown) | undefined

function isInexact(token: string): boolean {
  return LONG_INTEGER.test(token) && `${Number(token)}` !== token
}

/** Whether the JSON contains an integer whose digits would change if it were parsed to a number and printed again. */
export function losesDigits(json: string): boolean {
  return LONG_DIGITS.test(json) && (json.match(STRING_OR_NUMBER) ?? []).some(isInexact)
}

export function lostDigitsError(advice: string): PooledJsonError {
  const message = `Cannot serialize a BigInt, since other middleware would round it; ${advice}`
  return codedError(TypeError, 'ERR_JSON_BIGINT', message)
}

/** Parses JSON into data that `JSON.stringify` turns back into the same values, with long integers intact. */
export function toPlainData(bytes: Buffer, advice: string): unknown {
  const json = bytes.toString()
  if (!losesDigits(json)) return parse(json)
  if (typeof rawJson !== 'function') throw lostDigitsError(advice)
  const keepDigits: Reviver = (_key, value, context) =>
    typeof value === 'number' && isInexact(context!.source!) ? rawJson(context!.source!) : value
  return parse(json, keepDigits)
}
