import { below, invalid } from './faults.js'
import { isKeywords, type Keywords, type RawSchema } from './keywords.js'
import { entryOf } from './library.js'
import { spellingsOf, stepsOf } from './pointer.js'
import type { Discriminator, Rule } from './rule.js'

/** Reads a schema's `discriminator`. `rules` are those of `branches`, of which some have a name given. */
export function discriminatorOf(
  union: Keywords,
  branches: readonly RawSchema[],
  rules: readonly Rule[],
  givenNames: readonly (string | undefined)[] = [],
): Discriminator | undefined {
  const { discriminator } = union
  if (discriminator === undefined) return undefined
  const { library, base } = entryOf(union)
  // Swagger 2 gave only the name of the member.
  const given = isKeywords(discriminator) ? discriminator : { propertyName: discriminator }
  const { propertyName: key, mapping = {}, defaultMapping } = given as Keywords
  if (typeof key !== 'string' || !isKeywords(mapping)) {
    const at = below(entryOf(union), 'discriminator')
    throw invalid(at, 'it must have a propertyName, and may have a mapping')
  }

  const references = branches.map((branch, n) => (givenNames[n] ? undefined : referenceOf(branch)))
  const names = branches.map((branch, n) => givenNames[n] ?? nameOf(references[n], branch))
  const named = new Map<string, Rule>()
  for (const [n, each] of names.entries()) {
    // Two branches of one name cannot be told apart by it.
    if (each !== undefined && names.lastIndexOf(each) === names.indexOf(each))
      named.set(each, rules[n]!)
  }
  const targets = references.map((reference) => reference && library.find(reference, base))
  function branchAt(target: unknown): Rule | undefined {
    const schema = library.find(`${target}`, base)
    let index = branches.indexOf(schema!)
    if (index < 0 && schema !== undefined) index = targets.indexOf(schema)
    return rules[index < 0 ? names.indexOf(nameOf(`${target}`, false)) : index]
  }
  for (const [value, target] of Object.entries(mapping)) {
    const branch = branchAt(target)
    if (branch === undefined) named.delete(value)
    else named.set(value, branch)
  }
  return {
    key,
    named,
    fallback: defaultMapping === undefined ? undefined : branchAt(defaultMapping),
  }
}

/** The schemas that a discriminator's mappings lead to. */
export function mappedBy(parent: Keywords): Keywords[] {
  const { mapping, defaultMapping } = Object(parent.discriminator) as Keywords
  const { library, base } = entryOf(parent)
  const targets = [...Object.values(mapping ?? {}), defaultMapping].filter(
    (each) => typeof each === 'string',
  )
  const find = (target: string): unknown =>
    library.find(target, base) ?? library.find(`#/components/schemas/${target}`, base)
  return targets.map(find).filter(isKeywords)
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
