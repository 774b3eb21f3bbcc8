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
  const parsed = JSON.parse(root)
  checkIsNoShorthand(parsed)
  const all = refersBack(named, parsed?.$id) ? [...named, [parsed.$id, root] as const] : named
  const key = JSON.stringify(all)
  let shared = libraries.get(key)
  if (shared === undefined) {
    shared = new Library(undefined)
    for (const [name, text] of all) shared.add(name, text)
    libraries.set(key, shared)
  }
  return new Linker().link(new Library(shared).add('', root))
}

/** Whether the named schemas may refer to the one being compiled, and do not include it. */
function refersBack(named: Documents['named'], id: unknown): boolean {
  if (typeof id !== 'string' || id.startsWith('#')) return false
  const isIncluded = named.some(
    ([name, text]) => name === id || text.includes(`"$id":${JSON.stringify(id)}`),
  )
  const lastStep = id.replace(/#$/, '').split('/').at(-1)!
  return !isIncluded && named.some(([, text]) => text.includes(lastStep))
}
