import type { Layout } from '@pooled-json/core/for-schemas'
import { flatten, partsOf, type Rule } from '../read/rule.js'
import { type Fork, forksOf } from './forks.js'
import { lacksType } from './free-form.js'
import { layoutFor } from './layouts.js'
import type { Site } from './presence.js'

/** One way in which a container may be written. */
export interface Outcome {
  /** `undefined` keeps it all. */
  readonly layout: Layout | undefined
  readonly applying: readonly Rule[]
  /** Whether no tag keeps a value that is meant for another branch from getting here. */
  readonly isContested: boolean
}

/**
 * Takes each branch of each choice by itself. A further branch could only close what one leaves open,
 * so their combinations show nothing new. Constants let nothing else through, and are left out.
 */
export function* outcomesOf(
  site: Site,
  rules: ReadonlySet<Rule> = flatten(site.rules),
  made: ReadonlySet<unknown> = new Set(),
  isContested = false,
): Generator<Outcome> {
  const applying = [...rules]
  if (applying.some(({ constants }) => constants)) return
  const forks = [...forksOf(rules, made, site.type)]
  // The items of such a list are written as the object would be, which has outcomes of its own.
  if (forks.length === 0 && !lacksType(applying, site)) {
    yield { layout: layoutFor(applying, site, true), applying, isContested }
  }
  const decided = new Set([...made, ...forks.map(({ choice }) => choice)])
  for (const fork of forks) {
    const isOpen = isContested || (fork.rivals.length > 1 && !isTagged(fork, applying))
    for (const branch of fork.branches)
      yield* outcomesOf(site, flatten([branch], new Set(rules)), decided, isOpen)
  }
}

function isTagged({ table, rivals }: Fork, applying: readonly Rule[]): boolean {
  if (table === undefined) return false
  const requiresKey = (rules: readonly Rule[]): boolean =>
    rules.some(({ required }) => required.includes(table.key))
  return requiresKey(applying) || rivals.every((rival) => requiresKey(partsOf(rival)))
}
