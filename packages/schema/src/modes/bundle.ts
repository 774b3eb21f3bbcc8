import { EXACT, fits, fitsChoice, isContested } from '../check/fits.js'
import { tableOf, tagsFor } from '../check/tags.js'
import type { View } from '../check/view.js'
import { below, invalid } from '../read/faults.js'
import { CONSTRAINTS, FORMAT_BOUNDS, type Keywords } from '../read/keywords.js'
import { entryOf } from '../read/library.js'
import { mayLack } from '../read/properties.js'
import { ALWAYS, type Choice, NEVER, type Rule, withBranches } from '../read/rule.js'
import { companionsIn } from './companions.js'
import { ASKS, withOwnKeywords } from './own-keywords.js'

/**
 * Writes rules back as one 2020-12 schema, so that ajv meets one dialect and only plain references.
 * Where a branch must be searched for, ajv asks `fits`, which agrees with the writer and takes linear time.
 */
export function bundle(root: Rule): Keywords {
  const companionsOf = companionsIn(root)
  const reached = new Set<Rule>()
  const asking = (test: (view: View) => boolean): Keywords => ({ [ASKS]: test })

  function refer(rule: Rule): Keywords | boolean {
    if (rule === ALWAYS || rule === NEVER) return rule === ALWAYS
    reached.add(rule)
    return { $ref: `#/$defs/r${rule.id}` }
  }

  function toKeywords(rule: Rule): Keywords {
    const { keywords, tests } = rule
    const schema: Keywords = Object.create(null)
    for (const name of CONSTRAINTS) if (name in keywords) schema[name] = asParsed(keywords[name])
    checkFormatLimits(keywords)
    schema.required = rule.required
    withOwnKeywords(schema, (key) => mayLack(companionsOf(rule), key))
    for (const [name, test] of tests) schema[name] = refer(test)
    if (tests.has('not')) schema.not = asking((view) => fits(tests.get('not')!, view, EXACT))

    const patterns = [...rule.patterns].map(([pattern, entry]) => [pattern, refer(entry.rule)])
    schema.properties = Object.fromEntries([...rule.properties].map(([key, r]) => [key, refer(r)]))
    schema.patternProperties = Object.fromEntries(patterns)
    if (rule.additional) schema.additionalProperties = refer(rule.additional)
    if (rule.prefix.length > 0) schema.prefixItems = rule.prefix.map(refer)
    if (rule.rest) schema.items = refer(rule.rest)
    // ajv cannot see what a branch describes. The writer has left out all else.
    const hasChoices = withBranches(rule).some(({ choices }) => choices.length > 0)
    for (const name of hasChoices ? [] : ['unevaluatedProperties', 'unevaluatedItems']) {
      if (name in keywords) schema[name] = keywords[name]
    }
    const parts = [...rule.all.map(refer), ...rule.choices.map((choice) => toFork(choice, rule))]
    if (parts.length > 0) schema.allOf = parts
    if (keywords.type !== undefined) schema.type = keywords.type
    // A missing item is written as null.
    const isNullable = rule.isNullable || rule.can.absent !== undefined
    return isNullable ? { if: { type: 'null' }, else: schema } : schema
  }

  function toFork(choice: Choice, holder: Rule): Keywords {
    const branches = choice.branches.map(refer)
    if (choice.keyword === 'if') {
      return {
        if: asking((view) => fits(choice.test, view, EXACT)),
        then: branches[0],
        else: branches[1],
      }
    }
    const { keyword, discriminator } = choice
    if (!isContested(choice) && discriminator === undefined) return { [keyword]: branches }
    const table = tableOf(choice)
    let fork: Keywords = {
      [keyword]: [asking((view) => fitsChoice(choice, view, EXACT, companionsOf(holder)))],
    }
    for (const branch of new Set(table?.tags.values())) {
      const tag = { [table!.key]: { enum: tagsFor(table!, (each) => each === branch) } }
      fork = {
        if: { type: 'object', required: [table!.key], properties: tag },
        then: refer(branch),
        else: fork,
      }
    }
    // Without a discriminator, a fault in a branch is reported as one of the union.
    return table && discriminator === undefined ? { [keyword]: [fork] } : fork
  }

  const allOf = [refer(root)]
  const $defs: Keywords = {}
  for (const rule of reached) $defs[`r${rule.id}`] = toKeywords(rule)
  return { $defs, allOf }
}

/** A copy with the constructors that `JSON.parse` gives here, since ajv tells objects apart by those. */
function asParsed(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return Array.from(value, asParsed)
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, asParsed(member)]))
}

function checkFormatLimits(keywords: Keywords): void {
  const limit = FORMAT_BOUNDS.find((name) => name in keywords)
  if (limit === undefined || /^(?:iso-)?(?:date|time|date-time)$/.test(`${keywords.format}`)) return
  throw invalid(below(entryOf(keywords), limit), 'it needs the format date, time or date-time')
}
