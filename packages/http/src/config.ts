import type { ServerResponse } from 'node:http'
import type { Marshaller } from '@pooled-json/core'
import {
  codedError,
  defaultMarshaller,
  engineOf,
  type OptionRules,
} from '@pooled-json/core/for-adapters'
import { BODILESS, forStatus } from './responses.js'

type StatusClass = `${1 | 2 | 3 | 4 | 5}${'xx' | 'XX'}`

/** Marshallers by status: an exact one wins over its class, and that over `default`. */
export type MarshallerByStatus = {
  readonly [status in number | StatusClass | 'default']?: Marshaller<never> | undefined
}

/** What `compileOpenApi` gives: it picks a marshaller for each response. */
export interface MarshallerByRoute {
  readonly '~pick': (request: Exchange, status: number, type: string) => Marshaller
}

/** What a marshaller is picked by, besides the status: an Express request, or a Koa context. */
export interface Exchange {
  readonly method?: string | undefined
  /** The URL as the client sent it. */
  readonly originalUrl?: string | undefined
  readonly url?: string | undefined
}

/** The options that `pooledJson` has on every framework. */
export interface MiddlewareOptions {
  /**
   * One marshaller, a map by status, or an OpenAPI document from `compileOpenApi`. A single schema
   * serves 2xx only. Default: no schema.
   */
  marshaller?: Marshaller<never> | MarshallerByStatus | MarshallerByRoute | undefined
  /** Sends a body of more than one chunk as a stream. Default: `false`. */
  stream?: boolean | undefined
}

export const MIDDLEWARE_RULES: OptionRules<MiddlewareOptions> = {
  marshaller: {
    expected: 'a marshaller, or a map of them by status',
    accepts: (value: unknown): boolean => isMarshaller(value) || isRecord(value),
  },
  stream: [true, false],
}

const STATUS_KEY = /^(?:[1-9]\d\d|[1-5](?:xx|XX)|default)$/

const OVERRIDE_WARNING =
  'pooledJson: a later pooledJson() with options but no "marshaller" has turned off the schema or replacer of an ' +
  'earlier one, so all properties are sent. To keep it, repeat it, as in pooledJson({ marshaller, stream: true }). ' +
  'To turn it off on purpose, write pooledJson({ marshaller: createMarshaller(), stream: true }).'

/** One use of `pooledJson`, with its options resolved. */
export class MiddlewareConfig {
  readonly streams: boolean
  /** Whether a marshaller was given, so that a body may differ from the framework's own. */
  readonly isCustom: boolean
  /** Whether some marshaller drops members, which must then never get out by another way. */
  readonly strips: boolean
  /** Whether one strips, or was not made by pooled-json, so that it may do anything. */
  readonly mayStrip: boolean
  /** Whether it was given any option, so that it is not there just to turn an earlier one off. */
  readonly #hasOptions: boolean
  #hasWarned = false
  readonly #after = new WeakMap<MiddlewareConfig, MiddlewareConfig>()
  readonly #byStatus = new Map<string, Marshaller>()
  readonly #byRoute: MarshallerByRoute | undefined = undefined

  constructor(options: MiddlewareOptions) {
    const { marshaller, stream } = options
    this.streams = stream === true
    this.#hasOptions = Object.values(options).some((value) => value !== undefined)
    if (isMarshaller(marshaller)) this.#addSingle(marshaller)
    else if (isByRoute(marshaller)) this.#byRoute = marshaller
    else for (const [key, entry] of Object.entries(marshaller ?? {})) this.#add(key, entry)
    const all = [...this.#byStatus.values()]
    this.isCustom = all.length > 0 || this.#byRoute !== undefined
    this.strips = all.some(strips) || this.#byRoute !== undefined
    this.mayStrip = this.strips || all.some((each) => engineOf(each) === undefined)
  }

  /**
   * The mount that is in force once a request has passed `earlier` and then this one. A later mount
   * overrides an earlier one. But only another marshaller takes an OpenAPI document out of force.
   */
  after(earlier: MiddlewareConfig): MiddlewareConfig {
    if (this.isCustom) return this
    if (earlier.#byRoute === undefined) {
      if (earlier.strips && this.#hasOptions) earlier.#warnOfOverride()
      return this
    }
    let merged = this.#after.get(earlier)
    if (merged === undefined) {
      merged = new MiddlewareConfig({ marshaller: earlier.#byRoute, stream: this.streams })
      this.#after.set(earlier, merged)
    }
    return merged
  }

  marshallerFor(status: number, request: Exchange, response: ServerResponse): Marshaller {
    if (!this.isCustom) return defaultMarshaller
    if (this.#byRoute !== undefined) {
      const type = `${response.getHeader('content-type') ?? ''}`
      return this.#byRoute['~pick'](request, status, type)
    }
    return forStatus(this.#byStatus, status) ?? defaultMarshaller
  }

  #warnOfOverride(): void {
    if (this.#hasWarned) return
    this.#hasWarned = true
    process.emitWarning(OVERRIDE_WARNING, { code: 'POOLED_JSON_SCHEMA_OFF' })
  }

  #addSingle(marshaller: Marshaller): void {
    const hasSchema = engineOf(marshaller)?.hasSchema === true
    this.#add(hasSchema ? '2xx' : 'default', marshaller)
    // These send no body, so there is nothing for a schema to refuse.
    for (const status of BODILESS) {
      if (hasSchema && status < 300) this.#add(`${status}`, defaultMarshaller)
    }
  }

  #add(key: string, marshaller: unknown): void {
    const name = `key ${JSON.stringify(key)} of option "marshaller"`
    if (!STATUS_KEY.test(key)) throwInvalid(`${name} must be like 200, '4xx' or 'default'`)
    if (marshaller === undefined) return
    if (!isMarshaller(marshaller)) throwInvalid(`${name} must hold a marshaller`)
    if (this.streams && typeof marshaller.stream !== 'function') {
      throwInvalid('option "stream" needs a marshaller that has a stream method')
    }
    this.#byStatus.set(key.toLowerCase(), marshaller)
  }
}

/** Whether a marshaller is known to drop members. */
export function strips(marshaller: Marshaller): boolean {
  const engine = engineOf(marshaller)
  if (engine === undefined) return false
  const { replacer, allowedKeys } = engine.settings
  return engine.hasSchema || replacer !== undefined || allowedKeys !== undefined
}

export function isRecord(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function isMarshaller(value: unknown): value is Marshaller {
  return typeof (value as Marshaller | undefined)?.marshal === 'function'
}

function isByRoute(value: unknown): value is MarshallerByRoute {
  return typeof (value as MarshallerByRoute | undefined)?.['~pick'] === 'function'
}

function throwInvalid(problem: string): never {
  throw codedError(TypeError, 'ERR_INVALID_OPTION', `pooledJson: ${problem}`)
}
