import { type Guide, type Layout, pointerStep, readProperty } from '@pooled-json/core/for-schemas'
import { ANY_TYPE } from '../read/json-types.js'
import { isHidden, mayLack, namedBy, rulesAt } from '../read/properties.js'
import type { Rule } from '../read/rule.js'
import { declares } from './free-form.js'
import { type MakePlace, missingFault } from './presence.js'

/** Keys come from data, and could match patterns in ever new combinations. */
const MAX_EXTRA_PLACES = 256

/** Records, maps, records with extras, and free-form objects. */
export class ObjectLayout implements Layout {
  readonly isFixed: boolean
  learned: unknown = undefined
  readonly listed: Map<string, Guide> = new Map()
  /** Whether nothing is said of the members, but perhaps that some are required. */
  readonly isFreeForm: boolean
  /** The rules of the members that neither a name nor a pattern describes. If there are none, those are stripped. */
  readonly others: readonly Rule[]
  readonly #listedKeys: readonly string[]
  /** Required, but not in `properties`. */
  readonly #unlisted: readonly string[]
  readonly #hasExtras: boolean
  readonly #extras = new Map<string, Guide>()
  /** The place of every extra member, if nothing tells them apart. */
  readonly #uniform: Guide | undefined = undefined

  /** @param isKept Whether it will serve again, so that the walker may learn it. */
  constructor(
    readonly rules: readonly Rule[],
    readonly makePlace: MakePlace,
    isKept: boolean,
  ) {
    const required = new Set(rules.flatMap((rule) => rule.required))
    // Going through an object puts index keys first, as they are in one schema's `properties`.
    const declared = Object.keys(Object.fromEntries(rules.flatMap((rule) => [...rule.properties])))
    // As in fast-json-stringify, the required ones come first.
    for (const key of declared.sort((a, b) => +required.has(b) - +required.has(a))) {
      const found = this.#rulesFor(key)
      const presence = required.has(key) ? 'required' : 'optional'
      if (found !== undefined) this.listed.set(key, makePlace(found, presence, true))
    }
    this.#listedKeys = [...this.listed.keys()]
    this.#unlisted = [...required].filter((key) => !this.listed.has(key) && !mayLack(rules, key))

    const additional = rules.flatMap((rule) => rule.additional ?? [])
    this.others = rules.some((rule) => rule.isClosed) || additional.some(isHidden) ? [] : additional
    this.isFreeForm = !rules.some((rule) => declares(rule, false))
    const hasPatterns = rules.some((rule) => rule.patterns.size > 0)
    this.#hasExtras = this.isFreeForm || hasPatterns || this.others.length > 0
    const isUniform =
      !hasPatterns &&
      declared.length === this.listed.size &&
      !rules.some(({ hidesFor }) => hidesFor)
    if (this.#hasExtras && isUniform) this.#uniform = makePlace(additional, 'optional')
    this.isFixed = isKept && !this.#hasExtras && this.#unlisted.length === 0
  }

  keys(container: object): readonly string[] {
    const [missing] = this.missingFrom(container)
    if (missing !== undefined) throw missingFault(ANY_TYPE, pointerStep(missing))
    return this.keptOf(container)
  }

  /** The members that are required but not listed, and that an object lacks. */
  missingFrom(container: object): string[] {
    return this.#unlisted.filter((key) => readProperty(container, key) === undefined)
  }

  keptOf(container: object): readonly string[] {
    if (!this.#hasExtras) return this.#listedKeys
    const own = Object.keys(container)
    if (this.#uniform !== undefined && this.listed.size === 0) return own
    return [
      ...this.#listedKeys,
      ...own.filter((key) => !this.listed.has(key) && this.guideFor(key)),
    ]
  }

  /** Gives `undefined` for a member that is stripped. */
  guideFor(key: string | number): Guide | undefined {
    const listed = this.listed.get(key as string) ?? this.#uniform
    if (listed !== undefined || !this.#hasExtras) return listed
    const found = this.#rulesFor(key as string)
    if (found === undefined) return undefined
    const ids = found.map((rule) => rule.id).join()
    const place = this.#extras.get(ids) ?? this.makePlace(found, 'optional')
    if (this.#extras.size < MAX_EXTRA_PLACES) this.#extras.set(ids, place)
    return place
  }

  /** One part's `additionalProperties: false` does not take away what another part names. */
  #rulesFor(key: string): Rule[] | undefined {
    const { rules } = this
    const isNamed = rules.some((rule) => namedBy(rule, key).length > 0)
    if (!isNamed && this.others.length === 0) return undefined
    const found = rules.flatMap((rule) => (rule.additional?.isNever ? namedBy : rulesAt)(rule, key))
    return found.some((rule) => rule.isNever || isHidden(rule)) ? undefined : found
  }
}
