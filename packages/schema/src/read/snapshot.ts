import { pointerStep } from '@pooled-json/core/for-schemas'
import { fromLibrary } from '../convert/convert.js'
import { Refusal } from '../convert/refusal.js'
import { isTypeBox, standardize } from './dialects.js'
import { invalid, type Location, schemaError, unsupported } from './faults.js'
import { HOOK, Hook, LISTS_MEMBERS } from './hook.js'
import {
  emptyKeywords,
  isKeywords,
  isPlain,
  KEYWORDS,
  type Keywords,
  LIST_OF_SCHEMAS,
  MAP_OF_SCHEMAS,
  ONE_SCHEMA,
  type RawSchema,
} from './keywords.js'
import { DOUBT, doubtAbout, hasShapingKeyword, isModule, MODULE_PROBLEM } from './recognize.js'
import { checkSyntax } from './syntax.js'

/** In levels of JSON: a nested object takes two, one for itself and one for `properties`. */
const MAX_DEPTH = 512
/** Counts a part each time it is used, so shared parts cannot multiply out of hand. */
const MAX_VALUES = 1_000_000

/**
 * A checked copy of a schema's keywords, with library schemas converted. All later steps work on it,
 * so the caller's object is never changed, and later changes to it have no effect. What is no keyword,
 * such as a description or OpenAPI's `components`, is not copied. An object that is one of `components`
 * becomes a reference again, as it was before the document was dereferenced.
 */
export function snapshot(
  schema: unknown,
  at: Location,
  components?: ReadonlyMap<unknown, string>,
): RawSchema {
  return new Copier(at, at.name === '' ? components : undefined).schema(schema, at.pointer)
}

class Copier {
  readonly #open = new Set<object>()
  #values = 0

  constructor(
    private readonly root: Location,
    private readonly components: ReadonlyMap<unknown, string> | undefined,
  ) {}

  schema(given: unknown, pointer: string): RawSchema {
    if (typeof given === 'boolean') return given
    const $ref = this.components?.get(given)
    // Below an `$id`, a reference would mean another place.
    const isReference = $ref !== undefined && $ref !== `#${pointer}`
    if (isReference && ![...this.#open].some((outer) => '$id' in outer)) {
      return Object.assign(emptyKeywords(), { $ref })
    }
    if (isModule(given, pointer === '')) throw invalid(this.#at(pointer), MODULE_PROBLEM)
    const schema = this.#converted(given, pointer)
    if (typeof schema === 'boolean') return schema
    return this.#within(given as object, pointer, () => {
      const copy = emptyKeywords()
      for (const key of Object.keys(schema)) {
        const value = KEYWORDS.has(key) ? schema[key] : undefined
        const copied = value === undefined ? value : this.#keyword(key, value, `${pointer}/${key}`)
        if (copied !== undefined) copy[key] = copied
      }
      // A discriminator may name a branch by its title.
      if (typeof schema.title === 'string' && /Of\/\d+$/.test(pointer)) copy.title = schema.title
      if (isTypeBox(schema) && 'properties' in copy) copy[LISTS_MEMBERS] = true
      standardize(copy)
      checkSyntax(copy, this.#at(pointer))
      const doubt = doubtAbout(schema, copy)
      if (doubt !== undefined) copy[DOUBT] = doubt
      return copy
    })
  }

  #converted(given: unknown, pointer: string): RawSchema {
    let schema = given
    if (Object(given) === given) {
      const built = this.#fromLibrary(given as object, pointer)
      // Its `#` must go on meaning itself.
      const $id = `embedded:${encodeURIComponent(this.root.name + pointer)}`
      if (isKeywords(built)) return pointer === '' ? built : { $id, ...built }
      const { toJSON } = given as { toJSON?: unknown }
      schema = built ?? (typeof toJSON === 'function' ? toJSON.call(given) : given)
    }
    if (typeof schema === 'boolean') return schema
    if (isKeywords(schema) && (isPlain(schema) || hasShapingKeyword(schema))) return schema
    throw invalid(this.#at(pointer), describeNonSchema(schema))
  }

  #fromLibrary(given: object, pointer: string): unknown {
    try {
      return fromLibrary(given)
    } catch (error) {
      const at = this.#at(pointer + (error instanceof Refusal ? error.below : ''))
      throw unsupported(at, (error as Error).message)
    }
  }

