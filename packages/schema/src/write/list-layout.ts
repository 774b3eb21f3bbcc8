import type { Guide, Layout } from '@pooled-json/core/for-schemas'
import type { Rule } from '../read/rule.js'
import { mergeLists } from './merge.js'
import type { MakePlace } from './presence.js'

/** Arrays and tuples. */
export class ListLayout implements Layout {
  readonly isFixed: boolean
  learned: unknown = undefined
  readonly #prefix: readonly Guide[]
  readonly #rest: Guide

  constructor(rules: readonly Rule[], makePlace: MakePlace) {
    const { prefix, rest } = mergeLists(rules)
    this.#prefix = prefix.map((item) => makePlace(item, 'item'))
    this.#rest = makePlace(rest, 'item')
    this.isFixed = prefix.length === 0
  }

  /** Those of a tuple's items, and last that of all others. */
  get places(): Guide[] {
    return [...this.#prefix, this.#rest]
  }

  keys(): readonly string[] {
    return []
  }

  member(index: string | number): Guide {
    return (index as number) < this.#prefix.length ? this.#prefix[index as number]! : this.#rest
  }
}
