import { type Guide, type Layout, resolveProperty } from '@pooled-json/core/for-schemas'
import { noBranchFault } from '../check/branch.js'

// Where only a schema's library can tell which members are kept, it parses the container, and the
// result serves as the layout. The values that are written are still the caller's own.

/** The identity of all layouts under a recursive schema. */
const RECURSIVE = {}

/**
 * The layout that keeps of a container what its parsed form has.
 *
 * @param isRecursive Whether the schema is. Zod may then have cut a cycle short, so any container
 * that comes inside itself counts as one.
 */
export function layoutLike(
  parsed: unknown,
  container: object,
  isRecursive: boolean,
): Layout | undefined {
  if (parsed === container) return undefined
  if (typeof parsed !== 'object' || parsed === null) throw noBranchFault('its schema transforms it')
  const members = parsed as Record<string | number, unknown>
  return {
    isFixed: false,
    identity: isRecursive ? RECURSIVE : parsed,
    learned: undefined,
    keys: (): readonly string[] => Object.keys(parsed),
    guideFor: (key: string | number): Guide => guideLike(members[key], key, isRecursive),
  }
}

function guideLike(parsed: unknown, key: string | number, isRecursive: boolean): Guide {
  /** What is written if the value is the parsed one: a default, or a part that the library kept whole. */
  let whole: unknown
  return {
    takes: 0,
    isDeclared: true,
    takesBigInt: true,
    accept(value: unknown, original: unknown): unknown {
      if (original !== undefined && original !== parsed) return value
      whole = original === undefined ? resolveProperty(parsed, `${key}`) : value
      return whole
    },
    enter: (container: object): Layout | undefined =>
      container === whole ? undefined : layoutLike(parsed, container, isRecursive),
  }
}
