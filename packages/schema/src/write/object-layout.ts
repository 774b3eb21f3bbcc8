import { type ContainerPlan, MAX_FIELDS, pointerStep } from '@pooled-json/core/internal'
import { readMember } from '../check/read-member.js'
import { ANY_TYPE } from '../read/json-types.js'
import type { Rule } from '../read/rule.js'
import { type MakePlace, missingFault, type PlannedGuide, SchemaLayout } from './layout.js'
import { listedKeys, mergeRequired, rulesForMember } from './merge.js'

/** Keys come from data, and could match patterns in ever new combinations. */
const MAX_EXTRA_PLACES = 256

/** Records, maps, records with extras, and free-form objects. */
export class ObjectLayout extends SchemaLayout {
  readonly #listed = new Map<string, PlannedGuide>()
  readonly #listedKeys: readonly string[]
  /** Required, but not in `properties`. */
  readonly #unlisted: readonly string[]
  readonly #hasExtras: boolean
  readonly #extras = new Map<string, PlannedGuide>()
  /** The place of every extra member, if no pattern tells them apart. */
  readonly #uniform: PlannedGuide | undefined = undefined

  constructor(
    private readonly rules: readonly Rule[],
    private readonly makePlace: MakePlace,
  ) {
    super()
    const required = mergeRequired(rules)
    const declared = listedKeys(rules, required)
    for (const key of declared) {
      const found = rulesForMember(rules, key)
      const presence = required.has(key) ? 'required' : 'optional'
      if (found !== undefined) this.#listed.set(key, makePlace(found, presence, true))
    }
    this.#listedKeys = [...this.#listed.keys()]
    this.#unlisted = [...required].filter((key) => !this.#listed.has(key))

    const hasPatterns = rules.some((rule) => rule.patterns.size > 0)
    const isClosed = rules.some((rule) => rule.isClosed)
    const additional = rules.flatMap((rule) => rule.additional ?? [])
    const isFreeForm = declared.length + additional.length === 0 && !hasPatterns && !isClosed
    this.#hasExtras = isFreeForm || hasPatterns || (additional.length > 0 && !isClosed)
    if (this.#hasExtras && !hasPatterns && declared.length === this.#listed.size) {
      this.#uniform = makePlace(additional, 'optional')
    }
  }

  keys(container: object): readonly string[] {
    const missing = this.#unlisted.find((key) => readMember(container, key) === undefined)
    if (missing !== undefined) throw missingFault(ANY_TYPE, pointerStep(missing))
    if (!this.#hasExtras) return this.#listedKeys
    const own = Object.keys(container)
    if (this.#uniform !== undefined && this.#listed.size === 0) return own
    const isExtra = (key: string): boolean =>
      !this.#listed.has(key) && this.#extra(key) !== undefined
    return [...this.#listedKeys, ...own.filter(isExtra)]
  }

  member(key: string | number): PlannedGuide | undefined {
    return this.#listed.get(key as string) ?? this.#extra(key as string)
  }

  protected plan(): ContainerPlan | undefined {
    if (this.#listed.size === 0) {
      return this.#uniform && { kind: 'map', layout: this, members: this.#uniform.plan() }
    }
    if (this.#hasExtras || this.#unlisted.length > 0 || this.#listed.size > MAX_FIELDS)
      return undefined
    const fields = [...this.#listed].map(([key, place]) => ({ key, value: place.plan() }))
    return { kind: 'record', layout: this, fields, reads: 'any', otherwise: this.generic }
  }

  #extra(key: string): PlannedGuide | undefined {
    if (this.#uniform !== undefined) return this.#uniform
    const found = rulesForMember(this.rules, key)
    if (found === undefined) return undefined
    const ids = found.map((rule) => rule.id).join()
    const place = this.#extras.get(ids) ?? this.makePlace(found, 'optional')
    if (this.#extras.size < MAX_EXTRA_PLACES) this.#extras.set(ids, place)
    return place
  }
}
