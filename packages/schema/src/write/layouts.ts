import type { Layout } from '@pooled-json/core/for-schemas'
import { WeakCache } from '../read/caches.js'
import { Type } from '../read/json-types.js'
import { ALWAYS, type Rule, standIn } from '../read/rule.js'
import { addedRules, declares, keepsAll } from './free-form.js'
import { ListLayout } from './list-layout.js'
import { ObjectLayout } from './object-layout.js'
import type { Site } from './presence.js'

/** By the rules that they follow, so that a shared `$ref` is one layout for all routes. */
const layouts = new WeakCache<Layout>()

const EVERYTHING = standIn({ additional: ALWAYS, rest: ALWAYS })

/** The layout under the rules that apply once all choices are made. `undefined` keeps everything. */
export function layoutFor(
  applying: readonly Rule[],
  site: Site,
  isKept: boolean,
): Layout | undefined {
  const { makePlace, isFullest, numericStrings } = site.manner
  const isList = site.type === Type.ARRAY
  const shapes = (rule: Rule): boolean =>
    declares(rule, isList) || (!isList && rule.required.length > 0)
  const rules = [...applying.filter(shapes), ...addedRules(applying, site)]
  const hidingRules = applying.filter(({ hidesFor }) => hidesFor).sort((a, b) => a.id - b.id)
  if (hidingRules.length === 0 && rules.every((rule) => keepsAll(rule, isList))) return undefined
  if (hidingRules.length > 0 && !rules.some((rule) => declares(rule, isList)))
    rules.push(EVERYTHING)
  rules.push(...hidingRules)
  const make = (): Layout =>
    isList ? new ListLayout(rules, makePlace) : new ObjectLayout(rules, makePlace, isKept)
  const key = `${site.type}:${isFullest}:${numericStrings}:${rules.map((rule) => rule.id)}`
  return layouts.get(key) ?? (isKept ? layouts.set(key, make()) : make())
}
