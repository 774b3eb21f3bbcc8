import type { Buffer } from 'node:buffer'
import { performance } from 'node:perf_hooks'
import type { Chooser, Course } from '../learn/course.js'
import { copyOut, Encoder } from '../write/encoder.js'
import { escapeWithin } from '../write/html.js'
import { forgetKeys } from '../write/keys.js'
import type { Output } from '../write/output.js'
import { applyToJson } from '../write/resolve.js'
import type { Settings } from '../write/settings.js'
import { allowsNative, canResume, looksBottomless, marshalNatively } from './native.js'
import { checkRoom, copyInto } from './target.js'

/** Sends each value down the route that its course and referee ask for, and counts the result. */
export class Router {
  readonly #encoder: Encoder
  readonly #allowsNative: boolean

  constructor(
    private readonly settings: Settings,
    private readonly choose: Chooser,
  ) {
    this.#encoder = new Encoder(settings)
    this.#allowsNative = allowsNative(settings)
  }

  marshal(value: unknown): Buffer {
    const converted = applyToJson(value, '')
    const course = this.choose(converted, false)
    let referee = this.#allowsNative ? course.referee : undefined
    if (referee?.callsNative && !this.#mayGoNative(course, value, converted)) referee = undefined
    const isNative = referee?.callsNative === true
    const isTimed = referee?.isTiming === true

    const start = isTimed ? performance.now() : 0
    let bytes: Buffer
    try {
      if (isNative) {
        forgetKeys()
        bytes = marshalNatively(this.settings, this.#encoder, converted)
      } else bytes = this.#encoder.encode(value, converted, course.guide, copyOut)
    } finally {
      forgetKeys()
    }
    const ms = isTimed ? performance.now() - start : 0

    if (this.settings.escapeHtml) bytes = escapeWithin(bytes, this.settings.maxBytes, 0)
    const size = bytes.length
    this.settings.pool.tally.count(size, course.finish(size, isNative))
    if (isTimed) referee?.record(size, ms, isNative)
    else referee?.pass(size)
    return bytes
  }

  /** Never goes native, as that would allocate the whole result as a string. */
  marshalInto(value: unknown, target: Uint8Array, offset: number): number {
    if (this.settings.escapeHtml) return copyInto(this.marshal(value), target, offset)
    const converted = applyToJson(value, '')
    const course = this.choose(converted, false)
    const collect = (out: Output, end: number): number => {
      out.expect(end, 0)
      checkRoom(out.sizeAt(end), target, offset)
      out.copyTo(end, target, offset)
      return out.sizeAt(end)
    }
    try {
      const size = this.#encoder.encode(value, converted, course.guide, collect)
      this.settings.pool.tally.count(size, course.finish(size, false))
      return size
    } finally {
      forgetKeys()
    }
  }

  #mayGoNative(course: Course, value: unknown, converted: unknown): boolean {
    try {
      if (!canResume(this.settings, value, converted)) return false
      return course.guide !== undefined || !looksBottomless(converted)
    } catch {
      // Only a Proxy can throw here, and the writer does not ask it the same questions.
      return false
    }
  }
}
