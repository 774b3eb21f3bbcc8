import { memoized } from '../read/caches.js'
import { Type } from '../read/json-types.js'
import { flatten, partsOf, type Rule, type Union } from '../read/rule.js'
import { claimsOf, constantsOf, lookUp, type Table, tableFrom, tableOf } from './tags.js'
import type { View } from './view.js'

// Finds the branch that an object names: by a union's own table, or as the child of a parent that has
// a `discriminator`.

export function namedBranch(union: Union, view: View): Rule | undefined {
  const table = tableOf(union)
  return (table && lookUp(table, view)) ?? byParents(union)(view) ?? union.discriminator?.fallback
}

/** The heir of `parent` that an object names, if any. */
export function heirNamed(parent: Rule, view: View): Rule | undefined {
  return lookUp(heirTableOf(parent), view) ?? parent.heirs!.discriminator!.fallback
}

/** The heirs of `parent` among these rules. */
export function heirsAmong(parent: Rule, rules: Iterable<Rule>): Rule[] {
  return [...rules].filter((rule) => heirsOf(parent).has(rule))
}

/** Whether an heir is, or inherits from, each of the others. Else it is their sibling. */
export function descendsFromAll(heir: Rule, others: readonly Rule[]): boolean {
  const lineage = partsOf(heir)
  return others.every((other) => lineage.includes(other))
}

const heirsOf = memoized((parent: Rule) => new Set(parent.heirs!.branches.map(targetOf)))

const heirTableOf = memoized((parent: Rule): Table => {
  const { key } = parent.heirs!.discriminator!
  const countOf = (rule: Rule): number => constantsOf(rule, key)?.length ?? Number.POSITIVE_INFINITY
  const ancestorsOf = (heir: Rule): Rule[] => [parent, ...heirsAmong(parent, flatten(heir.all))]
  // A constant names the heir that narrows the member to it, and not those that only inherit that.
  const claims = [...heirsOf(parent)]
    .filter((heir) => ancestorsOf(heir).every((other) => countOf(heir) < countOf(other)))
    .flatMap((heir) => claimsOf(heir, key))
  return tableFrom(parent.heirs!, claims, (heir, rival) => descendsFromAll(heir, [rival]))
})

/** For branches that inherit a discriminator: finds the nearest to the heirs that an object names. */
const byParents = memoized(({ branches }: Union) => {
  const candidates = branches.filter(({ types }) => types & Type.OBJECT)
  const families = [...flatten(candidates)]
    .filter(({ heirs }) => heirs)
    .map((parent) => ({ parent, depthsFor: depthsUnder(parent, candidates) }))
  return (view: View): Rule | undefined => {
    let best: readonly Rule[] | undefined
    for (const { parent, depthsFor } of families) {
      const heir = heirNamed(parent, view)
      const levels = heir === undefined ? [] : depthsFor(heir)
      best =
        levels
          .map((level) => level.filter((each) => best?.includes(each) ?? true))
          .findLast(({ length }) => length > 0) ?? best
    }
    return best?.length === 1 ? best[0] : undefined
  }
})

/** For an heir of `parent`: the branches that are it or its ancestors, by how many heirs each is. */
function depthsUnder(parent: Rule, branches: readonly Rule[]): (heir: Rule) => Rule[][] {
  const lineages = branches
    .filter((branch) => partsOf(branch).includes(parent))
    .map((branch) => ({ branch, settled: heirsAmong(parent, partsOf(branch)) }))
  return memoized((heir: Rule) => {
    const above = lineages.filter(({ settled }) => descendsFromAll(heir, settled))
    return Array.from({ length: partsOf(heir).length + 1 }, (_, depth) =>
      above.filter(({ settled }) => settled.length === depth).map(({ branch }) => branch),
    )
  })
}

/** What a bare reference leads to. */
function targetOf(rule: Rule): Rule {
  const isBare =
    rule.keywords.$ref !== undefined && rule.properties.size === 0 && rule.all.length === 1
  return isBare ? targetOf(rule.all[0]!) : rule
}
