import { closureOf } from './closure.js'
import { below, invalid, type Location, notFound } from './faults.js'
import { isKeywords, type Keywords, type RawSchema, subschemasOf } from './keywords.js'
import { follow, resolveUri, spellingsOf, splitReference } from './pointer.js'
import type { Rule } from './rule.js'
import { snapshot } from './snapshot.js'

/** A schema that was copied in one go: a document's keywords, or what a pointer leads to outside them. */
export interface Part extends Location {
  readonly schema: RawSchema
  /** The parts that its references have led to. */
  readonly uses: Set<Part>
}

/** Where a schema object stands, and the rule that was made of it. */
export interface Entry extends Location {
  /** The URI against which its `$ref` is resolved. */
  readonly base: string
  readonly library: Library
  readonly part: Part
  rule: Rule | undefined
}

const entries = new WeakMap<Keywords, Entry>()

export function entryOf(schema: Keywords): Entry {
  return entries.get(schema)!
}

/** Checked documents, and all that a `$ref` can name in them. */
export class Library {
  /**
   * The callers' own documents, by name, while a schema is being compiled. What lies outside their
   * keywords, as OpenAPI's `components` does, is copied only when a pointer leads there.
   */
  readonly sources: Map<string, unknown> = new Map()
  /** The references to an OpenAPI document's components, by the caller's own objects. */
  readonly components: Map<unknown, string> = new Map()
  readonly #byUri = new Map<string, RawSchema>()
  readonly #parts = new Map<string, Part>()

  /** @param outer Where to look for what is not here. */
  constructor(private readonly outer: Library | undefined) {}

  /** Takes a document's keywords, which `snapshot` has copied. OpenAPI's `$self` names it too, and is its base. */
  add(name: string, schema: RawSchema, source?: unknown): Part {
    const part = { name, pointer: '', schema, uses: new Set<Part>() }
    const { $self } = Object(source)
    const address = resolveUri('', name)
    const base = typeof $self === 'string' ? resolveUri(address, $self) : address
    for (const each of [address, base]) this.#name(each, schema, part)
    this.#index(schema, part, base, part)
    return part
  }

  resolve(reference: string, from: Entry): RawSchema {
    const target = this.find(reference, from.base)
    if (target === undefined) throw notFound(from, reference)
    if (typeof target !== 'boolean') from.part.uses.add(entryOf(target).part)
    return target
  }

  find(reference: string, base: string): RawSchema | undefined {
    const [address, fragment] = splitReference(reference)
    for (const resolved of addressesOf(address, base)) {
      for (const spelling of spellingsOf(fragment)) {
        const target = this.#find(resolved, spelling)
        if (target !== undefined) return target
      }
    }
    return undefined
  }

  /** Follows a reference to something that is no schema, in the caller's own documents. */
  locate(reference: string, from: Location): (Location & { readonly value: unknown }) | undefined {
    const [address, fragment] = splitReference(reference)
    const { base } = entryOf(this.#byUri.get(resolveUri('', from.name)) as Keywords)
    for (const resolved of addressesOf(address, base)) {
      const document = this.#byUri.get(resolved)
      if (!isKeywords(document)) continue
      const { name } = entryOf(document)
      for (const pointer of spellingsOf(fragment)) {
        const value = follow(this.sources.get(name), pointer)
        if (value !== undefined) return { name, pointer, value }
      }
    }
    return undefined
  }

  /** The keys of the object that a reference such as `#/$defs` leads to, in the caller's own documents. */
  keysAt(reference: string): string[] {
    const [name, pointer] = splitReference(reference)
    const holder = follow(this.sources.get(name), pointer)
    return isKeywords(holder) ? Object.keys(holder) : (this.outer?.keysAt(reference) ?? [])
  }

  /** The schema at a place in one of the caller's documents. */
  schemaAt({ name, pointer }: Location): RawSchema | undefined {
    return this.#find(resolveUri('', name), pointer)
  }

  #find(address: string, fragment: string): RawSchema | undefined {
    const isAnchor = fragment !== '' && !fragment.startsWith('/')
    const found = this.#byUri.get(isAnchor ? `${address}#${fragment}` : address)
    let target: RawSchema | undefined = found
    if (found !== undefined && !isAnchor && fragment !== '') {
      target = typeof found === 'boolean' ? undefined : this.#within(found, fragment)
    }
    return target ?? (this.outer ? this.outer.#find(address, fragment) : undefined)
  }

  #within(document: Keywords, fragment: string): RawSchema | undefined {
    const copied = follow(document, fragment)
    if (isSchema(copied)) return copied
    const { name, pointer, base } = entryOf(document)
    const at = { name, pointer: pointer + fragment }
    const key = `${name}#${at.pointer}`
    for (let end = key.length; end > name.length; end = key.lastIndexOf('/', end - 1)) {
      const known = follow(this.#parts.get(key.slice(0, end))?.schema, key.slice(end))
      if (isSchema(known)) return known
    }
    const source = follow(this.sources.get(name), at.pointer)
    if (source === undefined) return undefined
    const part = { ...at, schema: snapshot(source, at, this.components), uses: new Set<Part>() }
    this.#index(part.schema, at, base, part)
    this.#parts.set(key, part)
    return part.schema
  }

  #index(schema: RawSchema, at: Location, outerBase: string, part: Part): void {
    if (typeof schema === 'boolean') return
    const [address, fragment] = ((schema.$id ?? '') as string).split('#')
    const base = address ? resolveUri(outerBase, address) : outerBase
    if (address) this.#name(base, schema, at)
    for (const anchor of [fragment, schema.$anchor]) {
      if (anchor) this.#name(`${base}#${anchor}`, schema, at)
    }
    for (const [subschema, ...keys] of subschemasOf(schema)) {
      this.#index(subschema as RawSchema, below(at, ...keys), base, part)
    }
    const { name, pointer } = at
    entries.set(schema, { name, pointer, base, library: this, part, rule: undefined })
  }

  #name(name: string, schema: RawSchema, at: Location): void {
    const taken = this.#byUri.get(name)
    if (taken === undefined) this.#byUri.set(name, schema)
    // TypeBox repeats a named schema wherever it is used.
    else if (taken !== schema && JSON.stringify(taken) !== JSON.stringify(schema)) {
      throw invalid(at, `another schema is named ${JSON.stringify(name)}`)
    }
  }
}

/** Whether a piece of a copy is a schema, and not a map of schemas or a constant. */
function isSchema(piece: unknown): piece is RawSchema {
  return typeof piece === 'boolean' || entries.has(piece as Keywords)
}

function addressesOf(address: string, base: string): string[] {
  return address === '' ? [base] : [base, ''].map((from) => resolveUri(from, address))
}

/** A part, and those that it leads to. */
export function usedBy(root: Part): Set<Part> {
  return closureOf([root], (part) => part.uses)
}
