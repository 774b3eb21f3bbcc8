import { Buffer } from 'node:buffer'
import {
  codedError,
  countForeign,
  type Engine,
  escapeWithin,
  isAsyncIterable,
  plainEngine,
  reformats,
  type Settings,
  tooLargeFault,
  toPlainData,
  undefinedFault,
} from '@pooled-json/core/internal'
import fastJson from 'fast-json-stringify'
import type { Documents } from '../read/documents.js'
import { schemaError } from '../read/faults.js'
import { wholeEngine } from './whole.js'

const MISSING = /^".*" is required!$/s
const REFUSED = /^The value |^Item at \d+ does not match/

/** fast-json-stringify does all of the writing, with its coercions. */
export function coercingEngine(documents: Documents): (settings: Settings) => Engine {
  const stringify = build(documents)
  return (settings) => {
    const formatter = reformats(settings) ? plainEngine(settings) : undefined
    const { escapeHtml, maxBytes, pool } = settings
    const marshal = (value: unknown): Buffer => {
      let bytes: Buffer = Buffer.from(run(stringify, value))
      if (formatter) return formatter.marshal(toPlainData(bytes, 'leave out replacer and space'))
      if (escapeHtml) bytes = escapeWithin(bytes, maxBytes, 0)
      if (maxBytes !== undefined && bytes.length > maxBytes)
        throw tooLargeFault(maxBytes).toError('')
      countForeign(pool, bytes.length)
      return bytes
    }
    return wholeEngine(settings, marshal, async (value, signal) =>
      marshal(await drainCursors(value, signal, new Map())),
    )
  }
}

function build({ root, named }: Documents): (value: unknown) => string {
  try {
    const schema = Object.fromEntries(named.map(([name, text]) => [name, JSON.parse(text)]))
    return fastJson(JSON.parse(root), { schema })
  } catch (error) {
    const { message } = error as Error
    const code = /^Cannot (?:find|resolve) ref/.test(message)
      ? 'ERR_SCHEMA_REF'
      : 'ERR_SCHEMA_INVALID'
    throw schemaError(code, { name: '', pointer: '' }, message)
  }
}

/** The library's messages may quote the value, so its errors are replaced. */
function run(stringify: (value: unknown) => string, value: unknown): string {
  let text: string | undefined
  try {
    text = stringify(value)
  } catch (error) {
    const message = error instanceof Error ? error.message : ''
    if (MISSING.test(message)) {
      throw codedError(TypeError, 'ERR_SCHEMA_REQUIRED', `Cannot serialize: ${message}`)
    }
    if (!REFUSED.test(message)) throw error
    throw codedError(TypeError, 'ERR_SCHEMA_TYPE', 'Cannot serialize: a value cannot be coerced')
  }
  if (text === undefined) throw undefinedFault().toError('')
  return text
}

/** The library knows no cursors, so those in plain objects and arrays are read into arrays first. */
async function drainCursors(
  value: unknown,
  signal: AbortSignal,
  copies: Map<object, object>,
): Promise<unknown> {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value)
  if (isAsyncIterable(value)) {
    const items: unknown[] = []
    for await (const item of value) {
      signal.throwIfAborted()
      items.push(await drainCursors(item, signal, copies))
    }
    return items
  }
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype
  if (!isPlain || 'toJSON' in value) return value
  const copy = Array.isArray(value) ? [...value] : { ...value }
  copies.set(value, copy)
  for (const [key, member] of Object.entries(copy)) {
    if (typeof member === 'object')
      Reflect.set(copy, key, await drainCursors(member, signal, copies))
  }
  return copy
}
