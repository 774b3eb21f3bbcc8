import { Fault, type Slot } from '@pooled-json/core/internal'
import { isValid, type Picker, pickerFor } from '../check/branch.js'
import { Type } from '../read/json-types.js'
import { type Choice, flatten, type Rule } from '../read/rule.js'
import { WeakCache } from '../read/weak-cache.js'
import type { MakePlace, SchemaLayout } from './layout.js'
import { ListLayout } from './list-layout.js'
import { ObjectLayout } from './object-layout.js'

/** Twenty conditions have a million outcomes. Those past this many are worked out each time. */
const MAX_KEPT_OUTCOMES = 1024

/** Leads from a container to its layout, through the choices of its rules. */
export interface Decision {
  readonly slot: Slot
  layoutOf(container: object): SchemaLayout
}

/** By the rules that they follow, so that a shared `$ref` is compiled once for all routes. */
const layouts = new WeakCache<SchemaLayout>()

/** `type` is `Type.ARRAY` or `Type.OBJECT`, and the rules admit it. */
export function decisionFor(rules: readonly Rule[], type: number, makePlace: MakePlace): Decision {
  let room = MAX_KEPT_OUTCOMES

  function decide(applying: ReadonlySet<Rule>, made: ReadonlySet<Choice>): Decision {
    const choice = [...applying].flatMap((rule) => rule.choices).find((open) => !made.has(open))
    if (choice === undefined) return conclude([...applying], type, makePlace, room > 0)
    const follow = (branch: Rule): Decision =>
      decide(flatten([branch], new Set(applying)), new Set(made).add(choice))
    const candidates = choice.branches.filter((branch) => branch.types & type)
    if (candidates.length === 1 && choice.keyword !== 'if') return follow(candidates[0]!)

    const pick: Picker = pickerFor(choice, candidates)
    const outcomes = new Map<Rule, Decision>()
    return throughLayout((container) => {
      const branch = pick(container)
      let outcome = outcomes.get(branch)
      if (outcome === undefined) {
        if ((branch.types & type) === 0) throw noBranchFault('its type does not fit its branch')
        outcome = follow(branch)
        if (room-- > 0) outcomes.set(branch, outcome)
      }
      return outcome.layoutOf(container)
    })
  }

  return decide(flatten(rules), new Set())
}

function conclude(
  applying: readonly Rule[],
  type: number,
  makePlace: MakePlace,
  isKept: boolean,
): Decision {
  const rules = applying.filter(type === Type.ARRAY ? shapesLists : shapesObjects)
  const make = (): SchemaLayout =>
    type === Type.ARRAY ? new ListLayout(rules, makePlace) : new ObjectLayout(rules, makePlace)
  const key = `${type}:${rules.map((rule) => rule.id)}`
  const layout = layouts.get(key) ?? (isKept ? layouts.set(key, make()) : make().neverCompile())
  // A constant lists no members, so any other container would pass as free-form.
  const constant = applying.find((rule) => rule.constants !== undefined)
  if (constant === undefined) return { slot: layout.slot, layoutOf: (): SchemaLayout => layout }
  return throughLayout((container) => {
    if (isValid(constant, container)) return layout
    throw noBranchFault('it is none of the values of const or enum')
  })
}

function throughLayout(layoutOf: Decision['layoutOf']): Decision {
  const write: Slot['write'] = (out, container, pos, depth) =>
    layoutOf(container).slot.write(out, container, pos, depth)
  return { slot: { write }, layoutOf }
}

function noBranchFault(problem: string): Fault {
  return new Fault('ERR_SCHEMA_NO_BRANCH', problem)
}

function shapesLists(rule: Rule): boolean {
  return rule.prefix.length > 0 || rule.rest !== undefined
}

function shapesObjects(rule: Rule): boolean {
  const names = rule.properties.size + rule.patterns.size + rule.required.length
  return names > 0 || rule.additional !== undefined || rule.isClosed
}
