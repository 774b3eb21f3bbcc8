import { Fault } from '@pooled-json/core/for-schemas'
import type { Rule, Union } from '../read/rule.js'
import { ANY_FORMAT, DEFAULTS, EXACT, LOOSEST, mayFit, STRIPPED } from './fits.js'
import { constantsOf, keysListedBy, tableOf } from './tags.js'
import type { View } from './view.js'

// Picks the branch of a union for a container that names none.

/** How many members and items a branch keeps, at any depth, and how many of those it lists. */
export type Amount = { readonly all: number; readonly listed: number }

export interface Contest {
  readonly view: View
  /** The branches that admit the container's type. */
  readonly candidates: readonly Rule[]
  /** The rules that apply to the container as well. */
  readonly around: readonly Rule[]
  /** Is given if the fullest branch is wanted. */
  readonly measure: ((branch: Rule) => Amount) | undefined
}

export function pickBranch(union: Union, contest: Contest): Rule {
  const isDiscriminated = union.discriminator !== undefined && !Array.isArray(contest.view.resolved)
  return isDiscriminated ? pickUntagged(union, contest) : pickValid(contest)
}

/**
 * A tag that names no one branch leaves those that have no name, or that share this constant.
 * Without a tag, any branch will do, as long as it is the only one that fits.
 */
function pickUntagged(union: Union, { view, candidates, around }: Contest): Rule {
  const { key, tags } = tableOf(union)!
  const tag = view.member(key)?.value
  const tagged = new Set(tags.values())
  const open = candidates.filter(
    (each) => tag === undefined || !tagged.has(each) || constantsOf(each, key)?.includes(tag),
  )
  for (const fit of [EXACT, LOOSEST]) {
    const fitting = open.filter((each) => mayFit(each, view, fit, around))
    if (fitting.length === 1) return fitting[0]!
  }
  throw noBranchFault(`its member ${JSON.stringify(key)} names no one branch of the union`)
}

/** A branch that its library takes, or that fits as it is, or else the best of a looser fit. */
function pickValid({ view, candidates: all, around, measure }: Contest): Rule {
  const fullness = measure && ((rule: Rule): number => measure(rule).all)
  const accepted = bestOf(all, (rule) => rule.can.accepts?.(view.value), fullness)
  if (accepted !== undefined) return accepted
  // A branch with a test that only its library can run has been refused by it.
  const candidates = all.filter((rule) => rule.can.isRefined !== true)
  const best = (fit: number, score: Score | undefined): Rule | undefined =>
    bestOf(candidates, (rule) => mayFit(rule, view, fit, around), score)
  // A library takes the first branch that fits, whatever a later one would keep.
  const listing: Score = (rule) => keysListedBy(rule).filter((key) => view.member(key)).length
  const loosely = fullness ?? (candidates[0]?.can.accepts ? undefined : listing)
  const branch =
    best(EXACT, fullness) ?? best(STRIPPED | DEFAULTS, loosely) ?? best(LOOSEST, loosely)
  if (branch === undefined) throw noBranchFault('it matches no branch of the union')
  if (measure === undefined) return branch
  // An undeclared member or a wrong format must cost no declared one.
  const isLoose = (rule: Rule): boolean =>
    rule !== branch &&
    !mayFit(rule, view, EXACT, around) &&
    mayFit(rule, view, STRIPPED | ANY_FORMAT, around)
  return bestOf([branch, ...candidates.filter(isLoose)], Boolean, (rule) => measure(rule).listed)!
}

type Score = (rule: Rule) => number

/** The first that passes, or with `score` the first of the highest. */
function bestOf(
  rules: readonly Rule[],
  passes: (rule: Rule) => unknown,
  score?: Score,
): Rule | undefined {
  if (score === undefined) return rules.find(passes)
  const passing = rules.filter(passes)
  const scores = passing.length > 1 ? passing.map(score) : [0]
  return passing[scores.indexOf(Math.max(...scores))]
}

export function noBranchFault(problem: string): Fault {
  return new Fault('ERR_SCHEMA_NO_BRANCH', problem)
}
