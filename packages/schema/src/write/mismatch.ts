import { describePath, Fault } from '@pooled-json/core/for-schemas'
import { numericTypeOf } from '../check/numeric.js'
import { pointerTo } from '../read/faults.js'
import { describeTypes, Type } from '../read/json-types.js'
import { entryOf } from '../read/library.js'
import type { Rule } from '../read/rule.js'

/** For a value of a `type` that is none of the `types` which its place admits. */
export function mismatchFault(
  rules: readonly Rule[],
  types: number,
  type: number,
  value: unknown,
  original: unknown,
): Fault {
  const isUnlikeJson = value === undefined || typeof value === 'bigint'
  const actual = isUnlikeJson
    ? typeof value
    : describeTypes(type === Type.INTEGER ? Type.FRACTION : type)
  const expected = describeTypes(types)
  const isFromToJson = value !== original && 'toJSON' in Object(original)
  const got = `got ${actual}${isFromToJson ? ', which its toJSON gave' : ''}`
  const problem =
    types === 0
      ? `the schema${placeOf(rules)} admits no value; ${got}`
      : `expected ${expected}, ${got}${adviceFor(types, value)}`
  return new Fault('ERR_SCHEMA_TYPE', problem, { expected, actual })
}

function adviceFor(types: number, value: unknown): string {
  if (typeof value === 'bigint' && types & Type.STRING) return "; bigint: 'string' would allow it"
  const isNumeric = typeof value === 'string' && (numericTypeOf(value) & types) !== 0
  return isNumeric ? '; numericStrings: true would allow it' : ''
}

/** Where the innermost schema stands that admits nothing. */
function placeOf(rules: readonly Rule[]): string {
  const empty = rules.find(({ types }) => types === 0) ?? rules[0]
  if (empty === undefined) return ''
  if (empty.all.some(({ types }) => types === 0)) return placeOf(empty.all)
  // `false`, and a rule that stands in for others, have no place.
  const entry = entryOf(empty.keywords) as ReturnType<typeof entryOf> | undefined
  return entry === undefined ? '' : ` at ${describePath(pointerTo(entry))}`
}
