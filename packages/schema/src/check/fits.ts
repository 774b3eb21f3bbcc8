import { memoized } from '../read/caches.js'
import { CONTAINER, Type, typeOf } from '../read/json-types.js'
import {
  allowsAbsence,
  type Key,
  mayLack,
  otherRulesAllowingAbsence,
  rulesAt,
  rulesOfProperty,
} from '../read/properties.js'
import { type Choice, partsOf, type Rule, withBranches } from '../read/rule.js'
import { meetsConstraints, requiredIn } from './constraints.js'
import { namedBranch } from './heirs.js'
import { numericTypeOf } from './numeric.js'
import { isCycleFault, View } from './view.js'

// Tells whether a value is valid, by reading the rules as it goes. A compiled validator would stall
// the first response that meets a union, for most of a second on a large document.

// A fit is made of these bits, which each say what is not held against a value.
export const EXACT = 0
/** Members that would be stripped. */
export const STRIPPED = 1
/** The text under a `format`, which JSON Schema 2020-12 does not count against validity. */
export const ANY_FORMAT = 2
/** The absence of a member that has a default. */
export const DEFAULTS = 4
export const LOOSEST: number = STRIPPED | ANY_FORMAT | DEFAULTS
/** Stricter than exact: even a member that is never sent must be there if it is required. */
const LITERAL = 8
const FITS = 16

/** `around` are the rules that apply to the same value, and may say that a member is hidden. */
export function fits(rule: Rule, view: View, fit: number, around: readonly Rule[] = []): boolean {
  const { value } = view
  // NaN and the infinities are written as null.
  const isNull = value === null || (typeof value === 'number' && !Number.isFinite(value))
  if (isNull && rule.types & Type.NULL) return fitsNull(rule, fit)
  if ((rule.types & typeOf(value)) === 0) {
    const isNumeric =
      view.numericStrings && typeof value === 'string' && numericTypeOf(value) & rule.types
    return Boolean(isNumeric) && fits(rule, new View(Number(value)), fit)
  }
  if (!view.isContainer) {
    for (const part of partsOf(rule)) if (!fitsWhole(part, view, fit, around)) return false
    return true
  }
  const others = otherRulesAllowingAbsence(rule, around)
  const id = rule.id * FITS + fit
  const question = others.length === 0 ? id : `${id} ${others.map((other) => other.id)}`
  return (
    view.recall<boolean>(question) ?? view.note(question, fitsContainer(rule, view, fit, others))
  )
}

/**
 * Like `fits`, for a branch of a union. If the test would never end, the branch counts as fitting, and the
 * walker finds the cycle if it writes that branch. Only the outermost test decides so: if those inside
 * it went on too, they would try every path through the cycle.
 */
export function mayFit(rule: Rule, view: View, fit: number, around: readonly Rule[]): boolean {
  try {
    return fits(rule, view, fit, around)
  } catch (thrown) {
    if (view.isOutermost && isCycleFault(thrown)) return true
    throw thrown
  }
}

/** `nullable` lets null past everything else that its schema says. */
function fitsNull(rule: Rule, fit: number): boolean {
  if (rule.isNullable) return true
  return fitsWhole(rule, new View(null), fit, []) && rule.all.every((part) => fitsNull(part, fit))
}

/** What a rule says of a value as a whole. */
function fitsWhole(rule: Rule, view: View, fit: number, around: readonly Rule[]): boolean {
  const negated = rule.tests.get('not')
  if (!meetsConstraints(rule, view, (fit & ANY_FORMAT) === 0)) return false
  if (negated !== undefined && fits(negated, view, fit)) return false
  for (const choice of rule.choices) if (!fitsChoice(choice, view, fit, around)) return false
  return true
}

export function fitsChoice(
  choice: Choice,
  view: View,
  fit: number,
  around: readonly Rule[],
): boolean {
  const mayName = choice.keyword !== 'if' && typeOf(view.value) === Type.OBJECT
  const named = mayName ? namedBranch(choice, view) : undefined
  if (named !== undefined) return fits(named, view, fit, around)
  if (isContested(choice)) view.noteChoice()
  if (choice.keyword === 'if')
    return fits(choice.branches[fits(choice.test, view, fit) ? 0 : 1], view, fit, around)
  const fitting: Rule[] = []
  for (const branch of choice.branches) {
    if (!fits(branch, view, fit, around)) continue
    if (choice.keyword === 'anyOf' || fit & STRIPPED) return true
    fitting.push(branch)
  }
  if (fitting.length < 2) return fitting.length === 1
  // A branch that fits only because what it requires is never sent does not make a value ambiguous.
  return fitting.filter((branch) => fits(branch, view, fit | LITERAL, around)).length < 2
}

