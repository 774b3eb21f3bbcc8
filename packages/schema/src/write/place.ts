import { types as nodeTypes } from 'node:util'
import {
  Expect,
  Fault,
  type Guide,
  INSTANT,
  instantText,
  type Layout,
  type ValuePlan,
  Verbatim,
} from '@pooled-json/core/internal'
import { ANY_TYPE, describeTypes, Type, typeOf } from '../read/json-types.js'
import type { Rule } from '../read/rule.js'
import { type Decision, decisionFor } from './decision.js'
import { type MakePlace, missingFault, type Presence } from './layout.js'

const EXPECTATIONS: readonly (readonly [type: number, expectation: number])[] = [
  [Type.NULL, Expect.NULL],
  [Type.BOOLEAN, Expect.BOOLEAN],
  [Type.INTEGER, Expect.INTEGER],
  [Type.FRACTION, Expect.NUMBER],
  [Type.STRING, Expect.STRING],
]
const DATE_EXPECTATIONS = new Map<string | undefined, number>([
  ['date-time', Expect.DATE],
  ['date', Expect.DAY],
])
const ISO_PARTS = /^(.+)T(\d\d:\d\d:\d\d)\.\d{3}Z$/

/** Enforces the rules for one place in a value. */
export class Place implements Guide {
  readonly takesBigInt: boolean
  readonly #types: number
  readonly #format: string | undefined
  readonly #fallback: unknown
  #list: Decision | undefined = undefined
  #object: Decision | undefined = undefined

  /** @param isListed Whether it is one of `properties`, for which alone a default is filled in. */
  constructor(
    private readonly rules: readonly Rule[],
    private readonly presence: Presence,
    isListed: boolean = false,
  ) {
    this.#types = rules.reduce((types, rule) => types & rule.types, ANY_TYPE)
    this.#format = rules.find((rule) => rule.format !== undefined)?.format
    this.#fallback = rules.find((rule) => isListed && rule.fallback !== undefined)?.fallback
    this.takesBigInt = this.#types !== ANY_TYPE && this.#admits(Type.INTEGER)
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
    if (container === this.#fallback) return undefined
    this.#check(isList ? Type.ARRAY : Type.OBJECT)
    return this.#decision(isList).layoutOf(container)
  }

  plan(): ValuePlan {
    let expects = this.presence === 'optional' && this.#fallback === undefined ? Expect.ABSENT : 0
    for (const [type, expectation] of EXPECTATIONS) if (this.#admits(type)) expects |= expectation
    if (this.#admits(Type.STRING)) expects |= DATE_EXPECTATIONS.get(this.#format) ?? 0
    return {
      expects,
      array: this.#admits(Type.ARRAY) ? this.#decision(true).slot : undefined,
      object: this.#admits(Type.OBJECT) ? this.#decision(false).slot : undefined,
      guide: this,
    }
  }

  #decision(isList: boolean): Decision {
    if (isList) this.#list ??= decisionFor(this.rules, Type.ARRAY, makePlace)
    else this.#object ??= decisionFor(this.rules, Type.OBJECT, makePlace)
    return (isList ? this.#list : this.#object)!
  }

  #absent(): unknown {
    if (this.#fallback !== undefined) return this.#fallback
    if (this.presence === 'required') throw missingFault(this.#types, '')
    if (this.presence === 'item') this.#check(Type.NULL, 'undefined')
    return undefined
  }

  #formatDate(value: unknown): unknown {
    if (this.#format !== 'date' && this.#format !== 'time') return value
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
