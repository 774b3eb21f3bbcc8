import type { KeywordDefinition } from 'ajv'
import { isMultiple } from '../check/constraints.js'
import { View } from '../check/view.js'
import { isKeywords, type Keywords } from '../read/keywords.js'
import { noteUnion } from './refusal.js'

// The keywords by which ajv, alone or inside fast-json-stringify, uses our own rules.

/** Holds a test of a value's view. */
export const ASKS = 'x-pooled-json-asks'
/** Marks a branch, and holds the constants of its members by name. It comes before any other keyword. */
export const TAGS = 'x-pooled-json-tags'
const MULTIPLE_OF = 'x-pooled-json-multiple-of'

export const OWN_KEYWORDS: KeywordDefinition[] = [
  {
    keyword: ASKS,
    errors: false,
    validate: (test: (view: View) => boolean, data: unknown) => test(new View(data)),
  },
  {
    keyword: TAGS,
    before: '$ref',
    errors: false,
    validate(tags: [string, unknown[]][], data: unknown, _schema, context): boolean {
      noteUnion(context?.rootData)
      if (!isKeywords(data)) return true
      return tags.every(([key, all]) => typeof data[key] !== 'string' || all.includes(data[key]))
    },
  },
  {
    keyword: MULTIPLE_OF,
    type: 'number',
    errors: false,
    error: { message: ({ schema }) => `must be multiple of ${schema}` },
    validate: (step: number, data: number) => isMultiple(data, step),
  },
]

/** Changes one schema object so that it judges `multipleOf`, and what may be absent, as `fits` does. */
export function withOwnKeywords(schema: Keywords, mayLack: (key: string) => boolean): void {
  const needed = (keys: unknown): unknown =>
    Array.isArray(keys) ? keys.filter((key) => !mayLack(key)) : keys
  if ('required' in schema) schema.required = needed(schema.required)
  for (const lists of [schema.dependencies, schema.dependentRequired] as (Keywords | undefined)[]) {
    for (const key in lists) lists[key] = needed(lists[key])
  }
  if ('multipleOf' in schema) schema[MULTIPLE_OF] = schema.multipleOf
  delete schema.multipleOf
}
