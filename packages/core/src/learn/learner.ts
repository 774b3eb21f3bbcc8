import { GENERIC_UNREPEATED, NATIVE_UNREPEATED, type Service } from '../pool/tally.js'
import { rememberKeys } from '../write/keys.js'
import { wrapsScalar } from '../write/resolve.js'
import type { Course } from './course.js'
import { classToken, LIST_TOKEN, mix, mixKeys, scalarToken, WIDE } from './fingerprint.js'
import { type Kind, LearnedCourse } from './kind.js'
import { Kinds } from './kinds.js'
import { HIDDEN, isObject, peek } from './peek.js'
import { chooseProbe } from './probe.js'
import { Referee } from './referee.js'
import { Sketch } from './sketch.js'

/** A fingerprint looks through this many containers at most, as in `{ data: { rows: [row] } }`. */
const MAX_STEPS = 5
/** Lengths from 0, 4, 32, 256 and 2,048 on. */
const SIZE_CLASSES = 5
/** How often a kind without a probe looks for one again: its envelope may have been empty. */
const PROBE_AGAIN_MASK = 1023

const kinds = new Kinds()

const UNREPEATED: readonly Course[] = Array.from({ length: SIZE_CLASSES }, () => ({
  guide: undefined,
  referee: new Referee({ compilations: 0 }),
  finish(size: number, wasNative: boolean): Service {
    kinds.sightings.weigh(size)
    return wasNative ? NATIVE_UNREPEATED : GENERIC_UNREPEATED
  },
}))

/** Picks the course for a value from all that this thread has learned. */
export function chooseLearned(value: unknown, isStream: boolean): Course {
  kinds.now++
  let course: Course
  try {
    course = recognize(value, isStream)
  } catch {
    // Only a Proxy can throw here. If the writer meets the same trap, it throws in the right order.
    course = UNREPEATED[0]!
  }
  return isStream && course.guide === undefined ? withOwnSketch(course) : course
}

/** One stream may hold a million rows, so it learns for itself even if its kind is new. */
function withOwnSketch(unrepeated: Course): Course {
  const learned = new LearnedCourse(new Sketch(() => true))
  return {
    guide: learned.guide,
    referee: undefined,
    finish(size: number): Service {
      unrepeated.finish(size, false)
      return learned.finish(size, false)
    },
  }
}

/** Follows first items and probes down from the top, and hashes what it passes. */
function recognize(root: unknown, isStream: boolean): Course {
  let value = root
  let hash = 0
  let length = 0
  let isRow = false
  let envelope: object | undefined
  let probe: string | undefined
  let probes = 0
  for (let step = 1; isObject(value); step++) {
    if (Array.isArray(value)) {
      if (!isRow) length = value.length
      hash = mix(hash, LIST_TOKEN)
      isRow = true
      const showsItem = step < MAX_STEPS && value.length > 0 && !('toJSON' in value)
      value = showsItem ? peek(value, 0) : undefined
      continue
    }
    if ('toJSON' in value) return courseOf(find(mix(hash, classToken(value))), length)
    const keys = Object.keys(value)
    hash = mixKeys(hash, keys)
    if (keys.length > WIDE) {
      const isNext = probes === 0 || (probes === 1 && onlyDataBefore(envelope!, probe!))
      if (isNext && !isStream) rememberKeys(value, keys)
      return courseOf(find(hash), keys.length)
    }
    let kind = kinds.get(hash)
    const looksForProbe = kind === undefined || (kinds.now & PROBE_AGAIN_MASK) === 0
    kind ??= kinds.admit(hash)
    if (kind === undefined || step >= MAX_STEPS) return courseOf(kind, length)
    if (looksForProbe) kind.probe ??= chooseProbe(value, keys, isRow)
    if (kind.probe === undefined) return courseOf(kind, length)
    envelope = value
    probe = kind.probe
    probes++
    value = peek(envelope, probe)
  }
  if (typeof value === 'string' && !isRow) length = value.length >> 4
  return courseOf(find(mix(hash, scalarToken(value))), length)
}

function find(hash: number): Kind | undefined {
  return kinds.get(hash) ?? kinds.admit(hash)
}

function courseOf(kind: Kind | undefined, length: number): Course {
  const sizeClass = Math.min(((32 - Math.clz32(length)) / 3) | 0, SIZE_CLASSES - 1)
  return kind === undefined ? UNREPEATED[sizeClass]! : kind.course(sizeClass)
}

/** Whether the writer reaches `envelope[probe]` without running any user code. */
function onlyDataBefore(envelope: object, probe: string): boolean {
  const keys = Object.keys(envelope)
  const isInert = (key: string): boolean => {
    const member = peek(envelope, key)
    return member !== HIDDEN && Object(member) !== member && typeof member !== 'bigint'
  }
  const at = keys.indexOf(probe)
  return at >= 0 && !wrapsScalar(envelope) && keys.slice(0, at).every(isInert)
}
