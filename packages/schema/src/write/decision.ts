import { Fault, type Layout, readProperty } from '@pooled-json/core/for-schemas'
import { type Amount, noBranchFault, pickBranch } from '../check/branch.js'
import { EXACT, fits, LOOSEST, mayFit } from '../check/fits.js'
import { isCycleFault, type View } from '../check/view.js'
import { hidesSomething, hidingRuleFor, isRecursive } from '../read/properties.js'
import { type Choice, flatten, NO_RULES, type Rule } from '../read/rule.js'
import { type Fork, forksOf } from './forks.js'
import { countKept } from './kept.js'
import { layoutFor } from './layouts.js'
import { layoutLike } from './parsed-layout.js'
import type { Site } from './presence.js'

/** Twenty conditions have a million outcomes. Those past this many are worked out each time. */
const MAX_KEPT_OUTCOMES = 1024

/** Leads from a container to its layout, through the choices of its rules. */
export interface Decision {
  /** `undefined` keeps it all. */
  layoutOf(view: View): Layout | undefined
  /** The layout of every container, if there is no choice to make. */
  readonly only?: { readonly layout: Layout | undefined }
  /** What follows from a plain tag. It needs no view, which saves a third of a tagged record's time. */
  readonly byTag?: ((container: object) => Decision | undefined) | undefined
}

export function decisionFor(site: Site): Decision {
  let room = MAX_KEPT_OUTCOMES

  /** `made` holds what has been decided: choices, families, and the rules that a library parses. */
  function decide(applying: ReadonlySet<Rule>, made: ReadonlySet<Choice | Rule>): Decision {
    const around = [...applying]
    const parsing = around.find((rule) => rule.can.parse && !made.has(rule))
    if (parsing !== undefined)
      return parsedBy(parsing, decide(applying, new Set(made).add(parsing)))
    const [fork] = forksOf(applying, made, site.type)
    if (fork === undefined) return conclude(around, site, room > 0)

    const outcomes = new Map<Rule | string, Decision>()
    function follow(branch: Rule, hidingRules: readonly Rule[] = NO_RULES): Decision {
      const key =
        hidingRules.length === 0 ? branch : `${[branch, ...hidingRules].map(({ id }) => id)}`
      let outcome = outcomes.get(key)
      if (outcome === undefined) {
        if ((branch.types & site.type) === 0)
          throw noBranchFault('its type does not fit its branch')
        outcome = decide(
          flatten([branch, ...hidingRules], new Set(applying)),
          new Set(made).add(fork!.choice),
        )
        if (room-- > 0) outcomes.set(key, outcome)
      }
      return outcome
    }

    function contest({ choice, rivals }: Fork, view: View): Decision {
      view.noteChoice()
      if (choice.keyword === 'if')
        return follow(choice.branches[fits(choice.test, view, EXACT) ? 0 : 1])
      // What any fitting branch marks `writeOnly` is never sent, whichever is taken.
      const hiding = rivals.filter(
        (rule) => hidesSomething(rule) && mayFit(rule, view, LOOSEST, around),
      )
      const withHiding = (branch: Rule): Decision =>
        follow(branch, hiding.filter((other) => other !== branch).map(hidingRuleFor))
      const measure = (branch: Rule): Amount => keptBy(withHiding(branch), view)
      const given = {
        view,
        candidates: rivals,
        around,
        measure: site.manner.isFullest ? measure : undefined,
      }
      return withHiding(pickBranch(choice, given))
    }

    if (fork.branches.length === 1 && fork.choice.keyword !== 'if') return follow(fork.branches[0]!)
    const { table } = fork
    function byTag(container: object): Decision | undefined {
      const branch = table!.tags.get(readProperty(container, table!.key))
      return branch && follow(branch)
    }
    return {
      byTag: table && byTag,
      layoutOf(view: View): Layout | undefined {
        const named = fork.named(view)
        return (named === undefined ? contest(fork, view) : follow(named)).layoutOf(view)
      },
    }
  }

  return decide(flatten(site.rules), new Set())
}

/** A branch that cannot write the value keeps less than any other. */
function keptBy(decision: Decision, view: View): Amount {
  try {
    return (
      view.recall<Amount>(decision) ?? view.note(decision, countKept(decision.layoutOf(view), view))
    )
  } catch (thrown) {
    // As in `mayFit`, only the outermost count goes on after a cycle.
    if (!(thrown instanceof Fault) || (isCycleFault(thrown) && !view.isOutermost)) throw thrown
    return view.note(decision, { all: -1, listed: -1 })
  }
}

function parsedBy(rule: Rule, otherwise: Decision): Decision {
  return {
    layoutOf(view: View): Layout | undefined {
      const parsed = rule.can.parse!(view.resolved)
      return parsed
        ? layoutLike(parsed.value, view.resolved as object, isRecursive(rule))
        : otherwise.layoutOf(view)
    },
  }
}

function conclude(applying: readonly Rule[], site: Site, isKept: boolean): Decision {
  const layout = layoutFor(applying, site, isKept)
  // A constant lists no members, so any other container would pass as free-form.
  const constant = applying.find((rule) => rule.constants !== undefined)
  if (constant === undefined)
    return { layoutOf: (): Layout | undefined => layout, only: { layout } }
  return {
    layoutOf(view: View): Layout | undefined {
      if (fits(constant, view, EXACT)) return layout
      throw noBranchFault('it is none of the values of const or enum')
    },
  }
}
