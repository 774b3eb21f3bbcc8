import { pointerStep } from '@pooled-json/core/internal'
import uri from 'fast-uri'
import { standardize } from './dialects.js'
import { type Location, schemaError } from './faults.js'
import { isKeywords, type Keywords, type RawSchema, subschemasOf } from './keywords.js'
import type { Rule } from './rule.js'
import { checkSyntax } from './syntax.js'

/** Where a schema object stands, and the rule that was made of it. */
export interface Entry extends Location {
  /** The URI against which its `$ref` is resolved. */
  readonly base: string
  readonly library: Library
  rule: Rule | undefined
}

const entries = new WeakMap<Keywords, Entry>()

export function entryOf(schema: Keywords): Entry {
  return entries.get(schema)!
}

/** Checked documents, and all that a `$ref` can name in them. */
export class Library {
  readonly #byUri = new Map<string, RawSchema>()

  /** @param outer Where to look for what is not here. */
  constructor(private readonly outer: Library | undefined) {}

  add(name: string, text: string): RawSchema {
    const withoutPrototype = (_key: string, value: unknown): unknown =>
      isKeywords(value) ? Object.setPrototypeOf(value, null) : value
    const schema: RawSchema = JSON.parse(text, withoutPrototype)
    const base = resolveUri('', name)
    this.#byUri.set(base, schema)
    this.#index(schema, { name, pointer: '' }, base)
    return schema
  }

  resolve(reference: string, from: Entry): RawSchema {
    const [address = '', fragment = ''] = reference.split(/#(.*)/s)
    const addresses =
      address === '' ? [from.base] : [from.base, ''].map((b) => resolveUri(b, address))
    for (const resolved of addresses) {
      const target = this.#find(resolved, fragment) ?? this.#find(resolved, decode(fragment))
      if (target !== undefined) return target
    }
    const at = { name: from.name, pointer: `${from.pointer}/$ref` }
    throw schemaError('ERR_SCHEMA_REF', at, `${JSON.stringify(reference)} is not found`)
  }

  #find(address: string, fragment: string): RawSchema | undefined {
    const isAnchor = fragment !== '' && !fragment.startsWith('/')
    const found = this.#byUri.get(isAnchor ? `${address}#${fragment}` : address)
    if (found === undefined) return this.outer ? this.outer.#find(address, fragment) : undefined
    if (isAnchor || fragment === '') return found
    let target: unknown = found
    for (const step of fragment.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~')
      if (Object(target) !== target || !Object.hasOwn(target as object, key)) return undefined
      target = Reflect.get(target as object, key)
    }
    // A pointer may lead outside the keywords, as to OpenAPI's `components`.
    const { name, pointer } = entryOf(found as Keywords)
    this.#index(target, { name, pointer: pointer + fragment }, address)
    return target as RawSchema
  }

  #index(schema: unknown, at: Location, outerBase: string): void {
    if (typeof schema === 'boolean') return
    if (!isKeywords(schema)) {
      throw schemaError('ERR_SCHEMA_INVALID', at, 'it must be an object or a boolean')
    }
    if (entries.has(schema)) return
    standardize(schema)
    checkSyntax(schema, at)
    const [address, fragment] = ((schema.$id ?? '') as string).split('#')
    const base = address ? resolveUri(outerBase, address) : outerBase
    if (address) this.#name(base, schema, at)
    for (const anchor of [fragment, schema.$anchor]) {
      if (anchor) this.#name(`${base}#${anchor}`, schema, at)
    }
    for (const [subschema, ...keys] of subschemasOf(schema)) {
      this.#index(subschema, { ...at, pointer: at.pointer + keys.map(pointerStep).join('') }, base)
    }
    entries.set(schema, { ...at, base, library: this, rule: undefined })
  }

  #name(name: string, schema: Keywords, at: Location): void {
    const taken = this.#byUri.get(name)
    if (taken === undefined) this.#byUri.set(name, schema)
    else if (taken !== schema && essence(taken) !== essence(schema)) {
      throw schemaError('ERR_SCHEMA_INVALID', at, `another schema is named ${JSON.stringify(name)}`)
    }
  }
}

/** TypeBox repeats a named schema wherever it is used. Copies are compared as they will be read. */
function essence(schema: RawSchema): string {
  return JSON.stringify(schema, (_key, value: unknown) => {
    if (!isKeywords(value)) return value
    const copy = { ...value }
    standardize(copy)
    return copy
  })
}

function resolveUri(base: string, address: string): string {
  try {
    return uri.resolve(base, address.replace(/#$/, ''))
  } catch {
    // An id that is no URI still names its schema.
    return address
  }
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
