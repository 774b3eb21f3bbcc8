import { isDeepStrictEqual } from 'node:util'
import type { PooledJsonError } from '@pooled-json/core'
import { WeakCache } from './caches.js'
import { invalid, TOP } from './faults.js'
import { isKeywords, type RawSchema } from './keywords.js'
import { Library, type Part, usedBy } from './library.js'
import { Linker } from './link.js'
import { follow } from './pointer.js'
import type { Rule } from './rule.js'
import { snapshot } from './snapshot.js'

/** Schemas that a `$ref` can name: by their keys here, and by their `$id`. */
export type NamedSchemas = Readonly<Record<string, unknown>> | readonly unknown[]

/** One of the caller's schemas, and the copy of its keywords. */
export interface Document {
  readonly name: string
  readonly source: unknown
  readonly schema: RawSchema
}

/** A schema that has been read. */
export interface Reading {
  readonly rule: Rule
  readonly root: Part
  /** The copies of the named schemas. */
  readonly named: readonly Document[]
}

/** Routes that are given equal `schemas` share their rules, and so what the walker learns of them. */
const libraries = new WeakCache<Library>()

export function takeNamed(schemas: NamedSchemas = {}): Document[] {
  const sourcesByName = new Map<string, unknown>()
  return Object.entries(schemas).map(([key, source]): Document => {
    const schema = snapshot(source, { name: key, pointer: '' })
    const name: unknown = Array.isArray(schemas) ? isKeywords(schema) && schema.$id : key
    const at = { name: `schemas[${key}]`, pointer: '' }
    if (typeof name !== 'string' || name === '') {
      throw invalid(at, 'it has no $id')
    }
    if (sourcesByName.has(name) && !isDeepStrictEqual(sourcesByName.get(name), source)) {
      throw invalid(at, `another schema is named ${JSON.stringify(name)}`)
    }
    sourcesByName.set(name, source)
    return { name, source, schema }
  })
}

/** The options that bear on how a schema is read. */
export interface ReadOptions {
  readonly schemas?: NamedSchemas | undefined
  readonly coerce?: boolean | undefined
  readonly validate?: unknown
}

/** Whether keywords may pass that only fast-json-stringify will meet. */
export function isLenient({ coerce, validate }: ReadOptions): boolean {
  return coerce === true && !validate
}

export function readSchema(source: unknown, options: ReadOptions): Reading {
  // fast-json-stringify is given the documents themselves, and shares nothing.
  const shared = options.coerce ? undefined : readSharing(source, takeNamed(options.schemas))
  return shared ?? readAlone(source, takeNamed(options.schemas), isLenient(options))
}

/**
 * Reads a schema on top of a library that other routes use too. Gives `undefined` if that cannot
 * serve: the named schemas refer back to this one, or the caller has changed them since.
 */
function readSharing(source: unknown, named: Document[]): Reading | undefined {
  const schema = snapshot(source, TOP)
  const key = JSON.stringify(named.map((each) => [each.name, each.schema]))
  // What the root holds besides its keywords, such as `components`, is shared too.
  const documents = [...named, { name: '', source, schema: Object.create(null) }]
  const shared = libraries.get(key) ?? libraries.set(key, libraryOf(documents))
  for (const document of documents) shared.sources.set(document.name, document.source)
  try {
    const root = new Library(shared).add('', schema)
    const rule = new Linker({ sharesAll: true }).link(schema)
    const parts = [...usedBy(root)]
    const refersBack = parts.some((part) => part !== root && part.name + part.pointer === '')
    if (!refersBack && parts.every((part) => isUnchanged(part, shared)))
      return { rule, root, named }
  } catch (error) {
    // Reading it alone tells whether the fault is the schema's own.
    if (!(error as PooledJsonError).code?.startsWith('ERR_SCHEMA_')) throw error
  } finally {
    shared.sources.clear()
  }
  libraries.delete(key)
  return undefined
}

function readAlone(source: unknown, named: Document[], lenient: boolean): Reading {
  const schema = snapshot(source, TOP)
  const $id = isKeywords(schema) ? schema.$id : undefined
  const isNamed = named.some(({ name }) => name === $id)
  // A copy of the root among the named schemas stands under its own name.
  const library = libraryOf(named)
  const own = isNamed ? new Library(library) : library
  own.sources.set('', source)
  try {
    const root = own.add('', schema)
    return { rule: new Linker({ isLenient: lenient }).link(schema), root, named }
  } finally {
    library.sources.clear()
    own.sources.clear()
  }
}

export function libraryOf(documents: readonly Document[]): Library {
  const library = new Library(undefined)
  for (const { name, source, schema } of documents) {
    library.add(name, schema, source)
    library.sources.set(name, source)
  }
  return library
}

/**
 * A document's keywords are part of the library's key, so only its other parts need this. A parent with
 * a discriminator may have gained an heir, which would not show in it.
 */
function isUnchanged(part: Part, library: Library): boolean {
  if (part.pointer === '') return true
  const now = snapshot(follow(library.sources.get(part.name), part.pointer), part)
  const text = JSON.stringify(now)
  return text === JSON.stringify(part.schema) && !text.includes('"discriminator"')
}
