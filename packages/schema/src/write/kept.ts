import type { Guide, Layout } from '@pooled-json/core/for-schemas'
import type { Amount } from '../check/branch.js'
import type { View } from '../check/view.js'
import { ObjectLayout } from './object-layout.js'
import type { Viewing } from './presence.js'

/** How much of a container a layout keeps. */
export function countKept(layout: Layout | undefined, view: View): Amount {
  const known = view.recall<Amount>(layout)
  if (known !== undefined) return known
  const container = view.value as object
  const isList = Array.isArray(container)
  const keys = isList
    ? view.keys().slice(0, layout?.mostItems)
    : (layout?.keys(container) ?? view.keys())
  let all = 0
  let listed = 0
  for (const key of keys) {
    const member = view.member(key)
    if (member === undefined) continue
    const inner = member.isContainer
      ? countKept(layoutAt(layout?.guideFor(key), member), member)
      : NOTHING
    all += 1 + inner.all
    listed += inner.listed + Number(layout instanceof ObjectLayout && layout.listed.has(`${key}`))
  }
  return view.note(layout, { all, listed })
}

const NOTHING: Amount = { all: 0, listed: 0 }

function layoutAt(guide: Guide | Viewing | undefined, view: View): Layout | undefined {
  const isList = Array.isArray(view.value)
  return guide && 'layoutOf' in guide
    ? guide.layoutOf(view, isList)
    : guide?.enter(view.value as object, isList)
}
