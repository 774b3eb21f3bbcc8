import type { Buffer } from 'node:buffer'
import { performance } from 'node:perf_hooks'
import type { Chooser, Course } from '../learn/course.js'
import type { Tally } from '../pool/tally.js'
import { copyOut, Encoder } from '../write/encoder.js'
import { escapeWithin } from '../write/html.js'
import { forgetKeys } from '../write/keys.js'
import type { Output } from '../write/output.js'
import { applyToJson } from '../write/resolve.js'
import type { Settings } from '../write/settings.js'
import { allowsNative, canResume, looksBottomless, nativeRoute } from './native.js'
import { NativeRun, SMALL_BYTES } from './native-run.js'
import { checkRoom, copyInto } from './target.js'

/** Sends each value down the route that its course and referee ask for, and counts the result. */
export class Router {
  readonly #encoder: Encoder
  readonly #allowsNative: boolean
  readonly #marshalNatively: (value: unknown) => Buffer
  readonly #tally: Tally
  readonly #run = new NativeRun()
  #wasTimed = false

  constructor(
    private readonly settings: Settings,
    private readonly choose: Chooser,
  ) {
    this.#encoder = new Encoder(settings)
    this.#allowsNative = allowsNative(settings)
    this.#marshalNatively = nativeRoute(settings, this.#encoder)
    this.#tally = settings.pool.tally
  }

  marshal(value: unknown): Buffer {
    const run = this.#run
    if (run.left > 0) return this.#marshalUnseen(value)
    const began = this.#wasTimed ? performance.now() : undefined
    const converted = applyToJson(value, '')
    const course = this.choose(converted, false)
    const referee = this.#allowsNative ? course.referee : undefined
    if (referee !== undefined && (referee.isTiming || referee.callsNative)) {
      return this.#marshalRefereed(value, converted, course, began)
    }
    const bytes = this.#escaped(this.#encoder.encode(value, converted, course.guide, copyOut))
    const size = bytes.length
    referee?.pass(size, 1)
    this.#wasTimed = false
    run.end()
    this.#tally.count(size, course.finish(size, false))
    return bytes
  }

  #marshalUnseen(value: unknown): Buffer {
    const run = this.#run
    run.left--
    const bytes = this.#escaped(this.#marshalNatively(value))
    const size = bytes.length
    if (size > SMALL_BYTES) run.end()
    this.#tally.count(size, run.service)
    return bytes
  }

  /** For a call that is timed, or may go native. `began` is the time before recognition, if known. */
  #marshalRefereed(
    value: unknown,
    converted: unknown,
    course: Course,
    began: number | undefined,
  ): Buffer {
    const referee = course.referee!
    const isNative = referee.callsNative && this.#mayGoNative(course, value, converted)
    const isTimed = referee.isTiming && isNative === referee.callsNative
    this.#wasTimed = isTimed
    if (isNative) forgetKeys()

    const start = isTimed ? performance.now() : 0
    const json = isNative
      ? this.#marshalNatively(converted)
      : this.#encoder.encode(value, converted, course.guide, copyOut)
    const isSmall = json.length <= SMALL_BYTES
    if (isTimed) {
      // Small values that go native mostly skip recognition, so only the writer is charged for it.
      const from = isSmall && !isNative ? (began ?? start) : start
      referee.record(json.length, performance.now() - from, isNative)
    } else referee.pass(json.length, 1)

    const bytes = this.#escaped(json)
    const service = course.finish(bytes.length, isNative)
    this.#tally.count(bytes.length, service)
    if (isSmall && isNative && !isTimed) this.#run.extend(course, json.length, service)
    else this.#run.end()
    return bytes
  }

  #escaped(json: Buffer): Buffer {
    const { escapeHtml, maxBytes } = this.settings
    return escapeHtml ? escapeWithin(json, maxBytes, 0) : json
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
    const size = this.#encoder.encode(value, converted, course.guide, collect)
    this.#tally.count(size, course.finish(size, false))
    return size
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
