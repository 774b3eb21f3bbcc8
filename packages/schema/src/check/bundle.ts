import { schemaError } from '../read/faults.js'
import { CONSTRAINTS, type Keywords } from '../read/keywords.js'
import { entryOf } from '../read/library.js'
import { ALWAYS, type Choice, NEVER, type Rule, unrequiredNames } from '../read/rule.js'
import { tagsOf } from './tags.js'

type Refer = (rule: Rule) => Keywords | boolean

/** Writes rules back as one 2020-12 schema, so that ajv meets one dialect and only plain references. */
export function bundle(root: Rule): Keywords {
  const reached = new Set<Rule>()
  const refer: Refer = (rule) => {
    if (rule === ALWAYS || rule === NEVER) return rule === ALWAYS
    reached.add(rule)
    return { $ref: `#/$defs/r${rule.id}` }
  }
  // The walker has seen to it that these are there wherever they must be.
  const unrequired = unrequiredNames(root)
  const allOf = [refer(root)]
  const $defs: Keywords = {}
  for (const rule of reached) $defs[`r${rule.id}`] = toKeywords(rule, unrequired, refer)
  return { $defs, allOf }
}

function toKeywords(rule: Rule, unrequired: ReadonlySet<string>, refer: Refer): Keywords {
  const { keywords } = rule
  const schema: Keywords = Object.create(null)
  for (const name of CONSTRAINTS) if (name in keywords) schema[name] = toOrdinary(keywords[name])
  for (const [name, test] of rule.tests) schema[name] = refer(test)
  const limit = CONSTRAINTS.find((name) => /^format./.test(name) && name in keywords)
  if (limit !== undefined && !/^(?:iso-)?(?:date|time|date-time)$/.test(`${keywords.format}`)) {
    const { name, pointer } = entryOf(keywords)
    const at = { name, pointer: `${pointer}/${limit}` }
    throw schemaError('ERR_SCHEMA_INVALID', at, 'it needs the format date, time or date-time')
  }

  schema.required = rule.required.filter((key) => !unrequired.has(key))
  schema.properties = Object.fromEntries([...rule.properties].map(([key, r]) => [key, refer(r)]))
  if (rule.patterns.size > 0) {
    const patterns = [...rule.patterns].map(([pattern, entry]) => [pattern, refer(entry.rule)])
    schema.patternProperties = Object.fromEntries(patterns)
  }
  if (rule.additional) schema.additionalProperties = refer(rule.additional)
  if (keywords.unevaluatedProperties === false) schema.unevaluatedProperties = false
  if (rule.prefix.length > 0) schema.prefixItems = rule.prefix.map(refer)
  if (rule.rest) schema.items = refer(rule.rest)
  if (typeof keywords.unevaluatedItems === 'boolean')
    schema.unevaluatedItems = keywords.unevaluatedItems
  const parts = [...rule.all.map(refer), ...rule.choices.map((choice) => toFork(choice, refer))]
  if (parts.length > 0) schema.allOf = parts
  if (keywords.type !== undefined) schema.type = keywords.type
  // A missing item is written as null.
  const isNullable = keywords.nullable === true || rule.can.absent !== undefined
  return isNullable ? { if: { type: 'null' }, else: schema } : schema
}

function toFork(choice: Choice, refer: Refer): Keywords {
  const branches = choice.branches.map(refer)
  if (choice.keyword === 'if')
    return { if: refer(choice.test), then: branches[0], else: branches[1] }
  let fork: Keywords = { [choice.keyword]: branches }
  if (choice.discriminator === undefined) return fork
  const { key } = choice.discriminator
  for (const branch of new Set(choice.branches)) {
    const tags = [...tagsOf(choice)].filter(([, rule]) => rule === branch).map(([tag]) => tag)
    if (tags.length === 0) continue
    const isTagged = { type: 'object', required: [key], properties: { [key]: { enum: tags } } }
    fork = { if: isTagged, then: refer(branch), else: fork }
  }
  return fork
}

/** ajv tells objects apart by their constructors, so constants get their prototype back. */
function toOrdinary(value: unknown): unknown {
  return typeof value === 'object' ? structuredClone(value) : value
}
