import { describePath, Fault } from '@pooled-json/core/for-schemas'
import { numericTypeOf } from '../check/numeric.js'
import { describeTypes, Type } from '../read/json-types.js'
import { entryOf } from '../read/library.js'
import type { Rule } from '../read/rule.js'

/** A value of a type that its place does not admit. */
export interface Mismatch {
  readonly rules: readonly Rule[]
  /** The types that the place admits. */
  readonly types: number
  readonly actual: string
  readonly value: unknown
  readonly isFromToJson: boolean
}

export function mismatchFault(mismatch: Mismatch): Fault {
  const { rules, types, actual, isFromToJson } = mismatch
  const expected = describeTypes(types)
  const got = `got ${actual}${isFromToJson ? ', which its toJSON gave' : ''}`
  const problem =
    types === 0
      ? `the schema${placeOf(rules)} admits no value; ${got}`
      : `expected ${expected}, ${got}${adviceFor(mismatch)}`
  return new Fault('ERR_SCHEMA_TYPE', problem, { expected, actual })
}

function adviceFor({ types, value }: Mismatch): string {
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
  return entry === undefined
    ? ''
    : ` at ${describePath(entry.name + (entry.name && '#') + entry.pointer)}`
}
