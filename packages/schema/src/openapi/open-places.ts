import { type Layout, pointerStep } from '@pooled-json/core/for-schemas'
import { memoized } from '../read/caches.js'
import { closureOf } from '../read/closure.js'
import type { Location } from '../read/faults.js'
import { entryOf } from '../read/library.js'
import { isHidden, reaching } from '../read/properties.js'
import type { Rule } from '../read/rule.js'
import { declares } from '../write/free-form.js'
import { ListLayout } from '../write/list-layout.js'
import { ObjectLayout } from '../write/object-layout.js'
import { type Outcome, outcomesOf } from '../write/outcomes.js'
import type { Place } from '../write/place.js'

// Tells of one place how a member that no schema names can get out there.

export interface Open {
  readonly reason: 'freeForm' | 'noType' | 'additionalProperties' | 'mapInUnion'
  readonly path: string
  /** The schema to change. `true` has no place, so for it that is the one around it. */
  readonly source: Location | undefined
}

const plainOutcomesAt = memoized((place: Place): Outcome[] =>
  [false, true].flatMap((isList) => {
    const site = place.siteOf(isList)
    return site === undefined ? [] : [...outcomesOf(site)]
  }),
)

interface Judged extends Pick<Outcome, 'layout'>, Pick<Open, 'source'> {
  readonly opens: readonly Open[]
}

export const outcomesAt: (place: Place) => Judged[] = memoized((place) =>
  plainOutcomesAt(place).map((outcome) => {
    const { layout, applying, isContested } = outcome
    const rivals = isContested && applying.some(holdsMap) ? plainOutcomesAt(place) : []
    const maps = rivals.flatMap((rival) => mapsAgainst(layout, rival.layout))
    return { layout, opens: [...opensOf(outcome), ...maps], source: sourceOf(applying) }
  }),
)

function opensOf({ layout, applying }: Outcome): Open[] {
  if (layout instanceof ListLayout) return []
  if (layout instanceof ObjectLayout && !layout.isFreeForm) {
    const open = extrasOf(layout).filter(({ place }) => !place.isDeclared)
    return open.map(({ source }) => ({ reason: 'additionalProperties', path: '', source }))
  }
  const untyped = applying.filter((rule) => declares(rule, true) !== declares(rule, false))
  const lacksType = untyped.length > 0 && !applying.some(({ keywords }) => 'type' in keywords)
  return [{ reason: lacksType ? 'noType' : 'freeForm', path: '', source: undefined }]
}

function sourceOf(rules: readonly Rule[]): Location | undefined {
  return rules.map(({ keywords }) => entryOf(keywords)).findLast(Boolean)
}

/** The places of an object's members that are not listed: one for each pattern, and one for all others. */
const extrasOf = memoized((layout: ObjectLayout) => {
  const patterns = layout.rules.flatMap((holder) =>
    [...holder.patterns.values()].map(({ rule }) => ({ rules: [rule], holders: [holder] })),
  )
  const others = {
    rules: layout.others,
    holders: layout.rules.filter(({ additional }) => additional),
  }
  return [...patterns, others]
    .filter(({ rules }) => rules.length > 0 && !rules.some(isHidden))
    .map(({ rules, holders }) => ({
      rules,
      place: layout.makePlace(rules, 'optional') as Place,
      source: sourceOf(holders),
    }))
})

/** The places inside a container, each with its step. */
export const placesIn: (layout: Layout) => (readonly [string, Place])[] = memoized((layout) => {
  if (layout instanceof ListLayout) {
    const { places, mostItems } = layout
    const stepTo = (n: number): string => (n < places.length - 1 ? `/${n}` : '/*')
    return places.slice(0, mostItems).map((place, n) => [stepTo(n), place as Place])
  }
  const record = layout as ObjectLayout
  return [
    ...[...record.listed].map(([key, place]) => [pointerStep(key), place as Place] as const),
    ...extrasOf(record).flatMap(({ place }) => (place.isDeclared ? [['/*', place] as const] : [])),
  ]
})

const holdsMap = reaching(
  ({ additional, patterns }) => patterns.size > 0 || additional?.isNever === false,
)

type Pair = readonly [mine: Layout | undefined, theirs: Layout | undefined, path: string]

/** The maps in one branch that would keep what a record in the same place of another strips. */
function mapsAgainst(first: Layout | undefined, second: Layout | undefined): Open[] {
  const seen = new Map<Layout, Set<Layout>>()
  const pairs = closureOf<Pair>([[first, second, '']], function* next([mine, theirs, path]) {
    if (!mine || !theirs || mine === theirs || seen.get(mine)?.has(theirs)) return
    seen.set(mine, (seen.get(mine) ?? new Set<Layout>()).add(theirs))
    for (const [step, place] of placesIn(mine)) {
      const same = placesIn(theirs).filter(
        ([other]) => other === step || [other, step].includes('/*'),
      )
      for (const rival of same.flatMap(([, other]) => plainOutcomesAt(other))) {
        for (const { layout } of plainOutcomesAt(place)) yield [layout, rival.layout, path + step]
      }
    }
  })
  return [...pairs].flatMap(([mine, theirs, path]): Open[] => {
    const isRecord =
      theirs instanceof ObjectLayout && !theirs.isFreeForm && theirs.others.length === 0
    if (!isRecord || !(mine instanceof ObjectLayout)) return []
    const isShared = (rule: Rule): boolean =>
      extrasOf(theirs).some(({ rules }) => rules.includes(rule))
    const maps = extrasOf(mine).filter(({ rules }) => !rules.every(isShared))
    return maps.map(({ source }) => ({ reason: 'mapInUnion', path, source }))
  })
}
