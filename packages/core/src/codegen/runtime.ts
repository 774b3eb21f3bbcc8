import { writeValue } from '../write/generic.js'
import type { Guide, Layout } from '../write/guide.js'
import type { Output } from '../write/output.js'
import { settle } from '../write/resolve.js'
import { writeKeyAndColon } from '../write/string.js'

// What generated code calls when it leaves its fast paths.

/** What `writeUnexpected` returns for a member that JSON leaves out. */
export const OMITTED = -1
export const FIELDS_PER_MASK = 30

/** Hands one member to the generic writer. It was read once, and is not read again. */
export function writeUnexpected(
  out: Output,
  holder: object,
  key: string | number,
  original: unknown,
  converted: unknown,
  guide: Guide | undefined,
  separator: number,
  start: number,
  depth: number,
): number {
  const value = settle(out.settings, holder, key, original, converted, guide)
  if (value === undefined && typeof key === 'string') return OMITTED
  out.nesting.ancestors[depth] = holder
  const pos = out.reserve(start, 0)
  out.view.setUint8(pos, separator)
  const afterKey = typeof key === 'string' ? writeKeyAndColon(out, key, pos + 1) : pos + 1
  return writeValue(out, value, guide, afterKey, depth + 1)
}

/** Parks a record that stopped at field `index`. `masks` has a bit for each field that it lacks. */
export function parkRecord(
  out: Output,
  record: object,
  depth: number,
  layout: Layout,
  fieldKeys: readonly string[],
  masks: readonly number[],
  index: number,
): void {
  const has = (_: string, field: number): boolean =>
    masks.length === 0 ||
    (masks[Math.floor(field / FIELDS_PER_MASK)]! & (1 << (field % FIELDS_PER_MASK))) === 0
  const keys = fieldKeys.filter(has)
  out.nesting.park(record, depth, layout, keys, keys.length, keys.indexOf(fieldKeys[index]!))
}
