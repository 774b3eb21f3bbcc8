import type { Layout } from '@pooled-json/core/for-schemas'
import { closureOf } from '../read/closure.js'
import type { Location } from '../read/faults.js'
import type { Place } from '../write/place.js'
import { type Open, outcomesAt, placesIn } from './open-places.js'

/** Shared schemas can be reached in ever more ways. Past this many, each is followed only once. */
const MOST_REPEATS = 500

interface Visit {
  readonly place: Place
  readonly path: string
  readonly source: Location
  readonly outer?: { readonly layout: Layout; readonly visit: Visit }
}

/** Makes the search for some responses. It enters only those places that lead to an open one. */
export function searchAmong(
  roots: readonly Place[],
): (root: Place, at: Location) => Generator<Open> {
  const inner = (place: Place): Place[] =>
    outcomesAt(place).flatMap(({ layout }) =>
      layout ? placesIn(layout).map(([, each]) => each) : [],
    )
  const all = closureOf(roots, inner)
  const holders = new Map([...all].map((place) => [place, [] as Place[]]))
  for (const place of all) for (const each of inner(place)) holders.get(each)!.push(place)
  const open = [...all].filter((place) => outcomesAt(place).some(({ opens }) => opens.length > 0))
  const leading = closureOf(open, (place) => holders.get(place)!)

  return function* search(root: Place, at: Location): Generator<Open> {
    const seen = new Set<Place | Layout>()
    let repeats = 0
    const queue: Visit[] = [{ place: root, path: '', source: at }]
    for (const visit of queue) {
      const isRepeat = seen.has(visit.place)
      for (const { layout, opens, source = visit.source } of outcomesAt(visit.place)) {
        // A schema that holds itself is reported where it first stands.
        if (layout && seen.has(layout) && isInside(visit, layout)) continue
        for (const each of opens)
          yield { ...each, path: visit.path + each.path, source: each.source ?? source }
        if (layout === undefined || (isRepeat && repeats++ >= MOST_REPEATS)) continue
        seen.add(layout).add(visit.place)
        for (const [step, place] of placesIn(layout)) {
          if (leading.has(place))
            queue.push({ place, path: visit.path + step, source, outer: { layout, visit } })
        }
      }
    }
  }
}

function isInside(visit: Visit, layout: Layout): boolean {
  for (let { outer } = visit; outer; outer = outer.visit.outer)
    if (outer.layout === layout) return true
  return false
}
