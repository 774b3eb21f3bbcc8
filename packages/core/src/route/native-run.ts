import type { Course } from '../learn/course.js'
import { NATIVE_SLOWER, type Service } from '../pool/tally.js'

/** Above this size, recognizing a value costs under a twentieth of writing it. */
export const SMALL_BYTES = 2048
const LONGEST_RUN = 128

/**
 * Recognizing a small value costs a quarter of `JSON.stringify` on it. So while small values of one
 * course keep going native, more and more go there unseen. A wrong guess only forgoes a gain.
 */
export class NativeRun {
  /** How many more values go native unseen. */
  left = 0
  /** How they are counted. */
  service: Service = NATIVE_SLOWER
  #course: Course | undefined = undefined
  #length = 0

  /** Sees a small value that went native by a standing verdict. */
  extend(course: Course, size: number, service: Service): void {
    this.#length = course === this.#course ? Math.min(2 * this.#length + 1, LONGEST_RUN) : 0
    this.#course = course
    this.left = this.#length
    this.service = service
    course.referee!.pass(size, this.#length)
  }

  end(): void {
    this.left = 0
    this.#course = undefined
  }
}
