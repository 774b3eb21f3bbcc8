import { CAN_GENERATE_CODE } from '../codegen/source.js'
import { type Chooser, type Course, fixedChooser } from '../learn/course.js'
import { chooseLearned } from '../learn/learner.js'
import { Referee } from '../learn/referee.js'
import { Sketch } from '../learn/sketch.js'
import type { Route } from '../pool/stats.js'
import * as services from '../pool/tally.js'
import { reformats, type Settings } from '../write/settings.js'

/** The chooser of a marshaller that has no schema. */
export function chooserFor(settings: Settings): Chooser {
  if (reformats(settings)) return uncompiled(services.GENERIC_OPTIONS, services.NATIVE_OPTIONS)
  if (CAN_GENERATE_CODE) return chooseLearned
  return uncompiled(services.GENERIC_NO_CODEGEN, services.NATIVE_NO_CODEGEN)
}

/** A chooser that takes one route wherever it can, so that tests reach each. */
export function forcedChooser(route: Route): Chooser {
  if (route === 'generic') return fixedChooser(undefined, services.GENERIC_OPTIONS)
  if (route === 'compiled') {
    return fixedChooser(new Sketch(() => true, true).root, services.COMPILED)
  }
  const ignore = (): void => {}
  const verdict = { callsNative: true, favoursNative: true, isTiming: false }
  const referee = { ...verdict, pass: ignore, record: ignore }
  return uncompiled(services.GENERIC_OPTIONS, services.NATIVE_OPTIONS, referee)
}

function uncompiled(
  generic: services.Service,
  native: services.Service,
  referee: Course['referee'] = new Referee({ compilations: 0 }),
): Chooser {
  const course: Course = {
    guide: undefined,
    referee,
    finish: (_size: number, wasNative: boolean): services.Service => (wasNative ? native : generic),
  }
  return (): Course => course
}
