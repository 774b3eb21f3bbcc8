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

/** Payloads with one fingerprint. They share a sketch, but each class of size has its referee. */
export class Kind {
  /** The member to look at next, if this is only the first part of a fingerprint. */
  probe: string | undefined = undefined
  /** The number of the call that used it last. */
  usedAt = 0
  readonly #courses: (Course | undefined)[] = []

  constructor(readonly sketch: Sketch) {}

  course(sizeClass: number): Course {
    this.#courses[sizeClass] ??= new LearnedCourse(this.sketch)
    return this.#courses[sizeClass]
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
