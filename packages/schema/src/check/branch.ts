import { Fault, readMember } from '@pooled-json/core/for-schemas'
import { type Choice, flatten, type Rule, type Union } from '../read/rule.js'
import { type Fit, fits } from './fits.js'
import { descendsFromAll, heirNamed, heirsAmong } from './heirs.js'
import { constantsOf, constantTags, tagsOf } from './tags.js'
import { type View, withView } from './view.js'

/** Picks the branch of a choice that describes a container. */
export type Picker = (container: object) => Rule

interface Candidate {
  readonly rule: Rule
  /** The members that it lists. */
  readonly keys: readonly string[]
}

/** What a choice is made under. */
export interface Circumstances {
  /** The rules that apply to the container as well. */
  readonly around: readonly Rule[]
  /** How much of the container a branch keeps, if the fullest branch is wanted. */
  readonly measure: ((branch: Rule, view: View) => number) | undefined
  readonly numericStrings: boolean
}

/** `candidates` are the branches that admit the container's type. */
export function pickerFor(
  choice: Choice,
  candidates: readonly Rule[],
  under: Circumstances,
): Picker {
  const { numericStrings } = under
  if (choice.keyword === 'if') {
    const { test, branches } = choice
    return (container) => branches[isValid(test, container, numericStrings) ? 0 : 1]
  }
  const declared = candidates.map((rule) => ({ rule, keys: keysDeclaredBy(rule) }))
  const byValidity: Picker = (container) =>
    withView(container, (view) => pickValid(declared, view, under), numericStrings)
  if (choice.discriminator !== undefined) {
    const byDiscriminator = discriminating(choice, candidates, under)
    return (container) => (Array.isArray(container) ? byValidity : byDiscriminator)(container)
  }
  for (const key of declared[0]!.keys) {
    const byTag = constantTags(candidates, key)
    if (byTag === undefined) continue
    return (container) => byTag.get(readMember(container, key)) ?? byValidity(container)
  }
  const byParent = discriminatingByParent(candidates)
  return (container) => byParent?.(container) ?? byValidity(container)
}

export function isValid(rule: Rule, container: object, numericStrings: boolean): boolean {
  return withView(container, (view) => fits(rule, view, 'exact'), numericStrings)
}

function discriminating(
  union: Union,
  candidates: readonly Rule[],
  { around, numericStrings }: Circumstances,
): Picker {
  const { key, fallback } = union.discriminator!
  const tags = tagsOf(union)
  const tagged = new Set(tags.values())
  const byParent = discriminatingByParent(candidates)
  function pickUntagged(view: View): Rule {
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
    const named = tags.get(tag) ?? byParent?.(view.value as object) ?? fallback
    const branch = named ?? fitting('exact') ?? fitting('anyFormat')
    if (branch !== undefined) return branch
    throw noBranchFault(`its member ${JSON.stringify(key)} names no one branch of the union`)
  }
  return (container) =>
    tags.get(readMember(container, key)) ?? withView(container, pickUntagged, numericStrings)
}

/** For branches that inherit a discriminator: finds the nearest to the heir that a value names. */
function discriminatingByParent(
  candidates: readonly Rule[],
): ((container: object) => Rule | undefined) | undefined {
  const lineages = candidates.map((rule) => ({ rule, lineage: flatten([rule]) }))
  const parents = new Set(
    lineages.flatMap(({ lineage }) => [...lineage].filter(({ heirs }) => heirs)),
  )
  if (parents.size === 0) return undefined
  return (container) => {
    let best = lineages
    for (const parent of parents) {
      const heir = heirNamed(parent, container)
      const depthOf = ({ lineage }: (typeof lineages)[number]): number => {
        const settled = heirsAmong(parent, lineage)
        return heir && lineage.has(parent) && descendsFromAll(heir, settled) ? settled.length : -1
      }
      const deepest = Math.max(...best.map(depthOf))
      if (deepest >= 0) best = best.filter((each) => depthOf(each) === deepest)
    }
    return best.length === 1 ? best[0]!.rule : undefined
  }
}

/** A branch that fits as it is, or else the best of a looser fit. */
function pickValid(
  all: readonly Candidate[],
  view: View,
  { around, measure }: Circumstances,
): Rule {
  /** The first that passes, or the fullest of those. */
  function best(some: readonly Candidate[], passes: (rule: Rule) => unknown): Rule | undefined {
    if (measure === undefined) return some.find(({ rule }) => passes(rule))?.rule
    const passing = some.map(({ rule }) => rule).filter(passes)
    const amounts = passing.length > 1 ? passing.map((rule) => measure(rule, view)) : [0]
    return passing[amounts.indexOf(Math.max(...amounts))]
  }
  // A branch with a test that only its library can run has been refused by it.
  const candidates = all.filter(({ rule }) => rule.can.isRefined !== true)
  const fitting = (fit: Fit): Rule | undefined =>
    best(candidates, (rule) => fits(rule, view, fit, around))
  const keepingMost = (fit: Fit): Rule | undefined => {
    if (measure !== undefined) return fitting(fit)
    let found: Rule | undefined
    let most = -1
    for (const { rule, keys } of candidates) {
      const kept = keys.filter((key) => view.member(key) !== undefined).length
      // A library takes the first branch that fits, whatever a later one would keep.
      if (found?.can.accepts !== undefined) break
      if (kept > most && fits(rule, view, fit, around)) [found, most] = [rule, kept]
    }
    return found
  }
  const branch =
    best(all, (rule) => rule.can.accepts?.(view.value)) ??
    fitting('exact') ??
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
