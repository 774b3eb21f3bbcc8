import { descendsFromAll, heirNamed, heirsAmong, namedBranch } from '../check/heirs.js'
import { type Table, tableOf } from '../check/tags.js'
import type { View } from '../check/view.js'
import { Type } from '../read/json-types.js'
import { ALWAYS, type Choice, type Rule } from '../read/rule.js'

/** A choice that is still to be made for an object, or for a list. */
export interface Fork {
  readonly choice: Choice
  /** All that it can lead to. */
  readonly branches: readonly Rule[]
  /** A union's own table of tags. */
  readonly table?: Table | undefined
  /** The branch that a value names, without a test. */
  named(view: View): Rule | undefined
  /** Those among which a value that names none must find one that fits. */
  readonly rivals: readonly Rule[]
}

/** Unions and conditions come first, and then the families of parents that have a discriminator. */
export function* forksOf(
  applying: ReadonlySet<Rule>,
  made: ReadonlySet<unknown>,
  type: number,
): Generator<Fork> {
  for (const choice of [...applying].flatMap((rule) => rule.choices)) {
    if (made.has(choice)) continue
    const branches = choice.branches.filter((branch) => branch.types & type)
    const union = choice.keyword !== 'if' && type === Type.OBJECT ? choice : undefined
    const named = (view: View): Rule | undefined => union && namedBranch(union, view)
    yield { choice, branches, table: union && tableOf(union), named, rivals: branches }
  }
  for (const parent of type === Type.OBJECT ? applying : []) {
    if (parent.heirs !== undefined && !made.has(parent.heirs)) yield amongHeirs(parent, applying)
  }
}

/** A value may be any heir of what applies already. `ALWAYS` stands for one that names none of them. */
function amongHeirs(parent: Rule, applying: ReadonlySet<Rule>): Fork {
  const choice = parent.heirs!
  const settled = heirsAmong(parent, applying)
  const further = choice.branches.filter(
    (heir) => heir.types & Type.OBJECT && descendsFromAll(heir, settled) && !applying.has(heir),
  )
  const rivals = settled.length > 0 ? [] : parent.listedHeirs
  function named(view: View): Rule | undefined {
    const heir = heirNamed(parent, view)
    if (heir !== undefined && descendsFromAll(heir, settled)) return heir
    return rivals.length > 0 ? namedBranch(choice, view) : ALWAYS
  }
  return { choice, branches: rivals.length > 0 ? further : [ALWAYS, ...further], named, rivals }
}
