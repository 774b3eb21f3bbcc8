import { pointerStep } from '@pooled-json/core/for-schemas'
import { discriminatorOf } from './discriminator.js'
import { schemaError } from './faults.js'
import { HOOK, type Hook } from './hook.js'
import {
  isKeywords,
  type Keywords,
  type RawSchema,
  subschemasOf,
  toRegExp,
  unsupportedKeyword,
} from './keywords.js'
import { entryOf } from './library.js'
import { DOUBT, type Doubt } from './recognize.js'
import { ALWAYS, type Choice, NEVER, Rule } from './rule.js'
import { summarize } from './summarize.js'
import { WeakCache } from './weak-cache.js'

/** A schema without `$ref` means the same anywhere, so all routes share one rule for its text. */
const rulesByText = new WeakCache<Rule>()

/** Turns a schema and all that it reaches into rules. Nothing is kept of an attempt that fails. */
export class Linker {
  readonly #made = new Map<Keywords, Rule>()
  readonly #madeByText = new Map<string, Rule>()

  /** @param isLenient Lets keywords pass that only another library will follow. */
  constructor(private readonly isLenient: boolean) {}

  link(root: RawSchema): Rule {
    const rule = this.#ruleOf(root)
    // A Map's iterator reaches what is added meanwhile, so long chains need no recursion.
    for (const made of this.#made.values()) this.#fill(made)
    for (const made of this.#made.values()) summarize(made, refuseChain)
    for (const [schema, made] of this.#made) entryOf(schema).rule = made
    if (!this.isLenient) for (const [text, made] of this.#madeByText) rulesByText.set(text, made)
    return rule
  }

  #ruleOf(raw: unknown): Rule {
    if (typeof raw === 'boolean') return raw ? ALWAYS : NEVER
    const schema = raw as Keywords
    const known = entryOf(schema).rule ?? this.#made.get(schema)
    if (known !== undefined) return known
    const text = JSON.stringify(schema)
    const twin = rulesByText.get(text) ?? this.#madeByText.get(text)
    if (twin !== undefined) return twin
    const rule = new Rule(schema)
    this.#made.set(schema, rule)
    if (!text.includes('"$ref"')) this.#madeByText.set(text, rule)
    return rule
  }

  #fill(rule: Rule): void {
    const { keywords } = rule
    const entry = entryOf(keywords)
    const doubt = keywords[DOUBT] as Doubt | undefined
    if (doubt !== undefined) {
      const pointer = entry.pointer + (doubt.key === undefined ? '' : pointerStep(doubt.key))
      throw schemaError('ERR_SCHEMA_INVALID', { name: entry.name, pointer }, doubt.problem)
    }
    const unsupported = this.isLenient ? undefined : unsupportedKeyword(keywords)
    if (unsupported !== undefined) {
      const at = { name: entry.name, pointer: `${entry.pointer}/${unsupported}` }
      throw schemaError('ERR_SCHEMA_UNSUPPORTED', at, 'its effect on the output is not supported')
    }
    // Definitions that nothing uses are checked too, but only in the schema being compiled.
    // One that is in doubt may be a mere folder of others.
    for (const [subschema] of entry.name === '' ? subschemasOf(keywords) : []) {
      if (!(isKeywords(subschema) && DOUBT in subschema)) this.#ruleOf(subschema)
    }

    if (keywords.properties) rule.properties = new Map(this.#entries(keywords.properties))
    const patterns = this.#entries(keywords.patternProperties).map(
      ([pattern, member]) => [pattern, { regExp: toRegExp(pattern), rule: member }] as const,
    )
    if (patterns.length > 0) rule.patterns = new Map(patterns)
    rule.can = (keywords[HOOK] as Hook | undefined)?.can ?? rule.can
    rule.additional = this.#optional(keywords.additionalProperties)
    rule.required = (keywords.required ?? []) as string[]

    const isOldTuple = Array.isArray(keywords.items)
    rule.prefix = this.#list(isOldTuple ? keywords.items : keywords.prefixItems)
    rule.rest = this.#optional(isOldTuple ? keywords.additionalItems : keywords.items)

    const { $ref } = keywords
    const target = typeof $ref === 'string' ? [entry.library.resolve($ref, entry)] : []
    rule.all = [...this.#list(target), ...this.#list(keywords.allOf)]
    rule.choices = this.#choices(keywords)
    const tests = ['not', 'contains', 'propertyNames'].filter((keyword) => keyword in keywords)
    if (tests.length > 0)
      rule.tests = new Map(tests.map((keyword) => [keyword, this.#ruleOf(keywords[keyword])]))
    rule.constants =
      'const' in keywords ? [keywords.const] : (keywords.enum as unknown[] | undefined)
  }

  #choices(keywords: Keywords): Choice[] {
    const choices: Choice[] = (['anyOf', 'oneOf'] as const)
      .filter((keyword) => keyword in keywords)
      .map((keyword) => {
        const branches = this.#list(keywords[keyword])
        return { keyword, branches, discriminator: discriminatorOf(keywords, keyword, branches) }
      })
    if (!('if' in keywords)) return choices
    const branches = [
      this.#ruleOf(keywords.then ?? true),
      this.#ruleOf(keywords.else ?? true),
    ] as const
    return [...choices, { keyword: 'if', test: this.#ruleOf(keywords.if), branches }]
  }

  #optional(schema: unknown): Rule | undefined {
    return schema === undefined ? undefined : this.#ruleOf(schema)
  }

  #list(schemas: unknown): Rule[] {
    return ((schemas ?? []) as unknown[]).map((schema) => this.#ruleOf(schema))
  }

  #entries(schemas: unknown): [string, Rule][] {
    return Object.entries(schemas ?? {}).map(([key, schema]) => [key, this.#ruleOf(schema)])
  }
}

function refuseChain(rule: Rule, isLoop: boolean): never {
  const at = entryOf(rule.keywords)
  throw isLoop
    ? schemaError('ERR_SCHEMA_REF', at, 'it refers to itself without a step into the value')
    : schemaError('ERR_SCHEMA_TOO_LARGE', at, 'too many schemas nest around one value')
}
