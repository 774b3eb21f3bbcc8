import type { Buffer } from 'node:buffer'
import { performance } from 'node:perf_hooks'
import type { Chooser, Course } from '../learn/course.js'
import type { Tally } from '../pool/tally.js'
import { copyOut, copyOutOrText, Encoder } from '../write/encoder.js'
import { escapeWithin } from '../write/html.js'
import type { Json } from '../write/json-text.js'
import { forgetKeys } from '../write/keys.js'
import { applyToJson } from '../write/resolve.js'
import type { Settings } from '../write/settings.js'
import {
  allowsNative,
  asWriterGives,
  canResume,
  looksBottomless,
  type NativeRoute,
  nativeRoute,
} from './native.js'
import { NativeRun, SMALL_BYTES } from './native-run.js'
import { collectInto, copyInto } from './target.js'

/** Sends each value down the route that its course and referee ask for, and counts the result. */
export class Router {
  readonly #encoder: Encoder
  readonly #allowsNative: boolean
  readonly #marshalNatively: NativeRoute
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

  /** `takesText` allows a string where that is cheaper. It must be `false` under `escapeHtml`. */
  marshal(value: unknown, takesText: false): Buffer
  marshal(value: unknown, takesText: boolean): Json
  marshal(value: unknown, takesText: boolean): Json {
    const run = this.#run
    if (run.left > 0) return this.#marshalUnseen(value, takesText)
    const began = this.#wasTimed ? performance.now() : undefined
    const converted = applyToJson(value, '')
    const course = this.choose(converted, false)
    const referee = this.#allowsNative ? course.referee : undefined
    if (referee !== undefined && (referee.isTiming || referee.callsNative)) {
      return this.#marshalRefereed(value, converted, course, began, takesText)
    }
    const json = this.#escaped(this.#write(value, converted, course, takesText))
    const size = json.length
    referee?.pass(size, 1)
    this.#wasTimed = false
    run.end()
    this.#tally.count(size, course.finish(size, false))
    return json
  }

  #marshalUnseen(value: unknown, takesText: boolean): Json {
    const run = this.#run
    run.left--
    const json = this.#escaped(this.#marshalNatively(value, takesText))
    const size = json.length
    if (size > SMALL_BYTES) run.end()
    this.#tally.count(size, run.service)
    return json
  }

  /** For a call that is timed, or may go native. `began` is the time before recognition, if known. */
  #marshalRefereed(
    value: unknown,
    converted: unknown,
    course: Course,
    began: number | undefined,
    takesText: boolean,
  ): Json {
    const referee = course.referee!
    const isNative = referee.callsNative && this.#mayGoNative(course, value, converted)
    const isTimed = referee.isTiming && isNative === referee.callsNative
    this.#wasTimed = isTimed
    if (isNative) forgetKeys()

    const start = isTimed ? performance.now() : 0
    let json = isNative
      ? this.#marshalNatively(converted, takesText)
      : this.#write(value, converted, course, takesText)
    const size = json.length
    const isSmall = size <= SMALL_BYTES
    if (isTimed) {
      json = asWriterGives(json)
      // Small values that go native mostly skip recognition, so only the writer is charged for it.
      const from = isSmall && !isNative ? (began ?? start) : start
      referee.record(size, performance.now() - from, isNative)
    } else referee.pass(size, 1)

    const result = this.#escaped(json)
    const service = course.finish(result.length, isNative)
    this.#tally.count(result.length, service)
    if (isSmall && isNative && !isTimed) this.#run.extend(course, size, service)
    else this.#run.end()
    return result
  }

  #write(value: unknown, converted: unknown, course: Course, takesText: boolean): Json {
    return this.#encoder.encode(value, converted, course.guide, takesText ? copyOutOrText : copyOut)
  }

  #escaped<Form extends Json>(json: Form): Form | Buffer {
    const { escapeHtml, maxBytes } = this.settings
    return escapeHtml ? escapeWithin(json as Buffer, maxBytes, 0) : json
  }

  /** Stays off the native route, which would allocate the whole result as a string. */
  marshalInto(value: unknown, target: Uint8Array, offset: number): number {
    if (this.settings.escapeHtml) return copyInto(this.marshal(value, false), target, offset)
    const converted = applyToJson(value, '')
    const course = this.choose(converted, false)
    const size = this.#encoder.encode(value, converted, course.guide, collectInto(target, offset))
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
