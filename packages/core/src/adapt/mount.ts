import { codedError } from '../check/errors.js'
import { BOOLEAN_RULE, type OptionRules } from '../check/options.js'
import { blueprintOf, defaultMarshaller, type Marshaller } from '../marshaller.js'

type StatusClass = `${1 | 2 | 3 | 4 | 5}${'xx' | 'XX'}`

/** Marshallers by status: an exact one wins over its class, and that over `default`. */
export type MarshallerByStatus = {
  readonly [status in number | StatusClass | 'default']?: Marshaller<never> | undefined
}

/** The options that `pooledJson` has on every framework. */
export interface MountOptions {
  /** One marshaller, or a map by status. A single schema serves 2xx only. Default: no schema. */
  marshaller?: Marshaller<never> | MarshallerByStatus | undefined
  /** Sends a body of more than one chunk as a stream. Default: `false`. */
  stream?: boolean | undefined
}

export const MOUNT_RULES: OptionRules<MountOptions> = {
  marshaller: {
    expected: 'a marshaller, or a map of them by status',
    accepts: (value: unknown): boolean =>
      isMarshaller(value) || Object.prototype.toString.call(value) === '[object Object]',
  },
  stream: BOOLEAN_RULE,
}

const STATUS_KEY = /^(?:[1-9]\d\d|[1-5](?:xx|XX)|default)$/

/** One use of `pooledJson`, with its options resolved. */
export class Mount {
  readonly streams: boolean
  /** Whether a marshaller was given, so that a body may differ from the framework's own. */
  readonly isCustom: boolean
  /** Whether some marshaller drops members, which must then never get out by another way. */
  readonly strips: boolean
  readonly #byStatus = new Map<string, Marshaller>()

  constructor({ marshaller, stream }: MountOptions) {
    this.streams = stream === true
    if (isMarshaller(marshaller)) this.#addSingle(marshaller)
    else for (const [key, entry] of Object.entries(marshaller ?? {})) this.#add(key, entry)
    this.isCustom = this.#byStatus.size > 0
    this.strips = [...this.#byStatus.values()].some(strips)
  }

  marshallerFor(status: number): Marshaller {
    if (!this.isCustom) return defaultMarshaller
    const byStatus = this.#byStatus
    return (
      byStatus.get(`${status}`) ??
      byStatus.get(`${Math.floor(status / 100)}xx`) ??
      byStatus.get('default') ??
      defaultMarshaller
    )
  }

  #addSingle(marshaller: Marshaller): void {
    const hasSchema = blueprintOf(marshaller)?.hasSchema === true
    this.#add(hasSchema ? '2xx' : 'default', marshaller)
    // These send no body, so there is nothing for a schema to refuse.
    if (hasSchema) for (const status of ['204', '205']) this.#add(status, defaultMarshaller)
  }

  #add(key: string, marshaller: unknown): void {
    const name = `key ${JSON.stringify(key)} of option "marshaller"`
    if (!STATUS_KEY.test(key)) refuse(`${name} must be like 200, '4xx' or 'default'`)
    if (marshaller === undefined) return
    if (!isMarshaller(marshaller)) refuse(`${name} must hold a marshaller`)
    if (this.streams && typeof marshaller.stream !== 'function') {
      refuse('option "stream" needs a marshaller that has a stream method')
    }
    this.#byStatus.set(key.toLowerCase(), marshaller)
  }
}

/** Whether a marshaller is known to drop members. */
export function strips(marshaller: Marshaller): boolean {
  const blueprint = blueprintOf(marshaller)
  if (blueprint === undefined) return false
  const { replacer, allowedKeys } = blueprint.settings
  return blueprint.hasSchema || replacer !== undefined || allowedKeys !== undefined
}

function isMarshaller(value: unknown): value is Marshaller {
  return typeof (value as Marshaller | undefined)?.marshal === 'function'
}

function refuse(problem: string): never {
  throw codedError(TypeError, 'ERR_INVALID_OPTION', `pooledJson: ${problem}`)
}
