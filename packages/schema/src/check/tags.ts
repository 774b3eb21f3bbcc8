import { readProperty } from '@pooled-json/core/for-schemas'
import { memoized } from '../read/caches.js'
import { Type } from '../read/json-types.js'
import { flatten, partsOf, type Rule, type Union } from '../read/rule.js'
import { numericTypeOf } from './numeric.js'
import type { View } from './view.js'

// A tag is the value of one member that tells the branches of a union apart.

export interface Table {
  readonly key: string
  readonly tags: ReadonlyMap<unknown, Rule>
}

export type Claim = readonly [tag: unknown, branch: Rule]

/** A union's table: by its discriminator, or by a member for which each branch has its own constants. */
export const tableOf: (union: Union) => Table | undefined = memoized((union) => {
  if (union.discriminator !== undefined) {
    const { key } = union.discriminator
    const tagsIn = (branch: Rule): unknown[] => [
      ...(constantsOf(branch, key) ?? []),
      ...innerTagsOf(branch, key),
    ]
    const claims = union.branches.flatMap((branch) =>
      tagsIn(branch).map((tag): Claim => [tag, branch]),
    )
    return tableFrom(union, claims, (branch, rival) => branch === rival)
  }
  const branches = union.branches.filter(({ types }) => types & Type.OBJECT)
  for (const key of branches.slice(0, 1).flatMap(keysListedBy)) {
    if (!branches.every((branch) => constantsOf(branch, key))) continue
    const claims = branches.flatMap((branch) => claimsOf(branch, key))
    const tags = new Map(claims)
    if (tags.size === claims.length) return { key, tags }
  }
  return undefined
})

/** A discriminator's table. Its names come first. A constant goes to the branch that `beats` all rivals. */
export function tableFrom(
  union: Union,
  claims: readonly Claim[],
  beats: (branch: Rule, rival: Rule) => boolean,
): Table {
  const { key, named } = union.discriminator!
  const won = claims.filter(([tag, branch]) =>
    claims.every(([other, rival]) => other !== tag || beats(branch, rival)),
  )
  // A name in a mapping is always text, while the member may be a number or a boolean.
  const scalars = [...named]
    .filter(([name]) => /^(?:-?\d+|true|false)$/.test(name))
    .map(([name, branch]): Claim => [name === 'true' || (name !== 'false' && +name), branch])
  return { key, tags: new Map([...won, ...scalars, ...named]) }
}

/** The branch that an object's tag stands for. */
export function lookUp({ key, tags }: Table, view: View): Rule | undefined {
  // Most tags are plain, and need no view of their own.
  const plain = tags.get(readProperty(view.resolved as object, key))
  if (plain !== undefined) return plain
  const tag = view.member(key)?.value
  const isNumeric = view.numericStrings && typeof tag === 'string' && numericTypeOf(tag) !== 0
  return tags.get(tag) ?? (isNumeric ? tags.get(Number(tag)) : undefined)
}

export function tagsFor({ tags }: Table, isWanted: (branch: Rule) => boolean): unknown[] {
  return [...tags].filter(([, branch]) => isWanted(branch)).map(([tag]) => tag)
}

/** A branch may be a union of its own, on the same member. */
function innerTagsOf(branch: Rule, key: string): unknown[] {
  const choices = partsOf(branch).flatMap((rule) => rule.choices)
  return choices.flatMap((choice) => {
    if (choice.keyword === 'if') return []
    if (choice.discriminator?.key === key) return [...tableOf(choice)!.tags.keys()]
    return choice.branches.flatMap((inner) => constantsOf(inner, key) ?? [])
  })
}

export function claimsOf(branch: Rule, key: string): Claim[] {
  return [...new Set(constantsOf(branch, key))].map((tag) => [tag, branch])
}

/** The values that a branch allows for a member, if it allows only constants. */
export function constantsOf(branch: Rule, key: string): readonly unknown[] | undefined {
  const rules = [...flatten(partsOf(branch).flatMap((rule) => rule.properties.get(key) ?? []))]
  if (rules.some((rule) => rule.isNullable)) return undefined
  const lists = rules.flatMap((rule) => (rule.constants ? [rule.constants] : []))
  return lists[0]?.filter((constant) => lists.every((list) => list.includes(constant)))
}

export const keysListedBy: (branch: Rule) => string[] = memoized((branch) => [
  ...new Set(partsOf(branch).flatMap((rule) => [...rule.properties.keys()])),
])
