import type { Guide, Layout } from '@pooled-json/core/for-schemas'

// A dry run writes a value as if there were no schema. A reference back to an enclosing object cannot be
// written that way, though the schema may allow it. So such a reference is written as the schema says.

type Key = string | number

/** What the schema does with a value: it follows a guide, keeps all of the value, or leaves it out. */
type Ruling = Guide | 'kept' | 'stripped'

/** An open container, and those around it. */
export class Lineage {
  /** What all the containers of one value share. */
  readonly #history: { readonly seen: WeakSet<object>; hasLedBack: boolean }
  #ruled: Layout | 'kept' | 'stripped' | undefined = undefined

  /**
   * @param outer The container around it, or the schema's guide if it is the top level.
   * @param original The value as it was read, before any `toJSON`.
   */
  constructor(
    private readonly outer: Lineage | Guide,
    private readonly key: Key,
    private readonly original: unknown,
    private readonly container: object,
    private readonly isList: boolean,
  ) {
    this.#history =
      outer instanceof Lineage ? outer.#history : { seen: new WeakSet(), hasLedBack: false }
    this.#history.seen.add(container)
    if (Object(original) === original) this.#history.seen.add(original as object)
  }

  /**
   * Whether a property leads back: it is an open container, or its `toJSON` was called with the same key
   * on the way here. Once one has, so does every object that comes again. Otherwise a many-to-many relation
   * would be written along each of its countless paths.
   */
  leadsBack(key: Key, original: unknown, value: object): boolean {
    const history = this.#history
    if (!history.seen.has(value) && !history.seen.has(original as object)) return false
    for (
      let each: Lineage | Guide = this;
      each instanceof Lineage && !history.hasLedBack;
      each = each.outer
    ) {
      history.hasLedBack =
        each.container === value || (each.original === original && each.key === key)
    }
    return history.hasLedBack
  }

  rulingOn(key: Key): Ruling {
    this.#ruled ??= this.#realLayout()
    const layout = this.#ruled
    if (typeof layout === 'string') return layout
    const isStripped =
      typeof key === 'number'
        ? key >= (layout.mostItems ?? Number.POSITIVE_INFINITY)
        : !layout.keys(this.container).includes(key)
    return isStripped ? 'stripped' : (layout.guideFor(key) ?? 'kept')
  }

  #realLayout(): Layout | 'kept' | 'stripped' {
    const { outer } = this
    const own = outer instanceof Lineage ? outer.rulingOn(this.key) : outer
    return typeof own === 'string' ? own : (own.enter(this.container, this.isList) ?? 'kept')
  }
}
