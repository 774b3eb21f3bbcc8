import { WeakCache } from './caches.js'
import { discriminatorOf, mappedBy } from './discriminator.js'
import { below, Faults, invalid, schemaError, unsupported } from './faults.js'
import { HOOK, type Hook } from './hook.js'
import { heirsOf, isDefinition, lineageOf } from './inheritance.js'
import {
  isKeywords,
  type Keywords,
  type RawSchema,
  subschemasOf,
  toRegExp,
  unsupportedKeyword,
} from './keywords.js'
import { entryOf } from './library.js'
import { stepsOf } from './pointer.js'
import { DOUBT, type Doubt } from './recognize.js'
import { ALWAYS, type Choice, NEVER, Rule, type Union } from './rule.js'
import { summarize } from './summarize.js'

/** A schema without `$ref` or heirs means the same anywhere, so all routes share one rule for its text. */
const rulesByText = new WeakCache<Rule>()

const SCALARS: unknown[] = ['string', 'number', 'integer', 'boolean']
const UNIONS = ['anyOf', 'oneOf'] as const

interface Linking {
  /** Lets pass what only fast-json-stringify will meet. */
  readonly isLenient?: boolean
  /** In that version, the `type` beside a `$ref` does not count. */
  readonly isOpenApi30?: boolean
  /** Whether a container's rule may be one from another place. The audit and `coerce` need its own. */
  readonly sharesAll?: boolean
}

/** Turns a schema and all that it reaches into rules. Nothing is kept of an attempt that fails. */
export class Linker {
  readonly #made = new Map<Keywords, Rule>()
  readonly #madeByText = new Map<string, Rule>()

  constructor(private readonly manner: Linking) {}

