import type { Parsed } from '../read/hook.js'

// The part of Zod 4's interface for library authors that the converter reads. zod/mini has it too.

export interface ZodCheck {
  readonly check?: string
  readonly format?: string
  readonly pattern?: RegExp
  readonly value?: unknown
  readonly inclusive?: boolean
  readonly minimum?: number
  readonly maximum?: number
  readonly length?: number
}

export interface ZodDefinition extends ZodCheck {
  readonly type: string
  readonly checks?: readonly { readonly _zod: { readonly def: ZodCheck } }[]
  readonly shape?: Readonly<Record<string, ZodSchema>>
  readonly catchall?: ZodSchema
  readonly element?: ZodSchema
  readonly items?: readonly ZodSchema[]
  readonly rest?: ZodSchema | null
  readonly keyType?: ZodSchema
  readonly valueType?: ZodSchema
  readonly mode?: string
  readonly options?: readonly ZodSchema[]
  readonly left?: ZodSchema
  readonly right?: ZodSchema
  readonly innerType?: ZodSchema
  readonly in?: ZodSchema
  readonly out?: ZodSchema
  readonly reverseTransform?: unknown
}

export interface ZodSchema {
  readonly _zod: {
    readonly def: ZodDefinition
    readonly optout?: string
    readonly values?: ReadonlySet<unknown>
    readonly pattern?: RegExp
    /** Of a lazy schema. */
    readonly innerType?: ZodSchema
    run(
      payload: { value: unknown; issues: unknown[] },
      context: { async: false },
    ): { value: unknown; issues: unknown[] }
  }
}

export function parseWith(schema: ZodSchema, value: unknown): Parsed {
  const result = schema._zod.run({ value, issues: [] }, { async: false })
  return result.issues.length === 0 ? { value: result.value } : undefined
}

/** What `.meta()` was given. Zod keeps its registry on the global object, for its copies to share. */
export function metaOf(schema: ZodSchema): { writeOnly?: unknown; format?: unknown } {
  const { meta } = schema as { meta?: () => object | undefined }
  const registry: Map<ZodSchema, object> | undefined = Reflect.get(
    globalThis,
    '__zod_globalRegistry',
  )
  return (typeof meta === 'function' ? meta.call(schema) : registry?.get(schema)) ?? {}
}

/** The schemas that are given the same value as this one. */
export function alternativesOf({ _zod: { def, innerType } }: ZodSchema): ZodSchema[] {
  const parts = [def.innerType ?? innerType, def.in, def.out, def.left, def.right]
  return [...parts, ...(def.options ?? [])].filter((part) => part !== undefined)
}

/** The schemas of everything inside a value too. */
export function partsOf(schema: ZodSchema): ZodSchema[] {
  const { shape, catchall, element, items, rest, keyType, valueType } = schema._zod.def
  const inner = [...Object.values(shape ?? {}), ...(items ?? []), catchall, element, rest]
  return [...alternativesOf(schema), ...inner, keyType, valueType].filter((part) => !!part)
}

/** A function that makes a new schema for each level would never end. */
const MOST_SEARCHED = 100_000

/** Whether `test` holds for the schema, or for any that `next` leads to. */
export function reaches(
  schema: ZodSchema,
  next: (schema: ZodSchema) => ZodSchema[],
  test: (schema: ZodSchema) => boolean,
): boolean {
  const found = new Set([schema])
  for (const each of found) {
    if (test(each) || found.size > MOST_SEARCHED) return true
    for (const part of next(each)) found.add(part)
  }
  return false
}
