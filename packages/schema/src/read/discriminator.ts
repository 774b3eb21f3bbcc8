import { schemaError } from './faults.js'
import { isKeywords, type Keywords, type RawSchema } from './keywords.js'
import { entryOf } from './library.js'
import { spellingsOf, stepsOf } from './pointer.js'
import type { Discriminator, Rule } from './rule.js'

/** Reads the `discriminator` beside a union. `rules` are those of its branches. */
export function discriminatorOf(
  union: Keywords,
  keyword: 'anyOf' | 'oneOf',
  rules: readonly Rule[],
): Discriminator | undefined {
  const { discriminator } = union
  if (discriminator === undefined) return undefined
  const { library, base, name, pointer } = entryOf(union)
  // Swagger 2 gave only the name of the member.
  const given = isKeywords(discriminator) ? discriminator : { propertyName: discriminator }
  const { propertyName: key, mapping = {} } = given as Keywords
  if (typeof key !== 'string' || !isKeywords(mapping)) {
    const at = { name, pointer: `${pointer}/discriminator` }
    throw schemaError(
      'ERR_SCHEMA_INVALID',
      at,
      'it must have a propertyName, and may have a mapping',
    )
  }

  const branches = union[keyword] as RawSchema[]
  const references = branches.map(referenceOf)
  const names = branches.map((branch, n) => nameOf(references[n], branch))
  const named = new Map<string, Rule>()
  for (const [n, each] of names.entries()) {
    // Two branches of one name cannot be told apart by it.
    if (each !== undefined && names.lastIndexOf(each) === names.indexOf(each))
      named.set(each, rules[n]!)
  }
  const targets = references.map((reference) => reference && library.find(reference, base))
  for (const [value, target] of Object.entries(mapping)) {
    const schema = library.find(`${target}`, base)
    let index = schema === undefined ? -1 : targets.indexOf(schema)
    if (index < 0) index = branches.indexOf(schema!)
    if (index < 0) index = names.indexOf(nameOf(`${target}`, false))
    if (index < 0) named.delete(value)
    else named.set(value, rules[index]!)
  }
  return { key, named }
}

/** OpenAPI 3.0 wraps a reference in `allOf` to put a keyword beside it. */
function referenceOf(branch: RawSchema): string | undefined {
  if (typeof branch === 'boolean') return undefined
  const [only, second] = (branch.allOf ?? []) as RawSchema[]
  return (branch.$ref as string | undefined) ?? (only && !second ? referenceOf(only) : undefined)
}

function nameOf(reference: string | undefined, branch: RawSchema): string | undefined {
  const { $id, title } = typeof branch === 'boolean' ? ({} as Keywords) : branch
  const id =
    reference ?? (`${$id}`.startsWith('embedded:') ? undefined : ($id as string | undefined))
  if (id === undefined) return title as string | undefined
  const last = stepsOf(`/${spellingsOf(id).at(-1)!.replace(/#$/, '').replace('#', '/')}`).at(-1)!
  return last.replace(/\.(?:json|ya?ml)$/, '')
}
