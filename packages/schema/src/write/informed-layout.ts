import type { Guide, Layout } from '@pooled-json/core/for-schemas'
import type { View } from '../check/view.js'
import type { Viewing } from './presence.js'

/**
 * A layout for one container, which hands the views of its members on to their places. So a nested
 * union finds its tests done, and what was learned is gone when the walker leaves the container.
 */
export class InformedLayout implements Layout {
  readonly isFixed = false
  readonly mostItems: number | undefined
  readonly identity: object
  learned: unknown = undefined

  constructor(
    readonly layout: Layout,
    private readonly view: View,
  ) {
    this.mostItems = layout.mostItems
    this.identity = layout.identity ?? layout
  }

  keys(container: object): readonly string[] {
    return this.layout.keys(container)
  }

  guideFor(key: string | number): Guide | undefined {
    const place = this.layout.guideFor(key) as Viewing
    const known = this.view.known(key)
    if (!known?.isContainer) return place
    const { takes, isDeclared, takesBigInt } = place
    return {
      takes,
      isDeclared,
      takesBigInt,
      accept: (value, original) => place.accept(value, original),
      enter: (container, isList) => place.enter(container, isList, known.at(container)),
    }
  }
}
