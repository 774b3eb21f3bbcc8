import { memoized } from './caches.js'
import { closureOf } from './closure.js'
import { type Abilities, LISTS_MEMBERS } from './hook.js'
import { ANY_TYPE } from './json-types.js'
import type { Keywords } from './keywords.js'

export interface Union {
  readonly keyword: 'anyOf' | 'oneOf'
  readonly branches: readonly Rule[]
  readonly discriminator: Discriminator | undefined
}

/** OpenAPI's way to pick a branch: by the value of one member. */
export interface Discriminator {
  readonly key: string
  /** The values that its `mapping` gives, and the names of the branches. */
  readonly named: ReadonlyMap<string, Rule>
  /** Its `defaultMapping`: the branch for a value that names none. */
  readonly fallback: Rule | undefined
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
/** Most rules have no members, and a large document has tens of thousands of rules. */
const NONE: ReadonlyMap<string, never> = new Map<string, never>()
export const NO_RULES: readonly never[] = []

/** One schema object in one dialect, linked to its subschemas and to what its `$ref` names. */
export class Rule {
  readonly id: number = nextId++
  properties: ReadonlyMap<string, Rule> = NONE
  patterns: ReadonlyMap<string, { readonly regExp: RegExp; readonly rule: Rule }> = NONE
  additional: Rule | undefined = undefined
  required: readonly string[] = []
  prefix: readonly Rule[] = []
  rest: Rule | undefined = undefined
  /** What also applies to the same value: the target of `$ref`, and `allOf`. */
  all: readonly Rule[] = []
  choices: readonly Choice[] = []
  /** For a parent with a discriminator: the rules that inherit from it, of which a value may name one. */
  heirs: Union | undefined = undefined
  /** Those of them that it lists in a union, so that a value must be one of them. */
  listedHeirs: readonly Rule[] = []
  /** `not`, `contains` and `propertyNames`, which only bear on validity. */
  tests: ReadonlyMap<string, Rule> = NONE
  /** The values of `const` or `enum`. */
  constants: readonly unknown[] | undefined = undefined
  /** What the schema's library can be asked. */
  can: Abilities = {}
  /** Of a stand-in: a branch that fits but was not taken, and whose `writeOnly` members stay hidden. */
  hidesFor: Rule | undefined = undefined
  /** Of a stand-in: what the branches around it would have said in its place. */
  untaken: readonly Rule[] = NO_RULES

  /** The types that a valid value can have, by all of the above. -1 until worked out. */
  types = -1
  /** Whether the schema says outright that no value is valid. */
  isNever = false
  /** The `format` that every valid string has. */
  format: string | undefined = undefined
  /** `undefined` if there is none, which no JSON value is. */
  fallback: unknown = undefined
  /** Asks the schema's library what stands for a missing value. */
  absent: Abilities['absent'] = undefined
  isWriteOnly = false
  /** Whether OpenAPI's `nullable` lets `null` past all else that the rule says. */
  isNullable = false

  constructor(readonly keywords: Keywords) {}

  /** Whether an object is not free-form, even if no member is listed. */
  get listsMembers(): boolean {
    return this.isClosed || this.keywords[LISTS_MEMBERS] === true
  }

  get isClosed(): boolean {
    return this.additional?.isNever === true || this.keywords.unevaluatedProperties === false
  }
}

/** A rule that stands in no schema. It allows any value, but for what `fields` say. */
export function standIn(fields: Partial<Rule>): Rule {
  return Object.assign(new Rule(Object.create(null)), { types: ANY_TYPE }, fields)
}

export const ALWAYS: Rule = standIn({})
export const NEVER: Rule = standIn({ types: 0, isNever: true })

/** The rules and all that apply with them, each once, in the order in which members are listed. */
export function flatten(rules: Iterable<Rule>, found: Set<Rule> = new Set()): Set<Rule> {
  for (const rule of rules) {
    if (!found.has(rule)) flatten(rule.all, found.add(rule))
  }
  return found
}

export const partsOf: (rule: Rule) => readonly Rule[] = memoized((rule) => [...flatten([rule])])

/** The rules that may apply to the same value by this one's own keywords. */
export function ownBranches({ all, choices }: Rule): Rule[] {
  return [...all, ...choices.flatMap((choice) => choice.branches)]
}

/** The rule, and all that may apply with it, whichever branches are taken. */
export const withBranches: (rule: Rule) => readonly Rule[] = memoized((rule) => [
  ...closureOf([rule], ownBranches),
])
