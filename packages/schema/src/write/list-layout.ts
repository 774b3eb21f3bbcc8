import type { Guide, Layout } from '@pooled-json/core/for-schemas'
import { rulesAt } from '../read/properties.js'
import { type Rule, withBranches } from '../read/rule.js'
import type { MakePlace } from './presence.js'

/** Arrays and tuples. */
export class ListLayout implements Layout {
  readonly isFixed: boolean
  readonly mostItems: number | undefined
  learned: unknown = undefined
  /** Those of a tuple's items, and last that of all others. */
  readonly places: readonly Guide[]

  constructor(rules: readonly Rule[], makePlace: MakePlace) {
    const tuples = rules.flatMap((rule) => (rule.hidesFor ? withBranches(rule.hidesFor) : rule))
    const length = Math.max(...tuples.map(({ prefix }) => prefix.length))
    const placeAt = (index: number): Guide =>
      makePlace(
        rules.flatMap((rule) => rulesAt(rule, index)),
        'item',
      )
    this.places = Array.from({ length: length + 1 }, (_, index) => placeAt(index))
    const isComplete = rules.some((rule) => rule.listsMembers) && !rules.some(({ rest }) => rest)
    this.mostItems = isComplete ? Math.max(...rules.map(({ prefix }) => prefix.length)) : undefined
    this.isFixed = length === 0 && !isComplete
  }

  keys(): readonly string[] {
    return []
  }

  guideFor(index: string | number): Guide {
    return this.places[Math.min(index as number, this.places.length - 1)]!
  }
}
