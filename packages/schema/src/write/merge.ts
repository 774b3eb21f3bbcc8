import { mergeSchemas } from '@fastify/merge-json-schemas'
import { isHidden, type Rule } from '../read/rule.js'

// What several rules say together of one container. A member's rules are only collected, and are
// merged when a value gets there, so recursive schemas need no care.

export interface MergedList {
  readonly prefix: readonly (readonly Rule[])[]
  readonly rest: readonly Rule[]
}

interface Collected {
  readonly allOf?: readonly Rule[]
}

export function mergeLists(rules: readonly Rule[]): MergedList {
  const collect = (rule: Rule | undefined): Collected => ({ allOf: rule ? [rule] : [] })
  const tuples = rules.map(({ prefix, rest }) => ({
    items: prefix.map(collect),
    additionalItems: collect(rest),
  }))
  const { items, additionalItems } = mergeSchemas(tuples)
  const prefix: readonly Collected[] = Array.isArray(items) ? items : []
  return { prefix: prefix.map((item) => item.allOf ?? []), rest: additionalItems?.allOf ?? [] }
}

export function mergeRequired(rules: readonly Rule[]): Set<string> {
  return new Set(mergeSchemas(rules.map(({ required }) => ({ required }))).required)
}

/** The listed keys in fast-json-stringify's order: the required ones first. */
export function listedKeys(rules: readonly Rule[], required: ReadonlySet<string>): string[] {
  const listed = rules.flatMap((rule) => [...rule.properties.keys()])
  // Going through an object puts index keys first, as they are in one schema's `properties`.
  const keys = Object.keys(Object.fromEntries(listed.map((key) => [key, true])))
  return [...keys.filter((key) => required.has(key)), ...keys.filter((key) => !required.has(key))]
}

/**
 * The rules for the member `key`, or `undefined` if it is to be stripped. One part's
 * `additionalProperties: false` does not take away what another part names.
 */
export function rulesForMember(rules: readonly Rule[], key: string): Rule[] | undefined {
  const found: Rule[] = []
  let isNamed = false
  for (const { properties, patterns, additional } of rules) {
    const before = found.length
    const listed = properties.get(key)
    if (listed !== undefined) found.push(listed)
    for (const { regExp, rule } of patterns.values()) if (regExp.test(key)) found.push(rule)
    if (found.length > before) isNamed = true
    else if (additional !== undefined && !additional.isNever) found.push(additional)
  }
  if (found.length === 0 || found.some((rule) => rule.isNever || isHidden(rule))) return undefined
  return isNamed || !rules.some((rule) => rule.isClosed) ? found : undefined
}
