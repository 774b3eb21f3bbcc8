import type { Keywords } from './keywords.js'

/** Types of JavaScript that TypeBox emits, as what they become in JSON. */
const TYPEBOX_TYPES = new Map<unknown, Keywords>([
  ['Date', { type: 'string', format: 'date-time' }],
  ['bigint', { type: 'integer' }],
  ['undefined', { not: true }],
  ['void', { not: true }],
])
const BOUNDS = [
  ['exclusiveMinimum', 'minimum'],
  ['exclusiveMaximum', 'maximum'],
] as const

/** Rewrites, in place, the spellings of OpenAPI 3.0 and TypeBox that JSON Schema does not have. */
export function standardize(schema: Keywords): void {
  const standard = TYPEBOX_TYPES.get(schema.type)
  if (standard !== undefined) {
    delete schema.type
    Object.assign(schema, standard)
  }
  for (const [exclusive, inclusive] of BOUNDS) {
    if (typeof schema[exclusive] !== 'boolean') continue
    if (schema[exclusive] && inclusive in schema) schema[exclusive] = schema[inclusive]
    else delete schema[exclusive]
  }
}

/** TypeBox gives plain keywords, with a hidden mark. Its objects list all of their members. */
export function isTypeBox(schema: object): boolean {
  return '~kind' in schema || Symbol.for('TypeBox.Kind') in schema
}
