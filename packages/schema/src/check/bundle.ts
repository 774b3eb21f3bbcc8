import { CONSTRAINTS, type Keywords } from '../read/keywords.js'
import { ALWAYS, NEVER, type Rule } from '../read/rule.js'

/**
 * Writes rules back as one 2020-12 schema, so that ajv meets one dialect and only plain references.
 * A lenient one accepts whatever stripping and defaults would make valid.
 */
export function bundle(root: Rule, isLenient: boolean): Keywords {
  const reached = new Set<Rule>()
  const refer = (rule: Rule): Keywords | boolean => {
    if (rule === ALWAYS || rule === NEVER) return rule === ALWAYS
    reached.add(rule)
    return { $ref: `#/$defs/r${rule.id}` }
  }
  const allOf = [refer(root)]
  const $defs: Keywords = {}
  for (const rule of reached) $defs[`r${rule.id}`] = toKeywords(rule, isLenient, refer)
  return { $defs, allOf }
}

function toKeywords(
  rule: Rule,
  isLenient: boolean,
  refer: (rule: Rule) => Keywords | boolean,
): Keywords {
  const { keywords } = rule
  const member = (given: Rule): Keywords | boolean => (isLenient && given.isNever) || refer(given)
  const schema: Keywords = Object.create(null)
  for (const name of CONSTRAINTS) if (name in keywords) schema[name] = toOrdinary(keywords[name])
  for (const [name, test] of rule.tests) schema[name] = refer(test)

  const hasDefault = (key: string): boolean => rule.properties.get(key)?.fallback !== undefined
  schema.required = rule.required.filter((key) => !(isLenient && hasDefault(key)))
  schema.properties = Object.fromEntries([...rule.properties].map(([key, r]) => [key, member(r)]))
  if (rule.patterns.size > 0) {
    const patterns = [...rule.patterns].map(([pattern, entry]) => [pattern, member(entry.rule)])
    schema.patternProperties = Object.fromEntries(patterns)
  }
  if (rule.additional) schema.additionalProperties = member(rule.additional)
  if (!isLenient && keywords.unevaluatedProperties === false) schema.unevaluatedProperties = false
  if (rule.prefix.length > 0) schema.prefixItems = rule.prefix.map(refer)
  if (rule.rest) schema.items = refer(rule.rest)
  if ('unevaluatedItems' in keywords) schema.unevaluatedItems = keywords.unevaluatedItems

  const forks = rule.choices.map((choice): Keywords => {
    const branches = choice.branches.map(refer)
    if (choice.keyword !== 'if') return { [isLenient ? 'anyOf' : choice.keyword]: branches }
    return { if: refer(choice.test), then: branches[0], else: branches[1] }
  })
  if (rule.all.length + forks.length > 0) schema.allOf = [...rule.all.map(refer), ...forks]

  if (keywords.type === undefined) {
    return keywords.nullable === true ? { if: { type: 'null' }, else: schema } : schema
  }
  schema.type = [...new Set([keywords.type, keywords.nullable === true ? 'null' : []].flat())]
  return schema
}

/** ajv tells objects apart by their constructors, so constants get their prototype back. */
function toOrdinary(value: unknown): unknown {
  return typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value
}
