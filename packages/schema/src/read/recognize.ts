import { LISTS_MEMBERS } from './hook.js'
import { isKeywords, KEYWORDS, type Keywords } from './keywords.js'

// JSON Schema ignores what it does not know, so almost any object is a schema that keeps everything.
// Here a schema may keep everything only if all that it says is understood.

/** Where a copy of a schema holds a `Doubt`, to be raised if the schema is ever used. */
export const DOUBT = 'x-pooled-json-doubt'

export interface Doubt {
  readonly problem: string
  /** The key at fault, unless it is the object as a whole. */
  readonly key?: string
  /** Whether that key is nearly a keyword that declares members. */
  readonly isTypo?: boolean
}

const TEXTS = ['$comment', '$dynamicAnchor', 'contentEncoding', 'contentMediaType', 'description']
const ANNOTATIONS = new Map<string, (value: unknown) => boolean>([
  ...[...TEXTS, 'title', 'summary', 'markdownDescription'].map(
    (name): [string, (value: unknown) => boolean] => [name, (value) => !isKeywords(value)],
  ),
  ...['deprecated', 'readOnly', '$recursiveAnchor'].map(
    (name): [string, (value: unknown) => boolean] => [name, (value) => typeof value === 'boolean'],
  ),
  ...['$vocabulary', 'contentSchema', 'example', 'examples', 'externalDocs', 'xml'].map(
    (name): [string, (value: unknown) => boolean] => [name, () => true],
  ),
])

/** Those of ajv-errors and ajv-keywords that declare no member, and so change nothing here. */
const OF_PLUG_INS = new Set([
  ...'errorMessage typeof instanceof range exclusiveRange regexp transform uniqueItemProperties'.split(
    ' ',
  ),
  ...'allRequired anyRequired oneRequired patternRequired prohibited deepRequired'.split(' '),
  ...'deepProperties dynamicDefaults $async'.split(' '),
])

export const MODULE_PROBLEM = 'it is an imported module; pass its .default'

/** Keywords that hand the question on to other schemas, or leave no freedom. */
const DELEGATING = ['$ref', 'allOf', 'anyOf', 'oneOf', 'const', 'enum', 'then', 'else']
const FOR_OBJECTS = ['properties', 'patternProperties', 'additionalProperties', LISTS_MEMBERS]
const FOR_LISTS = ['items', 'prefixItems']
const NEARLY_SHAPING = /^(?:p[ro]{1,2}p[a-z]*s$|(?:add|pattern).*prop|(?:all|any|one)_?of$|ref$)/i
const SHAPING = new Set([...DELEGATING, ...FOR_OBJECTS, ...FOR_LISTS, 'type'])

/** Things that are often given in a schema's place, by a key that they have. It only picks the words. */
const LOOK_ALIKES: readonly (readonly [key: RegExp, problem: string])[] = [
  [/^(?:openapi|swagger)$/, 'it is an OpenAPI document; pass it to compileOpenApi'],
  [/^content$/, 'it is an OpenAPI response object; pass the schema under its media type'],
  [/^dialect$/, "it is Effect's document around a schema; pass Schema.toStandardJSONSchemaV1(…)"],
  [/^response$/, "it is a Fastify route's schema; compile each schema under its response"],
  [/^schema$/, 'it only holds a schema; pass what stands under "schema"'],
  [
    /^[1-5](?:\d\d|xx)$/i,
    'it is a map by status; compile each schema, and give pooledJson the map',
  ],
]

/** Whether an instance of a class has keywords of its own that say what a value looks like. */
export function hasShapingKeyword(value: object): boolean {
  return Object.keys(value).some((key) => SHAPING.has(key))
}

/** Whether a value is what `import * as` gives. A copy of that can only be told at the top of a schema. */
export function isModule(value: unknown, isTop: boolean): boolean {
  if (!isKeywords(value) || !Object.hasOwn(value, 'default') || hasShapingKeyword(value))
    return false
  if (Reflect.get(value, Symbol.toStringTag) === 'Module' || value.__esModule === true) return true
  return isTop && Object.keys(value).length === 1 && hasShapingKeyword(Object(value.default))
}

/** `given` is a schema as the user wrote it, and `copy` has the keywords that were understood. */
export function doubtAbout(given: Keywords, copy: Keywords): Doubt | undefined {
  const strangers = Object.keys(given).filter(
    (key) => !isUnderstood(key, given[key], 'type' in copy),
  )
  if (
    strangers.length === 0 ||
    !keepsEverything(
      copy,
      strangers.some((key) => isKeywords(given[key])),
    )
  ) {
    return undefined
  }
  for (const [pattern, problem] of LOOK_ALIKES) {
    if (strangers.some((key) => pattern.test(key))) return { problem }
  }
  const key = strangers[0]!
  const name = JSON.stringify(key)
  if (KEYWORDS.has(key))
    return { key, problem: 'it is undefined; give a schema, or true for any value' }
  const problem = `${name} is no keyword, and the schema would keep everything; put members under "properties", or start an extension with "x-"`
  return copy.type === undefined ? { problem } : { problem, key, isTypo: NEARLY_SHAPING.test(key) }
}

function isUnderstood(key: string, value: unknown, isTyped: boolean): boolean {
  if (value === undefined) return !SHAPING.has(key)
  // Without `type`, an object under such a name may as well be a bare member.
  if (OF_PLUG_INS.has(key)) return isTyped || !isKeywords(value)
  // TypeBox starts its own keys with a tilde.
  return KEYWORDS.has(key) || /^(?:x-|~)/.test(key) || ANNOTATIONS.get(key)?.(value) === true
}

function keepsEverything(schema: Keywords, mayBeMembers: boolean): boolean {
  const has = (keywords: readonly string[]): boolean => keywords.some((key) => key in schema)
  // An empty `properties` lists nothing.
  const { properties } = schema
  const isEmpty = isKeywords(properties) && Object.keys(properties).length === 0
  const listsMembers = has(isEmpty ? FOR_OBJECTS.slice(1) : FOR_OBJECTS)
  if (has(DELEGATING)) return false
  if (schema.type === undefined) return !listsMembers && (mayBeMembers || !has(FOR_LISTS))
  const types = [schema.type].flat()
  return (types.includes('object') && !listsMembers) || (types.includes('array') && !has(FOR_LISTS))
}
