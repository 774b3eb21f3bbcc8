import { Fault, readMember } from '@pooled-json/core/for-schemas'
import { type Choice, flatten, type Rule, type Union } from '../read/rule.js'
import { type Fit, fits } from './fits.js'
import { constantsOf, constantTags, tagsOf } from './tags.js'
import { type View, withView } from './view.js'

/** Picks the branch of a choice that describes a container. */
export type Picker = (container: object) => Rule

interface Candidate {
  readonly rule: Rule
  /** The members that it lists. */
  readonly keys: readonly string[]
}

/** `candidates` are the branches that admit the container's type. `around` apply to it as well. */
export function pickerFor(
  choice: Choice,
  candidates: readonly Rule[],
  around: readonly Rule[],
): Picker {
  if (choice.keyword === 'if') {
    const { test, branches } = choice
    return (container) => branches[isValid(test, container) ? 0 : 1]
  }
  const declared = candidates.map((rule) => ({ rule, keys: keysDeclaredBy(rule) }))
  const byValidity: Picker = (container) =>
    pickedByLibrary(candidates, container) ??
    withView(container, (view) => pickValid(declared, view, around))
  if (choice.discriminator !== undefined) {
    const byDiscriminator = discriminating(choice, candidates, around)
    return (container) => (Array.isArray(container) ? byValidity : byDiscriminator)(container)
  }
  for (const key of declared[0]!.keys) {
    const byTag = constantTags(candidates, key)
    if (byTag === undefined) continue
    return (container) => byTag.get(readMember(container, key)) ?? byValidity(container)
  }
  return byValidity
}

export function isValid(rule: Rule, container: object): boolean {
  return withView(container, (view) => fits(rule, view, 'exact'))
}

function discriminating(
  union: Union,
  candidates: readonly Rule[],
  around: readonly Rule[],
): Picker {
  const { key } = union.discriminator!
  const tags = tagsOf(union)
  const tagged = new Set(tags.values())
  return (container) =>
    tags.get(readMember(container, key)) ??
    withView(container, (view) => {
      const tag = view.member(key)?.value
      // A tag that names no one branch leaves those that have no name, or that share this constant.
      // Without a tag, any branch will do, as long as it is the only one that fits.
      const open = candidates.filter(
        (each) => tag === undefined || !tagged.has(each) || constantsOf(each, key)?.includes(tag),
      )
      const fitting = (fit: Fit): Rule | undefined => {
        const [only, rival] = open.filter((each) => fits(each, view, fit, around))
        return rival === undefined ? only : undefined
      }
      const branch = tags.get(tag) ?? fitting('exact') ?? fitting('anyFormat')
      if (branch !== undefined) return branch
      throw noBranchFault(`its member ${JSON.stringify(key)} names no one branch of the union`)
    })
}

function pickedByLibrary(candidates: readonly Rule[], container: object): Rule | undefined {
  return candidates.find((branch) => branch.can.accepts?.(container))
}

/** The first branch that fits as it is, or else the best of a looser fit. */
function pickValid(all: readonly Candidate[], view: View, around: readonly Rule[]): Rule {
  // A branch with a test that only its library can run has been refused by it.
  const candidates = all.filter(({ rule }) => rule.can.isRefined !== true)
  const keepingMost = (fit: Fit): Rule | undefined => {
    let best: Rule | undefined
    let most = -1
    for (const { rule, keys } of candidates) {
      const kept = keys.filter((key) => view.member(key) !== undefined).length
      // A library takes the first branch that fits, whatever a later one would keep.
      if (best?.can.accepts !== undefined) break
      if (kept > most && fits(rule, view, fit, around)) [best, most] = [rule, kept]
    }
    return best
  }
  const branch =
    candidates.find(({ rule }) => fits(rule, view, 'exact', around))?.rule ??
    keepingMost('stripped') ??
    keepingMost('anyFormat')
  if (branch !== undefined) return branch
  throw noBranchFault('it matches no branch of the union')
}

function keysDeclaredBy(branch: Rule): string[] {
  return [...new Set([...flatten([branch])].flatMap((rule) => [...rule.properties.keys()]))]
}

export function noBranchFault(problem: string): Fault {
  return new Fault('ERR_SCHEMA_NO_BRANCH', problem)
}
