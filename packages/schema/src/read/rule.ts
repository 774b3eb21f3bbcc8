import { ANY_TYPE } from './json-types.js'
import type { Keywords } from './keywords.js'

export interface Union {
  readonly keyword: 'anyOf' | 'oneOf'
  readonly branches: readonly Rule[]
}

export interface Condition {
  readonly keyword: 'if'
  readonly test: Rule
  /** `then` and `else`. */
  readonly branches: readonly [Rule, Rule]
}

/** A fork that only a value can decide. */
export type Choice = Union | Condition

let nextId = 0

/** One schema object in one dialect, linked to its subschemas and to what its `$ref` names. */
export class Rule {
  readonly id: number = nextId++
  properties: ReadonlyMap<string, Rule> = new Map()
  patterns: ReadonlyMap<string, { readonly regExp: RegExp; readonly rule: Rule }> = new Map()
  additional: Rule | undefined = undefined
  required: readonly string[] = []
  prefix: readonly Rule[] = []
  rest: Rule | undefined = undefined
  /** What also applies to the same value: the target of `$ref`, and `allOf`. */
  all: readonly Rule[] = []
  choices: readonly Choice[] = []
  /** `not`, `contains` and `propertyNames`, which only ajv reads. */
  tests: ReadonlyMap<string, Rule> = new Map()
  /** The values of `const` or `enum`. */
  constants: readonly unknown[] | undefined = undefined

  /** The types that a valid value can have, by all of the above. -1 until worked out. */
  types = -1
  /** Whether the schema says outright that no value is valid. */
  isNever = false
  /** The `format` that every valid string has. */
  format: string | undefined = undefined
  /** `undefined` if there is none, which no JSON value is. */
  fallback: unknown = undefined

  constructor(readonly keywords: Keywords) {}

  get isClosed(): boolean {
    return this.additional?.isNever === true || this.keywords.unevaluatedProperties === false
  }
}

export const ALWAYS: Rule = Object.assign(new Rule(Object.create(null)), { types: ANY_TYPE })
export const NEVER: Rule = Object.assign(new Rule(Object.create(null)), { types: 0, isNever: true })

/** The rules and all that apply with them, each once, in the order in which members are listed. */
export function flatten(rules: Iterable<Rule>, found: Set<Rule> = new Set()): Set<Rule> {
  for (const rule of rules) {
    if (!found.has(rule)) flatten(rule.all, found.add(rule))
  }
  return found
}
