import { pointerStep } from '@pooled-json/core/for-schemas'
import { memoized } from './caches.js'
import { closureOf } from './closure.js'
import { isKeywords, type Keywords, type RawSchema } from './keywords.js'
import { entryOf, type Library } from './library.js'

// OpenAPI's inheritance: a parent has a `discriminator`, and its children name it in `allOf`.

/** A schema that inherits, and the name under which it stands. */
export interface Heir {
  readonly schema: Keywords
  readonly name: string
}

const FOLDER = /^(.*\/(?:schemas|\$defs|definitions))\/[^/]+$/
const COMPONENTS = '/components/schemas'

/** By library and folder: the heirs of each schema. A folder is searched once. */
const indexesOf = memoized((_library: Library) => new Map<string, Map<Keywords, Heir[]>>())

/** The schemas beside a parent, or among the document's components, that inherit from it at any depth. */
export function heirsOf(parent: Keywords): Heir[] {
  const { library, name, pointer } = entryOf(parent)
  const beside = FOLDER.exec(pointer)?.[1]
  const folders = new Set([`#${COMPONENTS}`, `${name}#${beside ?? COMPONENTS}`])
  return [...folders].flatMap((folder) => indexOf(library, folder).get(parent) ?? [])
}

/** A schema, and all that `$ref` and `allOf` apply with it. */
export function lineageOf(schema: RawSchema): Set<RawSchema> {
  return closureOf([schema], (each): RawSchema[] => {
    if (typeof each === 'boolean') return []
    const { library, base } = entryOf(each)
    const target = typeof each.$ref === 'string' ? library.find(each.$ref, base) : undefined
    return [target ?? true, ...((each.allOf ?? []) as RawSchema[])]
  })
}

/** A bare reference is only another name for its target. */
export function isDefinition(schema: RawSchema): boolean {
  return isKeywords(schema) && (schema.$ref === undefined || Object.keys(schema).length > 1)
}

function indexOf(library: Library, folder: string): Map<Keywords, Heir[]> {
  const byFolder = indexesOf(library)
  if (byFolder.has(folder)) return byFolder.get(folder)!
  const index = new Map<Keywords, Heir[]>()
  byFolder.set(folder, index)
  for (const name of library.keysAt(folder)) {
    try {
      const found = library.find(folder + pointerStep(name), '')
      const lineage = [...lineageOf(found ?? true)].filter(isKeywords)
      const schema = lineage.find(isDefinition)!
      for (const parent of lineage.filter((each) => each !== schema && 'discriminator' in each)) {
        index.set(parent, [...(index.get(parent) ?? []), { schema, name }])
      }
    } catch {
      // A faulty schema that nothing uses does no harm.
    }
  }
  return index
}
