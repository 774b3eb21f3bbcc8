import { GENERIC_UNREPEATED, NATIVE_UNREPEATED, type Service } from '../pool/tally.js'
import { rememberKeys } from '../write/keys.js'
import { wrapsScalar } from '../write/resolve.js'
import type { Course } from './course.js'
import { classToken, LIST_TOKEN, mix, mixKeys, scalarToken, WIDE } from './fingerprint.js'
import { type Kind, LearnedCourse, SIZE_CLASSES, sizeClassOf } from './kind.js'
import { Kinds } from './kinds.js'
import { HIDDEN, isObject, peek } from './peek.js'
import { findBulkKey, findDateKey } from './probe.js'
import { Referee } from './referee.js'
import { Sketch } from './sketch.js'

/** A fingerprint looks through this many containers at most, as in `{ data: { rows: [row] } }`. */
const MAX_STEPS = 5
/** How often a kind is probed again: its envelope may have been empty, or its date null. */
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
    course = recognize(value)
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

/** Follows first items and bulk members down from the top, and hashes what it passes. */
function recognize(root: unknown): Course {
  let value = root
  let hash = 0
  let length = 0
  let isRow = false
  let envelope: object | undefined
  let bulkKey: string | undefined
  let envelopes = 0
  for (let step = 1; isObject(value); step++) {
    // The top level is past its `toJSON` already.
    if (step > 1 && 'toJSON' in value) return courseOf(find(mix(hash, classToken(value))), length)
    if (Array.isArray(value)) {
      if (!isRow) length = value.length
      hash = mix(hash, LIST_TOKEN)
      isRow = true
      value = step < MAX_STEPS && value.length > 0 ? peek(value, 0) : undefined
      continue
    }
    const keys = Object.keys(value)
    hash = mixKeys(hash, keys)
    if (keys.length > WIDE) {
      const isNext = envelopes === 0 || (envelopes === 1 && onlyDataBefore(envelope!, bulkKey!))
      if (isNext) rememberKeys(value, keys)
      return courseOf(find(hash), keys.length)
    }
    let kind = kinds.get(hash)
    if (kind === undefined || (kinds.now & PROBE_AGAIN_MASK) === 0) {
      kind ??= kinds.admit(hash)
      if (kind === undefined) return courseOf(kind, length)
      if (!isRow && step < MAX_STEPS) kind.bulkKey ??= findBulkKey(value, keys)
      kind.dateKey ??= findDateKey(value, keys)
    }
    if (kind.bulkKey === undefined || step >= MAX_STEPS) {
      const hasDates = kind.dateKey !== undefined && isObject(peek(value, kind.dateKey))
      return kind.course(length, hasDates)
    }
    envelope = value
    bulkKey = kind.bulkKey
    envelopes++
    value = peek(envelope, bulkKey)
  }
  if (typeof value === 'string' && !isRow) length = value.length >> 4
  return courseOf(find(mix(hash, scalarToken(value))), length)
}

function find(hash: number): Kind | undefined {
  return kinds.get(hash) ?? kinds.admit(hash)
}

function courseOf(kind: Kind | undefined, length: number): Course {
  return kind === undefined ? UNREPEATED[sizeClassOf(length)]! : kind.course(length, false)
}

/** Whether the writer reaches `envelope[bulkKey]` without running any user code. */
function onlyDataBefore(envelope: object, bulkKey: string): boolean {
  const keys = Object.keys(envelope)
  const isInert = (key: string): boolean => {
    const member = peek(envelope, key)
    return member !== HIDDEN && Object(member) !== member && typeof member !== 'bigint'
  }
  const at = keys.indexOf(bulkKey)
  return at >= 0 && !wrapsScalar(envelope) && keys.slice(0, at).every(isInert)
}
