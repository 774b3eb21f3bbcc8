import {
  COMPILED,
  type Engine,
  fixedChooser,
  GENERIC_OPTIONS,
  reformats,
  type Settings,
  writerEngine,
} from '@pooled-json/core/internal'
import type { Rule } from '../read/rule.js'
import { Place } from '../write/place.js'

/** The default mode: core's writers, guided by the schema. */
export function strictEngine(rule: Rule): (settings: Settings) => Engine {
  const place = new Place([rule], 'optional')
  return (settings) =>
    writerEngine(settings, fixedChooser(place, reformats(settings) ? GENERIC_OPTIONS : COMPILED))
}
