import { pointerStep } from '@pooled-json/core/for-schemas'
import type { View } from '../check/view.js'
import { typeOf } from '../read/json-types.js'
import { rulesOfProperty } from '../read/properties.js'
import { type Rule, withBranches } from '../read/rule.js'
import { type Report, stepFor } from './findings.js'

/** Reports how the data that another library has `sent` differs from what it was `given`. */
export function compare(
  given: View | undefined,
  sent: unknown,
  rules: Rule[],
  report: Report,
  path = '',
): void {
  if (given === undefined || sent === undefined) {
    if (given !== sent) report({ kind: given === undefined ? 'added' : 'stripped', path })
  } else if (given.isContainer && typeOf(given.value) === typeOf(sent)) {
    const all = [...new Set(rules.flatMap(withBranches))]
    const members = new Map<string | number, unknown>(
      Array.isArray(sent) ? sent.entries() : Object.entries(sent as object),
    )
    const written = new Set(given.keys())
    for (const key of new Set([...written, ...members.keys()])) {
      const member = written.has(key) ? given.member(key) : undefined
      compare(
        member,
        members.get(key),
        rulesOfProperty(all, key),
        report,
        path + stepUnder(all, key),
      )
    }
  } else if (given.isContainer || JSON.stringify(given.value) !== JSON.stringify(sent)) {
    report({ kind: 'changed', path })
  }
}

/** Indexes and the keys of a map are data, whatever they look like. */
function stepUnder(rules: readonly Rule[], key: string | number): string {
  if (rules.some(({ properties }) => properties.has(key as string))) return pointerStep(key)
  return typeof key === 'number' || rulesOfProperty(rules, key).some(({ isNever }) => !isNever)
    ? '/*'
    : stepFor(key)
}
