import { pointerStep } from '@pooled-json/core/internal'
import { fromBuilder, isBuilder } from './builders.js'
import { type Location, schemaError } from './faults.js'

/** In levels of JSON: a nested object takes two, one for itself and one for `properties`. */
const MAX_DEPTH = 512
/** Counts a part each time it is used, so shared parts cannot multiply out of hand. */
const MAX_VALUES = 1_000_000

interface Open {
  readonly value: object
  readonly key: string
}

/**
 * A schema as JSON text. All later steps work on copies of it, so the caller's object is never
 * changed, and later changes to it have no effect.
 */
export function snapshot(schema: unknown, name: string): string {
  const open: Open[] = []
  let values = 0
  const locate = (key: string): Location => {
    const keys = [...open.map((entry) => entry.key), key].slice(1)
    return { name, pointer: keys.map(pointerStep).join('') }
  }

  function visit(this: object, key: string, converted: unknown): unknown {
    while (open.length > 0 && open.at(-1)!.value !== this) open.pop()
    if (++values > MAX_VALUES || open.length > MAX_DEPTH) {
      const problem = `it is over ${MAX_DEPTH} levels deep, or has over ${MAX_VALUES} values`
      throw schemaError('ERR_SCHEMA_TOO_LARGE', { name, pointer: '' }, problem)
    }
    const original: unknown = Reflect.get(this, key)
    const value = isBuilder(original) ? build(original, open.length === 0, locate(key)) : converted
    if (typeof value === 'bigint') return fromBigInt(value, key, locate(key))
    if (typeof value !== 'object' || value === null) return value
    if (open.some((entry) => entry.value === value)) {
      throw schemaError('ERR_SCHEMA_INVALID', locate(key), 'it contains itself; use $ref')
    }
    open.push({ value, key })
    return value
  }

  const text: string | undefined = JSON.stringify(schema, visit)
  if (text !== undefined) return text
  throw schemaError(
    'ERR_SCHEMA_INVALID',
    { name, pointer: '' },
    'it must be an object or a boolean',
  )
}

function build(builder: Parameters<typeof fromBuilder>[0], isTop: boolean, at: Location): unknown {
  let built: unknown
  try {
    built = fromBuilder(builder)
  } catch (error) {
    throw schemaError('ERR_SCHEMA_UNSUPPORTED', at, (error as Error).message)
  }
  // Its `#` must go on meaning itself.
  return isTop ? built : { $id: `embedded:${encodeURIComponent(at.pointer)}`, ...(built as object) }
}

function fromBigInt(value: bigint, key: string, at: Location): number {
  if (key !== 'default' || Number.isSafeInteger(Number(value))) return Number(value)
  throw schemaError('ERR_SCHEMA_UNSUPPORTED', at, 'a default must be a safe integer')
}
