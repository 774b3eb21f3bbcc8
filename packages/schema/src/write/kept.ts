import type { Layout } from '@pooled-json/core/for-schemas'
import type { View } from '../check/view.js'

/** Unions that nest would else count the same part once for each way that leads to it. */
const counts = new WeakMap<View, Map<Layout | undefined, number>>()

/** How many members and items of a container a layout keeps, at any depth. */
export function countKept(layout: Layout | undefined, view: View): number {
  const known = counts.get(view) ?? new Map<Layout | undefined, number>()
  counts.set(view, known)
  if (known.has(layout)) return known.get(layout)!
  const container = view.value as object
  const keys = Array.isArray(container)
    ? container.keys()
    : (layout?.keys(container) ?? view.keys())
  let count = 0
  for (const key of keys) {
    const member = view.member(`${key}`)
    if (member === undefined) continue
    count++
    const { value } = member
    if (typeof value !== 'object' || value === null) continue
    count += countKept(layout?.member(key)?.enter(value, Array.isArray(value)), member)
  }
  known.set(layout, count)
  return count
}
