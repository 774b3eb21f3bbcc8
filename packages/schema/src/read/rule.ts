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

  constructor(readonly keywords: Keywords) {}

  /** Whether an object is not free-form, even if no member is listed. */
  get listsMembers(): boolean {
    return this.isClosed || this.keywords[LISTS_MEMBERS] === true
  }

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

/** Whether a member under this rule is never sent: it, a branch of it or its items are `writeOnly`. */
export function isHidden(rule: Rule): boolean {
  const found = new Set([rule])
  for (const { isWriteOnly, all, choices, rest } of found) {
    if (isWriteOnly) return true
    for (const part of [...all, ...choices.flatMap((choice) => choice.branches)]) found.add(part)
    if (rest !== undefined) found.add(rest)
  }
  return false
}

/** Every rule that can apply to the value or to anything in it. */
export function reachable(root: Rule): Set<Rule> {
  const found = new Set([root])
  for (const rule of found) {
    const { properties, patterns, additional, prefix, rest, all, choices } = rule
    const members = [...properties.values(), ...[...patterns.values()].map((entry) => entry.rule)]
    const branches = choices.flatMap((choice) => choice.branches)
    for (const part of [...members, additional, ...prefix, rest, ...all, ...branches]) {
      if (part !== undefined) found.add(part)
    }
  }
  return found
}

/** The names of the members that a schema hides or fills in by itself, at any depth. */
export function unrequiredNames(root: Rule): Set<string> {
  const members = [...reachable(root)].flatMap((rule) => [...rule.properties])
  return new Set(members.filter(([, rule]) => rule.absent || isHidden(rule)).map(([key]) => key))
}

/** The rule, and all that may apply with it, whichever branches are taken. */
export function withBranches(rule: Rule): Rule[] {
  const found = new Set([rule])
  for (const { all, choices } of found) {
    for (const part of [...all, ...choices.flatMap((choice) => choice.branches)]) found.add(part)
  }
  return [...found]
}