  #keyword(key: string, value: unknown, pointer: string): unknown {
    // TypeBox allows a function here, which is no part of the JSON Schema.
    if (key === 'default' && typeof value === 'function') return undefined
    if (key === HOOK) return value instanceof Hook ? value : undefined
    if (LIST_OF_SCHEMAS.includes(key) && Array.isArray(value)) {
      return this.#within(value, pointer, () =>
        Array.from(value, (item, n) => this.schema(item, `${pointer}/${n}`)),
      )
    }
    if (ONE_SCHEMA.includes(key)) return this.schema(value, pointer)
    if (!MAP_OF_SCHEMAS.includes(key)) return this.#data(value, pointer, key === 'default')
    if (!isKeywords(value) || !(isPlain(value) || Object.keys(value).length > 0)) {
      throw invalid(this.#at(pointer), 'it must be an object of schemas')
    }
    return this.#members(value, pointer, (member, place) => this.schema(member, place))
  }

  /** A value as JSON would have it. */
  #data(given: unknown, pointer: string, isDefault: boolean): unknown {
    const toJson = Object(given) === given ? (given as { toJSON?: unknown }).toJSON : undefined
    const value = typeof toJson === 'function' ? toJson.call(given) : given
    if (typeof value === 'bigint') {
      if (!isDefault || Number.isSafeInteger(Number(value))) return Number(value)
      throw unsupported(this.#at(pointer), 'a default must be a safe integer')
    }
    if (typeof value === 'function' || typeof value === 'symbol') {
      throw invalid(this.#at(pointer), `it must be JSON, and is a ${typeof value}`)
    }
    if (typeof value !== 'object' || value === null) return value
    const copy = (member: unknown, place: string): unknown => this.#data(member, place, isDefault)
    if (!Array.isArray(value)) return this.#members(value, pointer, copy)
    return this.#within(value, pointer, () =>
      Array.from(value, (item) => copy(item, pointer) ?? null),
    )
  }

  #members(
    object: object,
    pointer: string,
    copyOf: (member: unknown, pointer: string) => unknown,
  ): Keywords {
    return this.#within(object, pointer, () => {
      const copy = emptyKeywords()
      for (const [key, member] of Object.entries(object)) {
        const value = copyOf(member, pointer + pointerStep(key))
        if (value !== undefined) copy[key] = value
      }
      return copy
    })
  }

  #within<Copy>(container: object, pointer: string, copy: () => Copy): Copy {
    if (this.#open.has(container)) {
      throw invalid(
        this.#at(pointer),
        "it contains itself; use $ref, as swagger-parser's bundle does in place of dereference",
      )
    }
    if (++this.#values > MAX_VALUES || this.#open.size > MAX_DEPTH) {
      const problem = `it is over ${MAX_DEPTH} levels deep, or has over ${MAX_VALUES} values`
      throw schemaError('ERR_SCHEMA_TOO_LARGE', this.root, problem)
    }
    this.#open.add(container)
    const copied = copy()
    this.#open.delete(container)
    return copied
  }

  #at(pointer: string): Location {
    return { name: this.root.name, pointer }
  }
}

function describeNonSchema(value: unknown): string {
  const expected = 'it must be an object of keywords or a boolean'
  if (value === undefined || value === null) return `${expected}, and is ${value}`
  if (typeof value !== 'object') return `${expected}, and is a ${typeof value}`
  if (Array.isArray(value))
    return `${expected}, and is an array; a list is { type: 'array', items }`
  if (typeof Reflect.get(value, 'then') === 'function')
    return `${expected}, and is a Promise; await it`
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name
  return `${expected}, and is an instance of ${JSON.stringify(name ?? '')}; convert it first`
}