/** Whether its type alone does not take every container to a branch. */
export const isContested: (choice: Choice) => boolean = memoized(({ keyword, branches }) => {
  const countOf = (type: number): number => branches.filter(({ types }) => types & type).length
  return keyword === 'if' || countOf(Type.OBJECT) > 1 || countOf(Type.ARRAY) > 1
})

/** Tags come first and containers last, so that a wrong branch is seldom entered deeply. */
const listedIn = memoized((rule: Rule) => {
  const costOf = (member: Rule): number =>
    partsOf(member).some(({ constants }) => constants) ? 0 : member.types & CONTAINER ? 2 : 1
  const listed = partsOf(rule).flatMap(({ properties }) => [...properties])
  return listed.sort(([, a], [, b]) => costOf(a) - costOf(b))
})

function fitsContainer(rule: Rule, view: View, fit: number, others: readonly Rule[]): boolean {
  const parts = partsOf(rule)
  // Most schemas hide nothing and fill in nothing, and then no rule around a member matters.
  const all = others.length > 0 || allowsAbsence(rule) ? [...others, ...withBranches(rule)] : others
  if (!Array.isArray(view.value)) {
    for (const part of parts) {
      for (const key of requiredIn(part, view)) {
        if (view.member(key) !== undefined) continue
        if (fit & LITERAL || !mayLack(all, key, (fit & DEFAULTS) !== 0)) return false
      }
    }
    for (const [key, member] of listedIn(rule))
      if (!fitsMember(member, view, key, fit, all)) return false
  }
  for (const part of parts) {
    for (const key of hasOthers(part, view, fit) ? view.keys() : []) {
      for (const member of rulesAt(part, key)) {
        const isTested = member === part.properties.get(key as string)
        if (!isTested && !fitsMember(member, view, key, fit, all)) return false
      }
    }
    const around = all.length === 0 ? all : [...others, ...parts]
    if (!meetsTests(part, view, fit) || !fitsWhole(part, view, fit, around)) return false
  }
  return true
}

function fitsMember(
  rule: Rule,
  holder: View,
  key: Key,
  fit: number,
  around: readonly Rule[],
): boolean {
  const isItem = typeof key === 'number'
  const view = fit & STRIPPED && rule.isNever && !isItem ? undefined : holder.member(key)
  // A missing item is written as null.
  if (view === undefined || (isItem && view.value === null && rule.absent)) return true
  return fits(
    rule,
    view,
    fit,
    view.isContainer && around.length > 0 ? rulesOfProperty(around, key) : around,
  )
}

/** Whether a rule bears on more members than it lists. If not, the others are never read. */
function hasOthers({ prefix, rest, patterns, additional }: Rule, view: View, fit: number): boolean {
  if (Array.isArray(view.value)) return prefix.length > 0 || rest !== undefined
  return patterns.size > 0 || (additional !== undefined && !(fit & STRIPPED && additional.isNever))
}

/** `contains`, `propertyNames`, and the two that forbid what no rule describes. */
function meetsTests(rule: Rule, view: View, fit: number): boolean {
  const { keywords, tests } = rule
  const isList = Array.isArray(view.value)
  const isDescribed = (key: Key): boolean =>
    withBranches(rule).some((part) => rulesAt(part, key).length > 0)
  const isSealed = isList
    ? keywords.unevaluatedItems === false
    : keywords.unevaluatedProperties === false && !(fit & STRIPPED)
  if (isSealed && !view.keys().every(isDescribed)) return false
  const test = tests.get(isList ? 'contains' : 'propertyNames')
  if (test === undefined) return true
  if (!isList) return view.keys().every((key) => fits(test, new View(key), fit))
  const { minContains = 1, maxContains = Number.POSITIVE_INFINITY } = keywords as Record<
    string,
    number
  >
  const { length } = view.keys().filter((key) => fits(test, view.member(key)!, fit))
  return length >= minContains && length <= maxContains
}
