import { readMember } from '@pooled-json/core/for-schemas'
import { flatten, type Rule, type Union } from '../read/rule.js'
import { constantsOf, namedTagsOf, type Tags } from './tags.js'
import { withView } from './view.js'

// Finds the child that a value names, under a parent that has a `discriminator`.

const tagsByFamily = new WeakMap<Union, Tags>()

/** The heir of `parent` that a container names, if any. */
export function heirNamed(parent: Rule, container: object): Rule | undefined {
  const { key, fallback } = parent.heirs!.discriminator!
  const tags = heirTagsOf(parent)
  return (
    tags.get(readMember(container, key)) ??
    tags.get(withView(container, (view) => view.member(key)?.value)) ??
    fallback
  )
}

/** The heirs of `parent` that apply along with these rules. */
export function heirsAmong(parent: Rule, rules: ReadonlySet<Rule>): Rule[] {
  return parent.heirs!.branches.map(targetOf).filter((heir) => rules.has(heir))
}

/** Whether an heir is, or inherits from, each of the others. Else it is their sibling. */
export function descendsFromAll(heir: Rule, others: readonly Rule[]): boolean {
  const lineage = flatten([heir])
  return others.every((other) => lineage.has(other))
}

function heirTagsOf(parent: Rule): Tags {
  const family = parent.heirs!
  let tags = tagsByFamily.get(family)
  if (tags === undefined) {
    const { key } = family.discriminator!
    const heirs = [...new Set(family.branches.map(targetOf))]
    const countOf = (rule: Rule): number =>
      constantsOf(rule, key)?.length ?? Number.POSITIVE_INFINITY
    const ancestorsOf = (heir: Rule): Rule[] => [parent, ...heirsAmong(parent, flatten(heir.all))]
    // A constant names the heir that narrows the member to it, and not those that only inherit that.
    const claims = heirs
      .filter((heir) => ancestorsOf(heir).every((other) => countOf(heir) < countOf(other)))
      .flatMap((heir) => constantsOf(heir, key)!.map((tag) => [tag, heir] as const))
    const winning = claims.filter(([tag, heir]) =>
      claims.every(([other, rival]) => other !== tag || descendsFromAll(heir, [rival])),
    )
    tags = new Map([...winning, ...namedTagsOf(family)])
    tagsByFamily.set(family, tags)
  }
  return tags
}

/** What a bare reference leads to. */
function targetOf(rule: Rule): Rule {
  const isBare =
    rule.keywords.$ref !== undefined && rule.properties.size === 0 && rule.all.length === 1
  return isBare ? targetOf(rule.all[0]!) : rule
}
