import { HOOK, LISTS_MEMBERS } from './hook.js'

/** A schema object, copied onto an empty prototype so that pollution adds no keyword. */
export type Keywords = Record<string, unknown>
export type RawSchema = Keywords | boolean

export const ONE_SCHEMA: readonly string[] = [
  'additionalItems',
  'additionalProperties',
  'contains',
  'else',
  'if',
  'items',
  'not',
  'propertyNames',
  'then',
  'unevaluatedItems',
  'unevaluatedProperties',
]
export const LIST_OF_SCHEMAS: readonly string[] = [
  'allOf',
  'anyOf',
  'items',
  'oneOf',
  'prefixItems',
]
export const MAP_OF_SCHEMAS: readonly string[] = [
  '$defs',
  'definitions',
  'patternProperties',
  'properties',
]

export const BOUNDS: readonly string[] = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
]
export const FORMAT_BOUNDS: readonly string[] = BOUNDS.map(
  (name) => `format${name[0]!.toUpperCase()}${name.slice(1)}`,
)
export const COUNTS: readonly string[] = ['Contains', 'Items', 'Length', 'Properties'].flatMap(
  (what) => [`min${what}`, `max${what}`],
)

/** Keywords that limit values but do not shape the output. Only validity depends on them. */
export const CONSTRAINTS: readonly string[] = [
  ...BOUNDS,
  ...FORMAT_BOUNDS,
  ...COUNTS,
  ...'const dependencies dependentRequired enum format multipleOf pattern uniqueItems'.split(' '),
]

/** Every keyword that has an effect here, or that is refused by name. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...ONE_SCHEMA,
  ...LIST_OF_SCHEMAS,
  ...MAP_OF_SCHEMAS,
  ...CONSTRAINTS,
  ...'$anchor $dynamicRef $id $recursiveRef $ref $schema default dependentSchemas'.split(' '),
  ...'discriminator nullable required type writeOnly'.split(' '),
  HOOK,
  LISTS_MEMBERS,
])

export function isKeywords(value: unknown): value is Keywords {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Whether an object is a literal or was parsed, in this realm or another, such as a test runner's. */
export function isPlain(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === null || prototype === Object.prototype) return typeof value === 'object'
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf')
}

/** Whether a schema allows any value, and lists nothing. */
export function saysNothing(schema: unknown): boolean {
  const isSilent = (key: string): boolean =>
    !KEYWORDS.has(key) || (key.startsWith('$') && key !== '$ref') || key === 'default'
  return schema === true || (isKeywords(schema) && Object.keys(schema).every(isSilent))
}

const NOTHING: object = Object.freeze(Object.create(null))

/** An object that inherits nothing. With `null` for its prototype, it would be a slow hash table. */
export function emptyKeywords(): Keywords {
  return Object.create(NOTHING)
}

type Subschema = [unknown, keyword: string] | [unknown, keyword: string, key: string]

/** Each subschema, with the keys that lead to it. */
export function subschemasOf(schema: Keywords): Subschema[] {
  const found: Subschema[] = []
  for (const keyword of Object.keys(schema)) {
    const value = schema[keyword]
    if (typeof value === 'string') continue
    const isMany = Array.isArray(value)
      ? LIST_OF_SCHEMAS.includes(keyword)
      : isKeywords(value) && MAP_OF_SCHEMAS.includes(keyword)
    if (isMany) {
      for (const key of Object.keys(value as object))
        found.push([(value as Keywords)[key], keyword, key])
    } else if (ONE_SCHEMA.includes(keyword)) found.push([value, keyword])
  }
  return found
}

/** The first keyword that could declare members or items in a way that is not followed here. */
export function unsupportedKeyword(schema: Keywords): string | undefined {
  const declares: Record<string, (value: unknown) => boolean> = {
    $dynamicRef: () => true,
    $recursiveRef: () => true,
    dependentSchemas: () => true,
    dependencies: (value) => !Object.values(value as object).every(Array.isArray),
    unevaluatedItems: (value) => typeof value !== 'boolean',
    unevaluatedProperties: (value) => value !== false,
  }
  return Object.keys(declares).find((key) => key in schema && declares[key]!(schema[key]))
}

/** Patterns are Unicode ones where they can be. Many in use have escapes that the `u` flag bans. */
export function toRegExp(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u')
  } catch {
    return new RegExp(pattern)
  }
}
