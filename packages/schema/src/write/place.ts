import {
  INSTANT,
  instantText,
  isCursor,
  isStackOverflow,
  type Layout,
  resolveProperty,
  TAKES_ABSENT,
  TAKES_DATE,
  tooDeepFault,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import { numericTypeOf } from '../check/numeric.js'
import { View } from '../check/view.js'
import { ANY_TYPE, CONTAINER, Type, typeOf } from '../read/json-types.js'
import { saysNothing } from '../read/keywords.js'
import type { Rule } from '../read/rule.js'
import { clockTimeOf, dayOf } from './dates.js'
import { type Decision, decisionFor } from './decision.js'
import { InformedLayout } from './informed-layout.js'
import { mismatchFault } from './mismatch.js'
import {
  type MakePlace,
  type Manner,
  missingFault,
  type Presence,
  type Site,
  type Viewing,
} from './presence.js'

/** Enforces the rules for one place in a value. */
export class Place implements Viewing {
  readonly takes: number
  readonly isDeclared: boolean
  readonly takesBigInt: boolean
  readonly #types: number
  readonly #format: string | undefined
  readonly #fallback: unknown
  readonly #askLibrary: Rule['absent']
  /** The default that is about to be written. It is not stripped. */
  #filled: unknown = undefined
  #list: Decision | undefined = undefined
  #object: Decision | undefined = undefined

  /** @param isListed Whether it is one of `properties`, for which alone a default is filled in. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly presence: Presence,
    private readonly manner: Manner,
    isListed: boolean = false,
  ) {
    this.#types = rules.reduce(
      (types, rule) => (rule.isWriteOnly ? 0 : types & rule.types),
      ANY_TYPE,
    )
    this.#format = rules.find((rule) => rule.format !== undefined)?.format
    const fallback = rules.find((rule) => isListed && rule.fallback !== undefined)?.fallback
    // A YAML parser makes a Date of a default such as 2024-03-01.
    const isDay = this.#format === 'date' && typeof fallback === 'string'
    this.#fallback = isDay ? dayOf(fallback) : fallback
    this.isDeclared = isListed || rules.some((rule) => !saysNothing(rule.keywords))
    this.#askLibrary = rules.find((rule) => rule.absent !== undefined)?.absent
    this.takesBigInt = this.#types !== ANY_TYPE && this.#admits(Type.INTEGER)
    let takes = this.#types & ~CONTAINER
    if (this.#admits(Type.STRING) && !this.#cutsDates()) takes |= TAKES_DATE
    const hasFallback = this.#fallback !== undefined || this.#askLibrary !== undefined
    this.takes = presence === 'optional' && !hasFallback ? takes | TAKES_ABSENT : takes
  }

  accept(value: unknown, original: unknown): unknown {
    if (value === undefined) return this.#absent()
    if (value instanceof Verbatim) {
      this.#check(typeOf(JSON.parse(value.text)), value, value)
      return value
    }
    if (typeof value === 'object' && value !== null) {
      // Any other container is checked on entering, where a cursor is known to be a list.
      if (value !== original && !isCursor(value)) this.#check(typeOf(value), value, original)
      return value
    }
    const type = value === INSTANT ? Type.STRING : typeOf(value)
    // NaN and the infinities are written as null.
    if (type === Type.FRACTION && !Number.isFinite(value) && this.#admits(Type.NULL)) return null
    if (typeof value === 'string' && this.manner.numericStrings && !this.#admits(Type.STRING)) {
      if (this.#admits(numericTypeOf(value))) return new Verbatim(value)
    }
    this.#check(type, value, original)
    return type === Type.STRING && typeof original === 'object' ? this.#formatDate(value) : value
  }

  enter(container: object, isList: boolean, known?: View): Layout | undefined {
    if (container === this.#filled) {
      this.#filled = undefined
      return undefined
    }
    const decision = this.#decisionFor(container, isList)
    const only = known === undefined && (decision.byTag?.(container) ?? decision).only
    if (only) return only.layout
    const view = known ?? new View(container, this.manner.numericStrings)
    try {
      const layout = decision.layoutOf(view)
      return layout && view.holdsChoices ? new InformedLayout(layout, view) : layout
    } catch (error) {
      if (!isStackOverflow(error)) throw error
      throw tooDeepFault('the value is nested too deep to pick a branch for it')
    }
  }

  layoutOf(view: View, isList: boolean): Layout | undefined {
    return this.#decisionFor(view.resolved, isList).layoutOf(view)
  }

  onlyLayout(isList: boolean): Layout | undefined {
    return this.siteOf(isList) && this.#decisionFor(undefined, isList).only?.layout
  }

  /** Gives `undefined` if the rules admit no such container. */
  siteOf(isList: boolean): Site | undefined {
    const type = isList ? Type.ARRAY : Type.OBJECT
    return this.#admits(type) ? { rules: this.rules, type, manner: this.manner } : undefined
  }

  #decisionFor(container: unknown, isList: boolean): Decision {
    this.#check(isList ? Type.ARRAY : Type.OBJECT, container, container)
    if (isList) this.#list ??= decisionFor(this.siteOf(true)!)
    else this.#object ??= decisionFor(this.siteOf(false)!)
    return (isList ? this.#list : this.#object)!
  }

  #absent(): unknown {
    const parsed = this.#askLibrary?.()
    if (parsed !== undefined || this.#fallback !== undefined) {
      this.#filled = parsed === undefined ? this.#fallback : resolveProperty(parsed.value, '')
      return this.#filled
    }
    if (this.presence === 'required') throw missingFault(this.#types, '')
    if (this.presence === 'item') this.#check(Type.NULL, undefined, undefined)
    return undefined
  }

  #cutsDates(): boolean {
    return this.#format === 'date' || this.#format === 'time'
  }

  #formatDate(value: unknown): unknown {
    if (!this.#cutsDates()) return value
    const text = value === INSTANT ? instantText() : (value as string)
    return this.#format === 'date' ? dayOf(text) : clockTimeOf(text)
  }

  #admits(type: number): boolean {
    return (this.#types & type) !== 0
  }

  #check(type: number, value: unknown, original: unknown): void {
    if (!this.#admits(type)) throw mismatchFault(this.rules, this.#types, type, value, original)
  }
}

export function mannerOf(isFullest: boolean, numericStrings: boolean): Manner {
  const makePlace: MakePlace = (rules, presence, isListed) =>
    new Place(rules, presence, manner, isListed)
  const manner: Manner = { isFullest, numericStrings, makePlace }
  return manner
}
