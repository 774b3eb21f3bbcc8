import { Type, typeOf } from '../read/json-types.js'
import { type Choice, flatten, isHidden, type Rule, withBranches } from '../read/rule.js'
import { meetsConstraints } from './constraints.js'
import { numericTypeOf } from './numeric.js'
import { tagsOf } from './tags.js'
import { View } from './view.js'

// Tells whether a value is valid, by reading the rules as it goes. A compiled validator would stall
// the first response that meets a union, for most of a second on a large document.

/**
 * What must be valid: the value as it is, the value once it is stripped and has its defaults, or that
 * with any text under a `format`, which JSON Schema 2020-12 does not count against validity.
 */
export type Fit = 'exact' | 'stripped' | 'anyFormat'

const flattened = new WeakMap<Rule, readonly Rule[]>()

function partsOf(rule: Rule): readonly Rule[] {
  if (!flattened.has(rule)) flattened.set(rule, [...flatten([rule])])
  return flattened.get(rule)!
}

/** `around` are the rules that apply to the same value, and may say that a member is hidden. */
export function fits(rule: Rule, view: View, fit: Fit, around: readonly Rule[] = []): boolean {
  const { value } = view
  // NaN and the infinities are written as null.
  const isNull = value === null || (typeof value === 'number' && !Number.isFinite(value))
  if (isNull && rule.types & Type.NULL) return fitsNull(rule, fit)
  if ((rule.types & typeOf(value)) === 0) {
    const isNumeric =
      view.numericStrings && typeof value === 'string' && numericTypeOf(value) & rule.types
    return Boolean(isNumeric) && fits(rule, new View(Number(value)), fit, around)
  }
  const parts = partsOf(rule)
  const all = around.length === 0 ? parts : [...around, ...parts]
  return parts.every((part) => fitsAlone(part, view, fit, all))
}

/** `nullable` lets null past everything else that its schema says. */
function fitsNull(rule: Rule, fit: Fit): boolean {
  if (rule.keywords.nullable === true) return true
  return fitsAlone(rule, new View(null), fit, []) && rule.all.every((part) => fitsNull(part, fit))
}

function fitsAlone(rule: Rule, view: View, fit: Fit, around: readonly Rule[]): boolean {
  const { value } = view
  const negated = rule.tests.get('not')
  if (!meetsConstraints(rule, view, fit !== 'anyFormat')) return false
  if (negated !== undefined && fits(negated, view, fit)) return false
  if (typeof value === 'object' && value !== null) {
    const isFit = Array.isArray(value)
      ? fitsList(rule, view, fit)
      : fitsObject(rule, view, fit, around)
    if (!isFit) return false
  }
  return rule.choices.every((choice) => fitsChoice(choice, view, fit, around))
}

function fitsChoice(choice: Choice, view: View, fit: Fit, around: readonly Rule[]): boolean {
  const isFit = (branch: Rule): boolean => fits(branch, view, fit, around)
  if (choice.keyword === 'if') return isFit(choice.branches[fits(choice.test, view, fit) ? 0 : 1])
  const { discriminator, keyword, branches } = choice
  if (discriminator !== undefined && typeOf(view.value) === Type.OBJECT) {
    const tagged = tagsOf(choice).get(view.member(discriminator.key)?.value)
    if (tagged !== undefined) return isFit(tagged)
  }
  if (keyword === 'anyOf' || fit !== 'exact') return branches.some(isFit)
  return branches.filter(isFit).length === 1
}

function fitsList(rule: Rule, view: View, fit: Fit): boolean {
  const { prefix, rest, tests, keywords } = rule
  const contained = tests.get('contains')
  if (keywords.unevaluatedItems === false && !withBranches(rule).some((part) => part.rest)) {
    const most = Math.max(...withBranches(rule).map((part) => part.prefix.length))
    if ((view.value as unknown[]).length > most) return false
  }
  if (prefix.length === 0 && rest === undefined && contained === undefined) return true
  const items = view.items()
  if (contained !== undefined) {
    const { minContains = 1, maxContains = items.length } = keywords as Record<string, number>
    const count = items.filter((item) => fits(contained, item, fit)).length
    if (count < minContains || count > maxContains) return false
  }
  return items.every((item, index) => {
    const itemRule = prefix.at(index) ?? rest
    return itemRule === undefined || fits(itemRule, item, fit)
  })
}

function fitsObject(rule: Rule, view: View, fit: Fit, around: readonly Rule[]): boolean {
  const { properties, patterns, additional, required, tests } = rule
  const isLenient = fit !== 'exact'
  const fitsMember = (key: string, member: Rule): boolean => {
    if (isLenient && member.isNever) return true
    const inner = view.member(key)
    return inner === undefined || fits(member, inner, fit)
  }
  const mayLack = (key: string): boolean =>
    around.some((part) => {
      const member = part.properties.get(key)
      if (member === undefined) return false
      return member.absent || isHidden(member) || (isLenient && member.fallback !== undefined)
    })
  if (!required.every((key) => view.member(key) !== undefined || mayLack(key))) return false
  for (const [key, member] of properties) if (!fitsMember(key, member)) return false

  const names = tests.get('propertyNames')
  const isSealed = !isLenient && rule.keywords.unevaluatedProperties === false
  const checksOthers = additional !== undefined && !(isLenient && additional.isNever)
  if (patterns.size === 0 && !checksOthers && names === undefined && !isSealed) return true
  return view.keys().every((key) => {
    if (names !== undefined && !fits(names, new View(key), fit)) return false
    if (isSealed && !withBranches(rule).some((part) => declares(part, key))) return false
    const matching = [...patterns.values()].filter(({ regExp }) => regExp.test(key))
    if (matching.length > 0) return matching.every((entry) => fitsMember(key, entry.rule))
    return properties.has(key) || additional === undefined || fitsMember(key, additional)
  })
}

function declares({ properties, patterns, additional }: Rule, key: string): boolean {
  if (properties.has(key) || additional !== undefined) return true
  return [...patterns.values()].some(({ regExp }) => regExp.test(key))
}
