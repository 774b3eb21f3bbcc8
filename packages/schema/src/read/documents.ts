import { schemaError } from './faults.js'
import { Library } from './library.js'
import { Linker } from './link.js'
import type { Rule } from './rule.js'
import { snapshot } from './snapshot.js'
import { checkIsNoShorthand } from './syntax.js'
import { WeakCache } from './weak-cache.js'

/** Schemas that a `$ref` can name: by their keys here, and by their `$id`. */
export type NamedSchemas = Readonly<Record<string, unknown>> | readonly unknown[]

/** A schema and those that it may refer to, as JSON text. */
export interface Documents {
  readonly root: string
  readonly named: readonly (readonly [name: string, text: string])[]
}

/** Routes that are given equal `schemas` share their rules, and so their compiled writers. */
const libraries = new WeakCache<Library>()

export function takeDocuments(schema: unknown, schemas: NamedSchemas = {}): Documents {
  const named = Object.entries(schemas).map(([key, other]): [string, string] => {
    const text = snapshot(other, key)
    const name: unknown = Array.isArray(schemas) ? JSON.parse(text)?.$id : key
    if (typeof name === 'string' && name !== '') return [name, text]
    throw schemaError(
      'ERR_SCHEMA_INVALID',
      { name: `schemas[${key}]`, pointer: '' },
      'it has no $id',
    )
  })
  return { root: snapshot(schema, ''), named }
}

export function readRules({ root, named }: Documents): Rule {
  const key = JSON.stringify(named)
  let shared = libraries.get(key)
  if (shared === undefined) {
    shared = new Library(undefined)
    for (const [name, text] of named) shared.add(name, text)
    libraries.set(key, shared)
  }
  checkIsNoShorthand(JSON.parse(root))
  return new Linker().link(new Library(shared).add('', root))
}
