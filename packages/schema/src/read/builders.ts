// Schema objects of libraries, turned into JSON Schema.

interface ZodOverride {
  readonly zodSchema: { readonly _zod: { readonly def: { readonly type: string } } }
  readonly jsonSchema: object
}

interface Builder {
  readonly isFluentSchema?: boolean
  readonly '~standard'?: { readonly jsonSchema?: { output(options: object): unknown } }
}

/** Zod has no JSON Schema for these, but each has a lossless JSON form. */
const ZOD_EXTRAS = new Map<string, object>([
  ['date', { type: 'string', format: 'date-time' }],
  ['bigint', { type: 'integer' }],
  ['undefined', { not: {} }],
  ['void', { not: {} }],
])
/** Zod would describe these as "anything", which would strip nothing. */
const ZOD_OPAQUE = new Set(['custom', 'function', 'map', 'set', 'symbol', 'transform'])

function overrideZod({ zodSchema, jsonSchema }: ZodOverride): void {
  const { type } = zodSchema._zod.def
  if (ZOD_OPAQUE.has(type)) throw new TypeError(`a Zod ${type} does not say what it gives`)
  Object.assign(jsonSchema, ZOD_EXTRAS.get(type))
}

/** Whether a value is a library's own kind of schema, whose members are not keywords. */
export function isBuilder(value: unknown): value is Builder {
  if (Object(value) !== value) return false
  const builder = value as Builder
  if (builder.isFluentSchema === true) return true
  const isPlain = [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return !isPlain && ('~standard' in builder || '_def' in builder)
}

/** Throws a plain error that says why, if the builder has no JSON Schema. */
export function fromBuilder(builder: Builder): unknown {
  if (builder.isFluentSchema === true) return builder.valueOf()
  const converter = builder['~standard']?.jsonSchema
  if (converter === undefined) {
    throw new TypeError('it cannot give its JSON Schema; convert it first, as with z.toJSONSchema')
  }
  const libraryOptions = '_zod' in builder ? { unrepresentable: 'any', override: overrideZod } : {}
  return converter.output({ target: 'draft-2020-12', libraryOptions })
}
