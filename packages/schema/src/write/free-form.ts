import { LISTS_MEMBERS } from '../read/hook.js'
import { ANY_TYPE } from '../read/json-types.js'
import type { Keywords } from '../read/keywords.js'
import { ALWAYS, NEVER, Rule, withBranches } from '../read/rule.js'

// A container keeps everything only if nothing says what it holds, not even a branch that it has not
// taken. Else a condition that fails would turn stripping off.

const anyValue = (keywords: Keywords = {}): Rule =>
  Object.assign(new Rule(keywords), { types: ANY_TYPE })

/** Allows any value, and keeps no member of an object in it. */
const NO_MEMBERS = anyValue({ [LISTS_MEMBERS]: true })
NO_MEMBERS.rest = NO_MEMBERS

/** For a rule that says nothing itself: what the branches around it would have said in its place. */
const untakenAt = new WeakMap<Rule, readonly Rule[]>()

/** The rules to add to those that apply, so that no branch which was passed over leaves anything open. */
export function closingRules(applying: readonly Rule[], isList: boolean): Rule[] {
  const forks = applying.filter((rule) => rule.choices.length > 0)
  const around = [...forks, ...applying.flatMap((rule) => untakenAt.get(rule) ?? [])]
  const untaken = around.flatMap(withBranches).filter((rule) => !applying.includes(rule))
  const describes = isList ? shapesLists : declaresMembers
  const limiting = untaken.filter((rule) => describes(rule) && !keepsAll(rule, isList))
  if (limiting.length === 0) return []
  if (!applying.some(describes)) return [NO_MEMBERS]

  // One branch may have a free-form member of the same name as another's, so only what stands outside
  // all branches is looked at.
  const branches = forks.flatMap((fork) => fork.choices.flatMap((choice) => choice.branches))
  const inBranches = new Set(branches.flatMap(withBranches))
  const common = applying.filter((rule) => !inBranches.has(rule))
  const standIn = (memberOf: (rule: Rule) => Rule | undefined): Rule | undefined => {
    const others = limiting.flatMap((rule) => memberOf(rule) ?? [])
    if (others.length === 0 || !common.some(memberOf)) return undefined
    const rule = anyValue()
    untakenAt.set(rule, others)
    return rule
  }
  const keys = isList ? [] : common.flatMap((rule) => [...rule.properties.keys()])
  const members = keys.flatMap((key): [string, Rule][] => {
    const member = standIn((rule) => rule.properties.get(key))
    return member === undefined ? [] : [[key, member]]
  })
  const rest = isList ? standIn((rule) => rule.rest) : undefined
  if (members.length === 0 && rest === undefined) return []
  return [Object.assign(anyValue(), { properties: new Map(members), rest })]
}

/** Under `unevaluatedItems: false`, a list has only the items that some rule describes. */
export function sealingRules(applying: readonly Rule[]): Rule[] {
  const isSealed = applying.some(({ keywords }) => keywords.unevaluatedItems === false)
  if (!isSealed || applying.some(({ rest }) => rest !== undefined)) return []
  const length = Math.max(...applying.map(({ prefix }) => prefix.length))
  const rest = applying.map(({ tests }) => tests.get('contains')).find(Boolean) ?? NEVER
  return [Object.assign(anyValue(), { prefix: new Array<Rule>(length).fill(ALWAYS), rest })]
}

export function shapesLists(rule: Rule): boolean {
  return rule.prefix.length > 0 || rule.rest !== undefined
}

function declaresMembers(rule: Rule): boolean {
  const { properties, patterns, additional } = rule
  return properties.size + patterns.size > 0 || additional !== undefined || rule.listsMembers
}

export function shapesObjects(rule: Rule): boolean {
  return declaresMembers(rule) || rule.required.length > 0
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
