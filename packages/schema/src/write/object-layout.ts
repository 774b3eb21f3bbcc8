import { type Guide, type Layout, pointerStep, readMember } from '@pooled-json/core/for-schemas'
import { ANY_TYPE } from '../read/json-types.js'
import { isHidden, type Rule } from '../read/rule.js'
import { listedKeys, mergeRequired, rulesForMember } from './merge.js'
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
  readonly #listedKeys: readonly string[]
  /** Required, but not in `properties`. */
  readonly #unlisted: readonly string[]
  readonly #hasExtras: boolean
  readonly #extras = new Map<string, Guide>()
  /** The place of every extra member, if no pattern tells them apart. */
  readonly #uniform: Guide | undefined = undefined

  /** @param isKept Whether it will serve again, so that the walker may learn it. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly makePlace: MakePlace,
    isKept: boolean,
  ) {
    const required = mergeRequired(rules)
    const declared = listedKeys(rules, required)
    for (const key of declared) {
      const found = rulesForMember(rules, key)
      const presence = required.has(key) ? 'required' : 'optional'
      if (found !== undefined) this.listed.set(key, makePlace(found, presence, true))
    }
    this.#listedKeys = [...this.listed.keys()]
    const mayLack = (key: string): boolean =>
      rules.some(({ properties, patterns }) => {
        const matching = [...patterns.values()].filter(({ regExp }) => regExp.test(key))
        const members = [properties.get(key), ...matching.map(({ rule }) => rule)]
        return members.some((member) => member !== undefined && (member.absent || isHidden(member)))
      })
    this.#unlisted = [...required].filter((key) => !this.listed.has(key) && !mayLack(key))

    const hasPatterns = rules.some((rule) => rule.patterns.size > 0)
    const isClosed = rules.some((rule) => rule.isClosed)
    const additional = rules.flatMap((rule) => rule.additional ?? [])
    this.isFreeForm =
      declared.length + additional.length === 0 &&
      !hasPatterns &&
      !rules.some((rule) => rule.listsMembers)
    this.#hasExtras = this.isFreeForm || hasPatterns || (additional.length > 0 && !isClosed)
    const isUniform =
      !hasPatterns && declared.length === this.listed.size && !additional.some(isHidden)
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
    return this.#unlisted.filter((key) => readMember(container, key) === undefined)
  }

  keptOf(container: object): readonly string[] {
    if (!this.#hasExtras) return this.#listedKeys
    const own = Object.keys(container)
    if (this.#uniform !== undefined && this.listed.size === 0) return own
    return [...this.#listedKeys, ...own.filter((key) => !this.listed.has(key) && this.keeps(key))]
  }

  keeps(key: string): boolean {
    return this.listed.has(key) || (this.#hasExtras && this.#extra(key) !== undefined)
  }

  /** The places of members that are not listed: one for each pattern, and one for all others. */
  extraPlaces(): Guide[] {
    const isClosed = this.rules.some((rule) => rule.isClosed)
    const additional = isClosed ? [] : this.rules.flatMap((rule) => rule.additional ?? [])
    const patterns = this.rules.flatMap((rule) =>
      [...rule.patterns.values()].map((each) => [each.rule]),
    )
    const all = [...patterns, additional].filter((some) => some.length > 0 && !some.some(isHidden))
    return all.map((some) => this.makePlace(some, 'optional'))
  }

  member(key: string | number): Guide | undefined {
    return this.listed.get(key as string) ?? this.#extra(key as string)
  }

  #extra(key: string): Guide | undefined {
    if (this.#uniform !== undefined) return this.#uniform
    const found = rulesForMember(this.rules, key)
    if (found === undefined) return undefined
    const ids = found.map((rule) => rule.id).join()
    const place = this.#extras.get(ids) ?? this.makePlace(found, 'optional')
    if (this.#extras.size < MAX_EXTRA_PLACES) this.#extras.set(ids, place)
    return place
  }
}
