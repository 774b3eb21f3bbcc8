/** A schema object, parsed without a prototype so that pollution adds no keyword. */
export type Keywords = Record<string, unknown>
export type RawSchema = Keywords | boolean

const ONE_SCHEMA = [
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
const LIST_OF_SCHEMAS = ['allOf', 'anyOf', 'items', 'oneOf', 'prefixItems']
const MAP_OF_SCHEMAS = ['$defs', 'definitions', 'patternProperties', 'properties']

/** Keywords that limit values but do not shape the output. They go to ajv as they are. */
export const CONSTRAINTS: readonly string[] = [
  'const',
  'dependencies',
  'dependentRequired',
  'enum',
  'exclusiveMaximum',
  'exclusiveMinimum',
  'format',
  'formatExclusiveMaximum',
  'formatExclusiveMinimum',
  'formatMaximum',
  'formatMinimum',
  'maxContains',
  'maximum',
  'maxItems',
  'maxLength',
  'maxProperties',
  'minContains',
  'minimum',
  'minItems',
  'minLength',
  'minProperties',
  'multipleOf',
  'pattern',
  'uniqueItems',
]

export function isKeywords(value: unknown): value is Keywords {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Whether a key is a keyword whose value may be an object. */
export function holdsSchemaOrData(key: string): boolean {
  return [...ONE_SCHEMA, ...MAP_OF_SCHEMAS, 'const', 'default'].includes(key)
}

/** Each subschema, with the keys that lead to it. */
export function* subschemasOf(schema: Keywords): Generator<[unknown, ...string[]]> {
  for (const [keyword, value] of Object.entries(schema)) {
    const isMany = Array.isArray(value)
      ? LIST_OF_SCHEMAS.includes(keyword)
      : isKeywords(value) && MAP_OF_SCHEMAS.includes(keyword)
    if (isMany) {
      for (const [key, subschema] of Object.entries(value as object))
        yield [subschema, keyword, key]
    } else if (ONE_SCHEMA.includes(keyword)) yield [value, keyword]
  }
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
