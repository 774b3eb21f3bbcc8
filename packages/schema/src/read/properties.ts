import { memoized } from './caches.js'
import { closureOf } from './closure.js'
import { NO_RULES, ownBranches, type Rule, standIn, withBranches } from './rule.js'

// Which rules apply to a member, and whether it may be absent. Picking a branch, writing, `validate`
// and `coerce` all ask here.

/** The name of an object's member, or the index of a list's item. */
export type Key = string | number

/** What a rule says of one member: by its name or index, or else as one of all the others. */
export function rulesAt(rule: Rule, key: Key): Rule[] {
  if (rule.hidesFor !== undefined) {
    const members = withBranches(rule.hidesFor).flatMap((part) => rulesAt(part, key))
    return members.filter(hidesSomething).map(hidingRuleFor)
  }
  const named = namedBy(rule, key)
  const other = typeof key === 'number' ? rule.rest : rule.additional
  return named.length > 0 || other === undefined ? named : [other]
}

export function namedBy({ prefix, properties, patterns }: Rule, key: Key): Rule[] {
  if (typeof key === 'number') return prefix.slice(key, key + 1)
  const named = properties.has(key) ? [properties.get(key)!] : []
  for (const { regExp, rule } of patterns.values()) if (regExp.test(key)) named.push(rule)
  return named
}

/** Each rule that a rule has for a member, with its key. The last keys stand for all others. */
export function membersOf({ properties, patterns, additional, prefix, rest }: Rule): [Key, Rule][] {
  const members: [Key, Rule][] = [...properties, ...prefix.entries()]
  for (const { rule } of patterns.values()) members.push(['', rule])
  if (additional !== undefined) members.push(['', additional])
  if (rest !== undefined) members.push([prefix.length, rest])
  return members
}

/** Whether a member under this rule is never sent: it, a branch of it or its items are `writeOnly`. */
export const isHidden: (rule: Rule) => boolean = memoized((rule) => {
  const next = (each: Rule): Rule[] => [...ownBranches(each), ...(each.rest ? [each.rest] : [])]
  return [...closureOf([rule], next)].some(({ isWriteOnly }) => isWriteOnly)
})

/** Whether a required member may be absent, since one of the rules hides it or fills it in. */
export function mayLack(rules: readonly Rule[], key: string, countsDefaults = false): boolean {
  const excuses = (member: Rule): boolean =>
    isHidden(member) || !!member.absent || (countsDefaults && member.fallback !== undefined)
  return rules.some((rule) => rulesAt(rule, key).some(excuses))
}

/** The rules that apply to the same value or to one of its members. */
function nextTo(rule: Rule): Rule[] {
  return [...ownBranches(rule), ...membersOf(rule).map(([, member]) => member)]
}

/** Makes a test of whether any reachable rule has a trait. One search clears all that it has passed. */
export function reaching(hasTrait: (rule: Rule) => boolean): (rule: Rule) => boolean {
  const verdicts = new WeakMap<Rule, boolean>()
  return (root) => {
    const known = verdicts.get(root)
    if (known !== undefined) return known
    const found = [...closureOf([root], (rule) => (verdicts.has(rule) ? [] : nextTo(rule)))]
    const verdict = found.some((rule) => verdicts.get(rule) ?? hasTrait(rule))
    for (const rule of verdict ? [root] : found) verdicts.set(rule, verdict)
    return verdict
  }
}

/** Whether a rule leads to one that leads back to itself. */
export const isRecursive: (rule: Rule) => boolean = memoized(
  reaching((rule) => closureOf(nextTo(rule), nextTo).has(rule)),
)

export const hidesSomething: (rule: Rule) => boolean = reaching(({ isWriteOnly }) => isWriteOnly)

/** Returns a rule that hides what this one marks `writeOnly`, at any depth, and says nothing else. */
export const hidingRuleFor: (rule: Rule) => Rule = memoized((hidesFor) =>
  standIn({ hidesFor, isWriteOnly: isHidden(hidesFor) }),
)

export const allowsAbsence: (rule: Rule) => boolean = reaching(
  (rule) => rule.isWriteOnly || !!rule.absent || 'default' in rule.keywords,
)

/** Of the rules that apply to a value along with `rule`, the others that may let a member be absent. */
export function otherRulesAllowingAbsence(rule: Rule, around: readonly Rule[]): readonly Rule[] {
  if (!around.some(allowsAbsentProperty)) return NO_RULES
  return [...new Set(around)].filter(
    (other) => allowsAbsentProperty(other) && !withBranches(rule).includes(other),
  )
}

const allowsAbsentProperty = memoized(
  (rule: Rule) => allowsAbsence(rule) && membersOf(rule).length > 0,
)

/** The rules that may apply to one property of a value under the rules `around`, whichever branches it takes. */
export function rulesOfProperty(around: readonly Rule[], key: Key): Rule[] {
  return around.flatMap((rule) => rulesAt(rule, key)).flatMap(withBranches)
}
