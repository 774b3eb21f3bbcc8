import { memoized, WeakCache } from '../read/caches.js'
import { closureOf } from '../read/closure.js'
import { LISTS_MEMBERS } from '../read/hook.js'
import { CONTAINER, Type } from '../read/json-types.js'
import { saysNothing } from '../read/keywords.js'
import { ALWAYS, NEVER, ownBranches, type Rule, standIn, withBranches } from '../read/rule.js'
import type { Site } from './presence.js'

// A container keeps everything only if nothing says what it holds, not even a branch that it has not
// taken. Else a condition that fails would turn stripping off.

/** Allows any value, and keeps no member of an object in it. */
const NO_MEMBERS = standIn({ keywords: { [LISTS_MEMBERS]: true } })
NO_MEMBERS.rest = NO_MEMBERS

/** A recursive schema must come to the same rules again, or it would have layouts without end. */
const made = new WeakCache<Rule>()

function shared(kind: string, from: readonly Rule[], fields: Partial<Rule>): Rule {
  const key = `${kind} ${from.map(({ id }) => id)}`
  return made.get(key) ?? made.set(key, standIn(fields))
}

/** The rules to add to those that apply, so that nothing is left open by accident. */
export function addedRules(applying: readonly Rule[], site: Site): Rule[] {
  const isList = site.type === Type.ARRAY
  const closing = applying.some(({ constants }) => constants) ? [] : closingRules(applying, isList)
  if (!isList) return closing
  const added = [...closing, ...sealingRules(applying)]
  if (added.length > 0 || !lacksType(applying, site)) return added
  // The items of a nested list get the same rule.
  const all = site.rules.flatMap((rule) =>
    saysNothing(rule.keywords) && rule.all.length > 0 ? rule.all : rule,
  )
  const item = shared('item', all, { all })
  return [shared('items', [item], { rest: item })]
}

/** Whether a list stands where only an object is described, without `type`. Its items are then taken for such. */
export function lacksType(applying: readonly Rule[], { type, rules }: Site): boolean {
  if (type !== Type.ARRAY || !rules.every(({ types }) => types & Type.OBJECT)) return false
  if (applying.some((rule) => rule.constants || declares(rule, true))) return false
  const isUntyped = (rule: Rule): boolean => (rule.types & CONTAINER) === CONTAINER
  const objects = closureOf(applying, (rule) => ownBranches(rule).filter(isUntyped))
  return [...objects].some((rule) => limits(rule, false))
}

const inBranchesOf = memoized(({ choices }: Rule) =>
  closureOf(
    choices.flatMap(({ branches }) => branches),
    ownBranches,
  ),
)

/** What the branches that were passed over would have said. */
function closingRules(applying: readonly Rule[], isList: boolean): Rule[] {
  const forks = applying.filter((rule) => rule.choices.length > 0)
  const limiting = (): Rule[] =>
    [...forks, ...applying.flatMap((rule) => rule.untaken)]
      .flatMap(withBranches)
      .filter((rule) => !applying.includes(rule) && limits(rule, isList))
  if (!applying.some((rule) => declares(rule, isList)))
    return limiting().length > 0 ? [NO_MEMBERS] : []

  // One branch may have a free-form member of the same name as another's, so only what stands outside
  // all branches is looked at.
  const common = applying.filter(
    (rule) => declares(rule, isList) && !forks.some((fork) => inBranchesOf(fork).has(rule)),
  )
  const others = common.length > 0 ? limiting() : []
  const closing = (memberOf: (rule: Rule) => Rule | undefined): Rule | undefined => {
    const untaken = [...new Set(others.flatMap((rule) => memberOf(rule) ?? []))]
    return untaken.length > 0 && common.some(memberOf)
      ? shared('untaken', untaken, { untaken })
      : undefined
  }
  if (isList)
    return [closing((rule) => rule.rest) ?? []]
      .flat()
      .map((rest) => shared('items', [rest], { rest }))
  return common
    .flatMap((rule) => [...rule.properties.keys()])
    .flatMap((key) => {
      const member = closing((rule) => rule.properties.get(key))
      return member ? shared(`/${key}`, [member], { properties: new Map([[key, member]]) }) : []
    })
}

/** Under `unevaluatedItems: false`, a list has only the items that some rule describes. */
function sealingRules(applying: readonly Rule[]): Rule[] {
  const isSealed = applying.some(({ keywords }) => keywords.unevaluatedItems === false)
  if (!isSealed || applying.some(({ rest }) => rest !== undefined)) return []
  const length = Math.max(...applying.map(({ prefix }) => prefix.length))
  const rest = applying.map(({ tests }) => tests.get('contains')).find(Boolean) ?? NEVER
  return [
    shared(`sealed ${length}`, [rest], { prefix: new Array<Rule>(length).fill(ALWAYS), rest }),
  ]
}

/** Whether a rule says anything of a list's items, or of an object's members. */
export function declares(rule: Rule, isList: boolean): boolean {
  const { properties, patterns, additional, prefix, rest } = rule
  if (isList)
    return (
      prefix.length > 0 ||
      rest !== undefined ||
      ('prefixItems' in rule.keywords && rule.listsMembers)
    )
  return properties.size + patterns.size > 0 || additional !== undefined || rule.listsMembers
}

function limits(rule: Rule, isList: boolean): boolean {
  return declares(rule, isList) && !keepsAll(rule, isList)
}

export function keepsAll(rule: Rule, isList: boolean): boolean {
  if (isList) return rule.prefix.length === 0 && rule.rest === ALWAYS
  const { properties, patterns, required, additional } = rule
  return (
    properties.size + patterns.size + required.length === 0 &&
    additional === ALWAYS &&
    !rule.isClosed
  )
}
