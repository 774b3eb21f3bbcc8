import { types as nodeTypes } from 'node:util'
import {
  Fault,
  type Guide,
  INSTANT,
  instantText,
  type Layout,
  resolveMember,
  TAKES_ABSENT,
  TAKES_BOOLEAN,
  TAKES_DATE,
  TAKES_FRACTION,
  TAKES_INTEGER,
  TAKES_NULL,
  TAKES_STRING,
  Verbatim,
} from '@pooled-json/core/for-schemas'
import { ANY_TYPE, describeTypes, Type, typeOf } from '../read/json-types.js'
import { saysNothing } from '../read/keywords.js'
import type { Rule } from '../read/rule.js'
import { type Decision, decisionFor } from './decision.js'
import { type MakePlace, missingFault, type Presence } from './presence.js'

const TAKEN: readonly (readonly [type: number, takes: number])[] = [
  [Type.NULL, TAKES_NULL],
  [Type.BOOLEAN, TAKES_BOOLEAN],
  [Type.INTEGER, TAKES_INTEGER],
  [Type.FRACTION, TAKES_FRACTION],
  [Type.STRING, TAKES_STRING],
]
const ISO_PARTS = /^(.+)T(\d\d:\d\d:\d\d)\.\d{3}Z$/

/** Enforces the rules for one place in a value. */
export class Place implements Guide {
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
    isListed: boolean = false,
  ) {
    this.#types = rules.reduce(
      (types, rule) => (rule.isWriteOnly ? 0 : types & rule.types),
      ANY_TYPE,
    )
    this.#format = rules.find((rule) => rule.format !== undefined)?.format
    this.#fallback = rules.find((rule) => isListed && rule.fallback !== undefined)?.fallback
    this.isDeclared = isListed || rules.some((rule) => !saysNothing(rule.keywords))
    this.#askLibrary = rules.find((rule) => rule.absent !== undefined)?.absent
    this.takesBigInt = this.#types !== ANY_TYPE && this.#admits(Type.INTEGER)
    let takes = TAKEN.reduce((all, [type, bit]) => (this.#admits(type) ? all | bit : all), 0)
    if (this.#admits(Type.STRING) && !this.#cutsDates()) takes |= TAKES_DATE
    const hasFallback = this.#fallback !== undefined || this.#askLibrary !== undefined
    this.takes = presence === 'optional' && !hasFallback ? takes | TAKES_ABSENT : takes
  }

  accept(value: unknown, original: unknown): unknown {
    if (value === undefined) return this.#absent()
    if (typeof value === 'object' && value !== null) {
      // A container is checked on entering, where a cursor is known to be a list.
      if (value instanceof Verbatim) this.#check(typeOf(JSON.parse(value.text)))
      return value
    }
    const type = value === INSTANT ? Type.STRING : typeOf(value)
    // NaN and the infinities are written as null.
    if (type === Type.FRACTION && !Number.isFinite(value) && this.#admits(Type.NULL)) return null
    this.#check(type, typeof value === 'bigint' ? 'bigint' : undefined)
    return type === Type.STRING && nodeTypes.isDate(original) ? this.#formatDate(value) : value
  }

  enter(container: object, isList: boolean): Layout | undefined {
    if (container === this.#filled) {
      this.#filled = undefined
      return undefined
    }
    this.#check(isList ? Type.ARRAY : Type.OBJECT)
    return this.#decision(isList)(container)
  }

  onlyLayout(isList: boolean): Layout | undefined {
    return this.#admits(isList ? Type.ARRAY : Type.OBJECT) ? this.#decision(isList).only : undefined
  }

  #decision(isList: boolean): Decision {
    if (isList) this.#list ??= decisionFor(this.rules, Type.ARRAY, makePlace)
    else this.#object ??= decisionFor(this.rules, Type.OBJECT, makePlace)
    return (isList ? this.#list : this.#object)!
  }

  #absent(): unknown {
    const parsed = this.#askLibrary?.()
    if (parsed !== undefined || this.#fallback !== undefined) {
      this.#filled = parsed === undefined ? this.#fallback : resolveMember(parsed.value, '')
      return this.#filled
    }
    if (this.presence === 'required') throw missingFault(this.#types, '')
    if (this.presence === 'item') this.#check(Type.NULL, 'undefined')
    return undefined
  }

  #cutsDates(): boolean {
    return this.#format === 'date' || this.#format === 'time'
  }

  #formatDate(value: unknown): unknown {
    if (!this.#cutsDates()) return value
    const parts = ISO_PARTS.exec(value === INSTANT ? instantText() : (value as string))
    return parts?.[this.#format === 'date' ? 1 : 2] ?? value
  }

  #admits(type: number): boolean {
    return (this.#types & type) !== 0
  }

  #check(type: number, name?: string): void {
    if (this.#admits(type)) return
    const expected = describeTypes(this.#types)
    const actual = name ?? describeTypes(type === Type.INTEGER ? Type.FRACTION : type)
    throw new Fault('ERR_SCHEMA_TYPE', `expected ${expected}, got ${actual}`, { expected, actual })
  }
}

const makePlace: MakePlace = (rules, presence, isListed) => new Place(rules, presence, isListed)
