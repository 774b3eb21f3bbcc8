import type { ContainerPlan, Guide } from '@pooled-json/core/internal'
import type { Rule } from '../read/rule.js'
import { type MakePlace, type PlannedGuide, SchemaLayout } from './layout.js'
import { mergeLists } from './merge.js'

/** Arrays and tuples. */
export class ListLayout extends SchemaLayout {
  readonly #prefix: readonly Guide[]
  readonly #rest: PlannedGuide

  constructor(rules: readonly Rule[], makePlace: MakePlace) {
    super()
    const { prefix, rest } = mergeLists(rules)
    this.#prefix = prefix.map((item) => makePlace(item, 'item'))
    this.#rest = makePlace(rest, 'item')
  }

  keys(): readonly string[] {
    return []
  }

  member(index: string | number): Guide {
    return (index as number) < this.#prefix.length ? this.#prefix[index as number]! : this.#rest
  }

  protected plan(): ContainerPlan | undefined {
    if (this.#prefix.length > 0) return undefined
    return { kind: 'array', layout: this, members: this.#rest.plan() }
  }
}
