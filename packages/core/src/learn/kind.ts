import {
  COMPILED,
  GENERIC_LEARNING,
  NATIVE_SLOWER,
  NATIVE_TRIAL,
  type Service,
} from '../pool/tally.js'
import type { Guide } from '../write/guide.js'
import type { Course } from './course.js'
import { Referee } from './referee.js'
import type { Sketch } from './sketch.js'

/** Lengths from 0, 4, 32, 256 and 2,048 on. */
export const SIZE_CLASSES = 5

export function sizeClassOf(length: number): number {
  return Math.min(((32 - Math.clz32(length)) / 3) | 0, SIZE_CLASSES - 1)
}

/** Payloads with one fingerprint. They share a sketch, but each variant has its own referee. */
export class Kind {
  /** The member to look at next, if this is only the first part of a fingerprint. */
  bulkKey: string | undefined = undefined
  /** A member that is a Date in some variants and a string in others. */
  dateKey: string | undefined = undefined
  /** The number of the call that used it last. */
  usedAt = 0
  readonly #courses = new Array<Course | undefined>(2 * SIZE_CLASSES).fill(undefined)

  constructor(readonly sketch: Sketch) {}

  course(length: number, hasDates: boolean): Course {
    const variant = sizeClassOf(length) + (hasDates ? SIZE_CLASSES : 0)
    this.#courses[variant] ??= new LearnedCourse(this.sketch)
    return this.#courses[variant]
  }
}

export class LearnedCourse implements Course {
  readonly guide: Guide
  readonly referee: Referee

  constructor(private readonly sketch: Sketch) {
    this.guide = sketch.root
    this.referee = new Referee(sketch)
  }

  finish(_size: number, wasNative: boolean): Service {
    if (wasNative) return this.referee.favoursNative ? NATIVE_SLOWER : NATIVE_TRIAL
    return this.sketch.compilations > 0 ? COMPILED : GENERIC_LEARNING
  }
}