  link(root: RawSchema): Rule {
    const rule = this.#ruleOf(root)
    // A Map's iterator reaches what is added meanwhile, so long chains need no recursion.
    const faults = new Faults()
    for (const made of this.#made.values()) faults.attempt(() => this.#fill(made))
    faults.throwIfAny()
    for (const made of this.#made.values()) summarize(made, refuseChain)
    for (const [schema, made] of this.#made) entryOf(schema).rule = made
    // An error names the place of a schema that admits nothing, so no other schema may share that.
    const isShared =
      !this.manner.isLenient && ![...this.#made.values()].some(({ types }) => types === 0)
    if (isShared) for (const [text, made] of this.#madeByText) rulesByText.set(text, made)
    return rule
  }

  #ruleOf(raw: unknown): Rule {
    if (typeof raw === 'boolean') return raw ? ALWAYS : NEVER
    const schema = raw as Keywords
    const known = entryOf(schema).rule ?? this.#made.get(schema)
    if (known !== undefined) return known
    const isShared = this.manner.sharesAll || SCALARS.includes(schema.type)
    const text = isShared ? JSON.stringify(schema) : ''
    const twin = rulesByText.get(text) ?? this.#madeByText.get(text)
    if (twin !== undefined) return twin
    const rule = new Rule(schema)
    this.#made.set(schema, rule)
    if (isShared && !/"(?:\$ref|discriminator)"/.test(text)) this.#madeByText.set(text, rule)
    return rule
  }

  #fill(rule: Rule): void {
    const { keywords } = rule
    const entry = entryOf(keywords)
    const doubt = keywords[DOUBT] as Doubt | undefined
    // fast-json-stringify writes no member of an object that lists none.
    if (
      doubt !== undefined &&
      !(this.manner.isLenient && isOnlyObject(keywords) && !doubt.isTypo)
    ) {
      throw invalid(doubt.key === undefined ? entry : below(entry, doubt.key), doubt.problem)
    }
    const keyword = this.manner.isLenient ? undefined : unsupportedKeyword(keywords)
    if (keyword)
      throw unsupported(below(entry, keyword), 'its effect on the output is not supported')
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

    const oldTuple = Array.isArray(keywords.items) ? keywords.items : this.#tupleAt(keywords.items)
    rule.prefix = this.#list(oldTuple ?? keywords.prefixItems)
    rule.rest = this.#optional(oldTuple ? keywords.additionalItems : keywords.items)

    const { $ref } = keywords
    const isFollowed = typeof $ref === 'string' && this.#tupleAt(keywords) === undefined
    const target = isFollowed ? [entry.library.resolve($ref, entry)] : []
    if (isFollowed && this.manner.isOpenApi30) delete keywords.type
    rule.all = [...this.#list(target), ...this.#list(keywords.allOf)]
    const unions = UNIONS.filter((keyword) => keyword in keywords)
    // fast-json-stringify would loop on such a union, so for it that stays a fault.
    const ofHeirs =
      'discriminator' in keywords && !this.manner.isLenient
        ? unions.find((keyword) => listsHeirs(keywords, keyword))
        : undefined
    rule.choices = this.#choices(
      keywords,
      unions.filter((keyword) => keyword !== ofHeirs),
    )
    if ('discriminator' in keywords && (ofHeirs || unions.length === 0))
      this.#fillHeirs(rule, ofHeirs)
    const tests = ['not', 'contains', 'propertyNames'].filter((keyword) => keyword in keywords)
    if (tests.length > 0)
      rule.tests = new Map(tests.map((keyword) => [keyword, this.#ruleOf(keywords[keyword])]))
    rule.constants =
      'const' in keywords ? [keywords.const] : (keywords.enum as unknown[] | undefined)
  }

  #fillHeirs(rule: Rule, union: Union['keyword'] | undefined): void {
    const { keywords } = rule
    // A parent's discriminator that is not well formed has no effect.
    const { propertyName = keywords.discriminator, mapping = {} } = Object(keywords.discriminator)
    if (union === undefined && (typeof propertyName !== 'string' || !isKeywords(mapping))) return
    const listed = (union ? keywords[union] : []) as RawSchema[]
    const isListed = new Set(listed.map((branch) => [...lineageOf(branch)].find(isDefinition)))
    const mapped = mappedBy(keywords).map((schema) => ({
      schema,
      name: stepsOf(entryOf(schema).pointer).at(-1),
    }))
    const heirs = [...mapped, ...heirsOf(keywords)].filter(({ schema }) => !isListed.has(schema))
    const names = new Map(heirs.map(({ schema, name }) => [schema, name]))
    const schemas = [...names.keys(), ...listed]
    if (schemas.length === 0) return
    const { uses } = entryOf(keywords).part
    for (const schema of schemas.filter(isKeywords)) uses.add(entryOf(schema).part)
    const branches = this.#list(schemas)
    rule.heirs = {
      keyword: 'anyOf',
      branches,
      discriminator: discriminatorOf(keywords, schemas, branches, [...names.values()]),
    }
    rule.listedHeirs = branches.slice(names.size)
  }

  /** fast-json-stringify lets `items` refer to the list of a tuple's items. */
  #tupleAt(schema: unknown): RawSchema[] | undefined {
    if (!this.manner.isLenient || !isKeywords(schema) || !`${schema.$ref}`.endsWith('/items'))
      return undefined
    const { library, base } = entryOf(schema)
    const items = (
      library.find(`${schema.$ref}`.slice(0, -'/items'.length), base) as Keywords | undefined
    )?.items
    return Array.isArray(items) ? items : undefined
  }

  #choices(keywords: Keywords, unions: readonly Union['keyword'][]): Choice[] {
    const choices: Choice[] = unions.map((keyword) => {
      const schemas = keywords[keyword] as RawSchema[]
      const branches = this.#list(schemas)
      return { keyword, branches, discriminator: discriminatorOf(keywords, schemas, branches) }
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

/** Whether a branch of a union inherits from the schema that has the union. */
function listsHeirs(parent: Keywords, keyword: Union['keyword']): boolean {
  return (parent[keyword] as RawSchema[]).some((branch) => lineageOf(branch).has(parent))
}

function isOnlyObject({ type }: Keywords): boolean {
  return type !== undefined && ![type].flat().includes('array')
}

function refuseChain(rule: Rule, isLoop: boolean): never {
  const at = entryOf(rule.keywords)
  throw isLoop
    ? schemaError('ERR_SCHEMA_REF', at, 'it refers to itself without a step into the value')
    : schemaError('ERR_SCHEMA_TOO_LARGE', at, 'too many schemas nest around one value')
}
