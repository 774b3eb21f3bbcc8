import { membersOf, otherRulesAllowingAbsence, rulesOfProperty } from '../read/properties.js'
import { partsOf, type Rule, withBranches } from '../read/rule.js'

/**
 * For each rule below `root`, those that may excuse its required members wherever it stands. `fits`
 * finds them as it goes. Another library has to be told beforehand, for each rule.
 */
export function companionsIn(root: Rule): (rule: Rule) => Rule[] {
  const companions = new Map<Rule, Rule[]>()
  const places = new Map<string, readonly [Rule, readonly Rule[]]>()
  function reach(rule: Rule, around: readonly Rule[]): void {
    const others = otherRulesAllowingAbsence(rule, around)
    places.set(`${[rule, ...others].map(({ id }) => id)}`, [rule, others])
  }
  reach(root, [])
  for (const [rule, others] of places.values()) {
    const all = [...others, ...withBranches(rule)]
    for (const part of partsOf(rule)) {
      companions.set(part, [...new Set([...(companions.get(part) ?? []), ...all])])
      for (const [key, member] of membersOf(part)) reach(member, rulesOfProperty(all, key))
      for (const branch of part.choices.flatMap(({ branches }) => branches)) {
        reach(branch, [...others, ...partsOf(rule)])
      }
    }
  }
  return (rule) => companions.get(rule) ?? [rule]
}
