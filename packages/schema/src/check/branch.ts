import { Fault } from '@pooled-json/core/internal'
import { type Choice, flatten, type Rule } from '../read/rule.js'
import { readMember } from './read-member.js'
import { type Fit, validatorOf } from './validators.js'
import { withView } from './view.js'

/** Picks the branch of a choice that describes a container. */
export type Picker = (container: object) => Rule

interface Candidate {
  readonly rule: Rule
  /** The members that it lists. */
  readonly keys: readonly string[]
}

/** `candidates` are the branches that admit the container's type. */
export function pickerFor(choice: Choice, candidates: readonly Rule[]): Picker {
  if (choice.keyword === 'if') {
    const { test, branches } = choice
    return (container) => branches[isValid(test, container) ? 0 : 1]
  }
  const declared = candidates.map((rule) => ({ rule, keys: keysDeclaredBy(rule) }))
  const byValidity: Picker = (container) => withView(container, (view) => pickValid(declared, view))
  for (const key of declared[0]!.keys) {
    const byTag = tagTable(candidates, key)
    if (byTag === undefined) continue
    return (container) => byTag.get(readMember(container, key)) ?? byValidity(container)
  }
  return byValidity
}

export function isValid(rule: Rule, container: object): boolean {
  return withView(container, (view) => validatorOf(rule, 'exact')(view))
}

/** The first branch that fits as it is, or else the best of a looser fit. */
function pickValid(candidates: readonly Candidate[], view: object): Rule {
  const branch =
    candidates.find(({ rule }) => validatorOf(rule, 'exact')(view))?.rule ??
    keepingMost(candidates, view, 'stripped') ??
    keepingMost(candidates, view, 'anyFormat')
  if (branch !== undefined) return branch
  throw new Fault('ERR_SCHEMA_NO_BRANCH', 'it matches no branch of the union')
}

function keepingMost(candidates: readonly Candidate[], view: object, fit: Fit): Rule | undefined {
  let best: Rule | undefined
  let most = -1
  for (const { rule, keys } of candidates) {
    const kept = keys.filter((key) => Object.hasOwn(view, key)).length
    if (kept > most && validatorOf(rule, fit)(view)) [best, most] = [rule, kept]
  }
  return best
}

function keysDeclaredBy(branch: Rule): string[] {
  return [...new Set([...flatten([branch])].flatMap((rule) => [...rule.properties.keys()]))]
}

/** The branches by the value of `key`, if each allows only constants there that no other does. */
function tagTable(candidates: readonly Rule[], key: string): Map<unknown, Rule> | undefined {
  const table = new Map<unknown, Rule>()
  for (const branch of candidates) {
    const members = [...flatten([branch])].flatMap((rule) => rule.properties.get(key) ?? [])
    const rules = [...flatten(members)]
    const tags = rules.find((rule) => rule.constants !== undefined)?.constants
    if (tags === undefined || rules.some((rule) => rule.keywords.nullable === true))
      return undefined
    for (const tag of tags) {
      if (table.has(tag)) return undefined
      table.set(tag, branch)
    }
  }
  return table
}
