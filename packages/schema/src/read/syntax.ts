import { below, invalid, type Location } from './faults.js'
import { TYPE_NAMES } from './json-types.js'
import { BOUNDS, COUNTS, isKeywords, type Keywords, toRegExp } from './keywords.js'

// Compiling a meta-schema with ajv would take longer than reading the schemas of 200 routes.

type Test = (value: unknown) => boolean

const isString: Test = (value) => typeof value === 'string'
const isList = (value: unknown, test: Test, fewest: number): boolean =>
  Array.isArray(value) && value.length >= fewest && value.every(test)
const isNames: Test = (value) => isList(value, isString, 0)
const isType: Test = (value) => TYPE_NAMES.includes(value as string)
const isMapOf = (value: unknown, test: Test): boolean =>
  isKeywords(value) && Object.values(value).every(test)

function isPattern(value: unknown): boolean {
  try {
    return isString(value) && toRegExp(value as string) !== undefined
  } catch {
    return false
  }
}

/** Keywords, what their value must be, and the test of that. Subschemas are checked in their turn. */
const FORMS: readonly (readonly [keywords: string, expected: string, test: Test])[] = [
  ['type', `one or more of ${TYPE_NAMES.join(', ')}`, (value) => isList([value].flat(), isType, 1)],
  ['$id $ref $anchor format', 'a string', isString],
  ['nullable uniqueItems writeOnly', 'a boolean', (value) => typeof value === 'boolean'],
  [BOUNDS.join(' '), 'a number', Number.isFinite],
  ['multipleOf', 'a number above 0', (value) => typeof value === 'number' && value > 0],
  [
    COUNTS.join(' '),
    'an integer of at least 0',
    (value) => Number.isInteger(value) && (value as number) >= 0,
  ],
  ['required', 'a list of names', isNames],
  ['dependentRequired', 'a map of lists of names', (value) => isMapOf(value, isNames)],
  ['enum allOf anyOf oneOf', 'a list that is not empty', (value) => isList(value, () => true, 1)],
  ['prefixItems', 'a list', Array.isArray],
  ['properties definitions $defs dependencies', 'an object', isKeywords],
  ['pattern', 'a regular expression', isPattern],
  [
    'patternProperties',
    'an object whose keys are regular expressions',
    (value) => isKeywords(value) && Object.keys(value).every(isPattern),
  ],
]
const FORM_BY_KEYWORD = new Map(
  FORMS.flatMap(([keywords, expected, test]) =>
    keywords.split(' ').map((keyword) => [keyword, { expected, test }]),
  ),
)

/** Checks the keywords of one schema object, but not its subschemas. */
export function checkSyntax(schema: Keywords, at: Location): void {
  for (const keyword of Object.keys(schema)) {
    const form = FORM_BY_KEYWORD.get(keyword)
    if (form === undefined || form.test(schema[keyword])) continue
    throw invalid(below(at, keyword), `it must be ${form.expected}`)
  }
}
