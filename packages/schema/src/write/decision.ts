import type { Layout } from '@pooled-json/core/for-schemas'
import { isValid, noBranchFault, type Picker, pickerFor } from '../check/branch.js'
import { Type } from '../read/json-types.js'
import { type Choice, flatten, type Rule } from '../read/rule.js'
import { WeakCache } from '../read/weak-cache.js'
import { closingRules, keepsAll, shapesLists, shapesObjects } from './free-form.js'
import { ListLayout } from './list-layout.js'
import { ObjectLayout } from './object-layout.js'
import { layoutLike } from './parsed-layout.js'
import type { MakePlace } from './presence.js'

/** Twenty conditions have a million outcomes. Those past this many are worked out each time. */
const MAX_KEPT_OUTCOMES = 1024

/** Leads from a container to its layout, through the choices of its rules. `undefined` keeps it all. */
export interface Decision {
  (container: object): Layout | undefined
  /** The layout, if there is no choice to make. */
  readonly only?: Layout | undefined
}

/** By the rules that they follow, so that a shared `$ref` is one layout for all routes. */
const layouts = new WeakCache<Layout>()

/** `type` is `Type.ARRAY` or `Type.OBJECT`, and the rules admit it. */
export function decisionFor(rules: readonly Rule[], type: number, makePlace: MakePlace): Decision {
  let room = MAX_KEPT_OUTCOMES

  function decide(applying: ReadonlySet<Rule>, made: ReadonlySet<Choice | Rule>): Decision {
    const parsing = [...applying].find((rule) => rule.can.parse && !made.has(rule))
    if (parsing !== undefined) {
      const otherwise = decide(applying, new Set(made).add(parsing))
      return (container) => {
        const parsed = parsing.can.parse!(container)
        return parsed ? layoutLike(parsed.value, container) : otherwise(container)
      }
    }
    const choice = [...applying].flatMap((rule) => rule.choices).find((open) => !made.has(open))
    if (choice === undefined) return conclude([...applying], type, makePlace, room > 0)
    const follow = (branch: Rule): Decision =>
      decide(flatten([branch], new Set(applying)), new Set(made).add(choice))
    const candidates = choice.branches.filter((branch) => branch.types & type)
    if (candidates.length === 1 && choice.keyword !== 'if') return follow(candidates[0]!)

    const pick: Picker = pickerFor(choice, candidates, [...applying])
    const outcomes = new Map<Rule, Decision>()
    return (container) => {
      const branch = pick(container)
      let outcome = outcomes.get(branch)
      if (outcome === undefined) {
        if ((branch.types & type) === 0) throw noBranchFault('its type does not fit its branch')
        outcome = follow(branch)
        if (room-- > 0) outcomes.set(branch, outcome)
      }
      return outcome(container)
    }
  }

  return decide(flatten(rules), new Set())
}

function conclude(
  applying: readonly Rule[],
  type: number,
  makePlace: MakePlace,
  isKept: boolean,
): Decision {
  const isList = type === Type.ARRAY
  // A constant lists no members, so any other container would pass as free-form.
  const constant = applying.find((rule) => rule.constants !== undefined)
  const rules = applying.filter(isList ? shapesLists : shapesObjects)
  if (constant === undefined) rules.push(...closingRules(applying, isList))
  const make = (): Layout =>
    isList ? new ListLayout(rules, makePlace) : new ObjectLayout(rules, makePlace, isKept)
  const key = `${type}:${rules.map((rule) => rule.id)}`
  const layout = rules.every((rule) => keepsAll(rule, isList))
    ? undefined
    : (layouts.get(key) ?? (isKept ? layouts.set(key, make()) : make()))
  if (constant === undefined) return Object.assign(() => layout, { only: layout })
  return (container) => {
    if (isValid(constant, container)) return layout
    throw noBranchFault('it is none of the values of const or enum')
  }
}
