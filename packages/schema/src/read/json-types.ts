import {
  TAKES_BOOLEAN,
  TAKES_FRACTION,
  TAKES_INTEGER,
  TAKES_NULL,
  TAKES_STRING,
} from '@pooled-json/core/for-schemas'

type TypeName = 'NULL' | 'BOOLEAN' | 'INTEGER' | 'FRACTION' | 'STRING' | 'ARRAY' | 'OBJECT'

/** The types of JSON, as bits. `number` is both `INTEGER` and `FRACTION`. A scalar has the walker's own bit. */
export const Type: Readonly<Record<TypeName, number>> = {
  NULL: TAKES_NULL,
  BOOLEAN: TAKES_BOOLEAN,
  INTEGER: TAKES_INTEGER,
  FRACTION: TAKES_FRACTION,
  STRING: TAKES_STRING,
  ARRAY: 32,
  OBJECT: 64,
}

export const ANY_TYPE = 127
export const CONTAINER: number = Type.ARRAY | Type.OBJECT

const BY_NAME: ReadonlyMap<string, number> = new Map([
  ['object', Type.OBJECT],
  ['array', Type.ARRAY],
  ['string', Type.STRING],
  ['number', Type.INTEGER | Type.FRACTION],
  ['integer', Type.INTEGER],
  ['boolean', Type.BOOLEAN],
  ['null', Type.NULL],
])

export const TYPE_NAMES: readonly string[] = [...BY_NAME.keys()]

export function typesNamed(names: readonly string[]): number {
  return names.reduce((types, name) => types | BY_NAME.get(name)!, 0)
}

/** The type of a JSON value or a BigInt. */
export function typeOf(value: unknown): number {
  if (typeof value === 'string') return Type.STRING
  if (typeof value === 'number') return Number.isInteger(value) ? Type.INTEGER : Type.FRACTION
  if (typeof value === 'bigint') return Type.INTEGER
  if (typeof value === 'boolean') return Type.BOOLEAN
  if (value === null) return Type.NULL
  return Array.isArray(value) ? Type.ARRAY : Type.OBJECT
}

export function describeTypes(types: number): string {
  const hasFraction = (types & Type.FRACTION) !== 0
  const names = [...BY_NAME]
    .filter(([name, bits]) => (types & bits) !== 0 && name !== (hasFraction ? 'integer' : 'number'))
    .map(([name]) => name)
  return names.join(' or ') || 'nothing'
}
