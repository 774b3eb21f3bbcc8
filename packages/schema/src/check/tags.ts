import { flatten, type Rule, type Union } from '../read/rule.js'

// A tag is the value of one member that tells the branches of a union apart.

export type Tags = ReadonlyMap<unknown, Rule>

const tagsByUnion = new WeakMap<Union, Tags>()

/** The branches of a union that has a discriminator, by each value that stands for one. */
export function tagsOf(union: Union): Tags {
  let tags = tagsByUnion.get(union)
  if (tags === undefined) {
    const { key } = union.discriminator!
    const claims = union.branches.flatMap((branch) =>
      [...(constantsOf(branch, key) ?? []), ...innerTagsOf(branch, key)].map(
        (tag) => [tag, branch] as const,
      ),
    )
    const isUnique = ([tag, branch]: (typeof claims)[number]): boolean =>
      claims.every(([other, rival]) => other !== tag || rival === branch)
    tags = new Map([...claims.filter(isUnique), ...namedTagsOf(union)])
    tagsByUnion.set(union, tags)
  }
  return tags
}

/** A name in a mapping is always text, while the member may be a number or a boolean. */
export function namedTagsOf(union: Union): (readonly [unknown, Rule])[] {
  const named = [...union.discriminator!.named]
  const scalars = named
    .filter(([name]) => /^(?:-?\d+|true|false)$/.test(name))
    .map(([name, branch]) => [name === 'true' || (name !== 'false' && +name), branch] as const)
  return [...scalars, ...named]
}

/** A branch may be a union of its own, on the same member. */
function innerTagsOf(branch: Rule, key: string): unknown[] {
  const choices = [...flatten([branch])].flatMap((rule) => rule.choices)
  return choices.flatMap((choice) => {
    if (choice.keyword === 'if') return []
    if (choice.discriminator?.key === key) return [...tagsOf(choice).keys()]
    return choice.branches.flatMap((inner) => constantsOf(inner, key) ?? [])
  })
}

/** The values that a branch allows for a member, if it allows only constants. */
export function constantsOf(branch: Rule, key: string): readonly unknown[] | undefined {
  const members = [...flatten([branch])].flatMap((rule) => rule.properties.get(key) ?? [])
  const rules = [...flatten(members)]
  if (rules.some((rule) => rule.keywords.nullable === true)) return undefined
  const lists = rules.flatMap((rule) => (rule.constants ? [rule.constants] : []))
  return lists[0]?.filter((constant) => lists.every((list) => list.includes(constant)))
}

/** The branches by the value of `key`, if each allows only constants there that no other does. */
export function constantTags(branches: readonly Rule[], key: string): Tags | undefined {
  const table = new Map<unknown, Rule>()
  for (const branch of branches) {
    const tags = constantsOf(branch, key)
    if (tags === undefined || tags.some((tag) => table.has(tag))) return undefined
    for (const tag of tags) table.set(tag, branch)
  }
  return table
}
