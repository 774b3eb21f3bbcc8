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

/** Marshallers by status code. An exact code wins over its class, such as `4xx`, and a class wins over `default`. */
export type MarshallerByStatus = {
  readonly [status in number | StatusClass | 'default']?: Marshaller<never> | undefined
}

/** The result of `compileOpenApi`. It picks a marshaller for each response. */
export interface MarshallerByRoute {
  readonly '~pick': (request: Exchange, status: number, type: string) => Marshaller
}

/** An Express request or a Koa context. Its method and URL select a marshaller, together with the status. */
export interface Exchange {
  readonly method?: string | undefined
  /** The URL as the client sent it. */
  readonly originalUrl?: string | undefined
  readonly url?: string | undefined
}

/** The options that `pooledJson` has on every framework. */
export interface MiddlewareOptions {
  /**
   * One marshaller, a map of marshallers by status, or an OpenAPI document from `compileOpenApi`. A single marshaller
   * that has a schema applies only to 2xx responses. Default: no schema.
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

/** The resolved options of one `pooledJson()` call. */
export class MiddlewareConfig {
  readonly streams: boolean
  /** Whether a marshaller was given, so that a body may differ from the framework's own. */
  readonly isCustom: boolean
  /** Whether any marshaller strips properties. Those properties must then never reach the client by another path. */
  readonly strips: boolean
  /** Whether any marshaller strips, or was not created by pooled-json, so that its behaviour is unknown. */
  readonly mayStrip: boolean
  /** Whether the call had any option. A call without options is taken to turn an earlier one off on purpose. */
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
   * Returns the config that applies once a request has passed through `earlier` and then this one. A later
   * `pooledJson()` call overrides an earlier one, except that an OpenAPI document stays in effect until a later call
   * sets its own marshaller.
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
    // Responses with these statuses have no body, so the schema must not get a chance to reject their value.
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

/** Whether a marshaller is known to strip properties, through a schema, a replacer or a list of allowed keys. */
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
