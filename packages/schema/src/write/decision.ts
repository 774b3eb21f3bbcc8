import { Fault, type Layout } from '@pooled-json/core/for-schemas'
import { isValid, noBranchFault, type Picker, pickerFor } from '../check/branch.js'
import { descendsFromAll, heirNamed, heirsAmong } from '../check/heirs.js'
import type { View } from '../check/view.js'
import { Type } from '../read/json-types.js'
import { ALWAYS, type Choice, flatten, type Rule } from '../read/rule.js'
import { WeakCache } from '../read/weak-cache.js'
import { closingRules, keepsAll, sealingRules, shapesLists, shapesObjects } from './free-form.js'
import { countKept } from './kept.js'
import { ListLayout } from './list-layout.js'
import { ObjectLayout } from './object-layout.js'
import { layoutLike } from './parsed-layout.js'
import type { Manner } from './presence.js'

/** Twenty conditions have a million outcomes. Those past this many are worked out each time. */
const MAX_KEPT_OUTCOMES = 1024

/** Leads from a container to its layout, through the choices of its rules. */
export interface Decision {
  /** `undefined` keeps it all. */
  layoutOf(container: object): Layout | undefined
  /** Whether there is no choice to make. */
  readonly isConstant: boolean
  /** Each layout that it can come to, but for those of constants, which let nothing else through. */
  layouts(): Iterable<Layout | undefined>
}

/** By the rules that they follow, so that a shared `$ref` is one layout for all routes. */
const layouts = new WeakCache<Layout>()

/** `type` is `Type.ARRAY` or `Type.OBJECT`, and the rules admit it. */
export function decisionFor(rules: readonly Rule[], type: number, manner: Manner): Decision {
  let room = MAX_KEPT_OUTCOMES

  /** `made` holds what has been decided: choices, families, and the rules that a library parses. */
  function decide(applying: ReadonlySet<Rule>, made: ReadonlySet<Choice | Rule>): Decision {
    const all = [...applying]
    const parsing = all.find((rule) => rule.can.parse && !made.has(rule))
    if (parsing !== undefined)
      return parsedBy(parsing, decide(applying, new Set(made).add(parsing)))
    const open = all.flatMap((rule) => rule.choices).find((each) => !made.has(each))
    const parent = all.find(({ heirs }) => type === Type.OBJECT && heirs && !made.has(heirs))
    const choice = open ?? parent?.heirs
    if (choice === undefined) return conclude(all, type, manner, room > 0)

    const outcomes = new Map<Rule, Decision>()
    function follow(branch: Rule): Decision {
      let outcome = outcomes.get(branch)
      if (outcome === undefined) {
        if ((branch.types & type) === 0) throw noBranchFault('its type does not fit its branch')
        const added = branch === ALWAYS && open === undefined ? [] : [branch]
        outcome = decide(flatten(added, new Set(applying)), new Set(made).add(choice!))
        if (room-- > 0) outcomes.set(branch, outcome)
      }
      return outcome
    }
    const measure = manner.isFullest
      ? (branch: Rule, view: View) => keptBy(follow(branch), view)
      : undefined
    const pickerAmong = (branches: Rule[]): Picker =>
      pickerFor(choice, branches, { around: all, measure, numericStrings: manner.numericStrings })
    const fitting = choice.branches.filter((branch) => branch.types & type)
    const [candidates, makePicker] = open
      ? [fitting, pickerAmong]
      : amongHeirs(parent!, applying, fitting, pickerAmong)
    if (candidates.length === 1 && choice.keyword !== 'if') return follow(candidates[0]!)
    const pick = makePicker(candidates)
    return {
      layoutOf: (container: object): Layout | undefined =>
        follow(pick(container)).layoutOf(container),
      isConstant: false,
      *layouts(): Generator<Layout | undefined> {
        for (const branch of candidates) yield* follow(branch).layouts()
      },
    }
  }

  return decide(flatten(rules), new Set())
}

/** A value may be any heir of what applies already. `ALWAYS` stands for one that names none of them. */
function amongHeirs(
  parent: Rule,
  applying: ReadonlySet<Rule>,
  heirs: Rule[],
  asUnion: (branches: Rule[]) => Picker,
): [Rule[], (branches: Rule[]) => Picker] {
  const settled = heirsAmong(parent, applying)
  const further = heirs.filter((heir) => descendsFromAll(heir, settled) && !applying.has(heir))
  const listed = settled.length > 0 ? [] : parent.listedHeirs
  const otherwise = listed.length > 0 ? asUnion([...listed]) : (): Rule => ALWAYS
  const pick: Picker = (container) => {
    const heir = heirNamed(parent, container)
    return heir !== undefined && descendsFromAll(heir, settled) ? heir : otherwise(container)
  }
  return [listed.length > 0 ? further : [ALWAYS, ...further], () => pick]
}

/** A branch that cannot write the value keeps less than any other. */
function keptBy(decision: Decision, view: View): number {
  try {
    return countKept(decision.layoutOf(view.value as object), view)
  } catch (thrown) {
    if (thrown instanceof Fault) return -1
    throw thrown
  }
}

function parsedBy(rule: Rule, otherwise: Decision): Decision {
  return {
    layoutOf(container: object): Layout | undefined {
      const parsed = rule.can.parse!(container)
      return parsed ? layoutLike(parsed.value, container) : otherwise.layoutOf(container)
    },
    isConstant: false,
    layouts: (): Iterable<Layout | undefined> => otherwise.layouts(),
  }
}

function conclude(
  applying: readonly Rule[],
  type: number,
  manner: Manner,
  isKept: boolean,
): Decision {
  const isList = type === Type.ARRAY
  // A constant lists no members, so any other container would pass as free-form.
  const constant = applying.find((rule) => rule.constants !== undefined)
  const rules = applying.filter(isList ? shapesLists : shapesObjects)
  if (constant === undefined) rules.push(...closingRules(applying, isList))
  if (isList) rules.push(...sealingRules(applying))
  const { makePlace } = manner
  const make = (): Layout =>
    isList ? new ListLayout(rules, makePlace) : new ObjectLayout(rules, makePlace, isKept)
  const key = `${type}:${manner.isFullest}:${manner.numericStrings}:${rules.map((rule) => rule.id)}`
  const layout = rules.every((rule) => keepsAll(rule, isList))
    ? undefined
    : (layouts.get(key) ?? (isKept ? layouts.set(key, make()) : make()))
  return {
    layoutOf(container: object): Layout | undefined {
      if (constant === undefined || isValid(constant, container, manner.numericStrings))
        return layout
      throw noBranchFault('it is none of the values of const or enum')
    },
    isConstant: constant === undefined,
    layouts: (): (Layout | undefined)[] => (constant === undefined ? [layout] : []),
  }
}
