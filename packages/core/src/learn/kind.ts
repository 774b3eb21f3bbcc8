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

/** Payloads with one fingerprint. They share a sketch, but each variant has its own referee. */
export class Kind {
  /** The member to look at next, if this is only the first part of a fingerprint. */
  bulkKey: string | undefined = undefined
  /** A member that is a Date in some variants and a string in others. */
  dateKey: string | undefined = undefined
  /** The number of the call that used it last. */
  usedAt = 0
  readonly #courses: (Course | undefined)[] = []

  constructor(readonly sketch: Sketch) {}

  course(variant: number): Course {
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
