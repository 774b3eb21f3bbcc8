import type { Readable } from 'node:stream'
import { checkOptions } from './check/options.js'
import { type Engine, walkerEngine } from './engine.js'
import { marshal } from './marshal.js'
import type { Bytes } from './pool/bytes.js'
import { Strategies } from './strategy/strategies.js'
import { checkTarget } from './strategy/target.js'
import {
  MARSHALLER_RULES,
  type MarshallerOptions,
  STREAM_RULES,
  type StreamOptions,
  toSettings,
} from './value/options.js'

/** Turns values into JSON bytes. Its methods need no `this`, so they can be passed around. */
export interface Marshaller<Value = unknown> {
  /** Returns the JSON of a value, in a Buffer that the caller owns. */
  marshal(value: Value): Bytes
  /**
   * Writes the JSON into `target` from `offset` (default 0), and returns how many bytes that took.
   * If it does not fit, `target` is untouched and the error's `needed` holds the size.
   */
  marshalInto(value: Value, target: Uint8Array, offset?: number): number
  /** Returns the JSON in chunks of about 64 KiB. The value must not change until the stream ends. */
  stream(value: Value | AsyncIterable<unknown>, options?: StreamOptions): Readable
}

/** Each engine is keyed by its marshaller and by its `marshal` function, so `{ ...marshaller }` is recognized too. */
const engines = new WeakMap<object, Engine>()

/** Returns the engine behind a marshaller, or `undefined` if pooled-json did not create the marshaller. */
export function engineOf(marshaller: Marshaller<never>): Engine | undefined {
  return engines.get(marshaller) ?? engines.get(marshaller.marshal)
}

/** Wraps an engine in the public `Marshaller` interface, which validates the arguments. */
export function assemble(engine: Engine): Marshaller {
  const marshaller: Marshaller = {
    marshal: engine.marshal,
    marshalInto(value: unknown, target: Uint8Array, offset = 0): number {
      checkTarget(target, offset)
      return engine.marshalInto(value, target, offset)
    },
    stream(value: unknown, options?: StreamOptions): Readable {
      return engine.stream(value, checkOptions('stream', options, STREAM_RULES).lines === true)
    },
  }
  engines.set(marshaller, engine).set(engine.marshal, engine)
  return marshaller
}

/**
 * Makes a marshaller that needs no schema.
 *
 * @example
 * const marshaller = createMarshaller({ bigint: 'string', maxBytes: 1_000_000 })
 * marshaller.marshal({ id: 1n }) // {"id":"1"}
 */
export function createMarshaller(options?: MarshallerOptions): Marshaller {
  const given = toSettings(checkOptions('createMarshaller', options, MARSHALLER_RULES))
  return assemble(walkerEngine(given, undefined))
}

const defaultStrategies = new Strategies(toSettings({}), undefined)

/**
 * Returns the bytes of `JSON.stringify(value)`, in a Buffer that the caller owns. It serializes into a pooled
 * growable buffer, copies the result out before releasing that buffer, and drops any buffer over 64 KiB.
 *
 * @example
 * response.end(marshalWithBuffer({ id: 1, name: 'Ada' }))
 */
export const marshalWithBuffer = (value: unknown): Bytes => marshal(defaultStrategies, value)

export const defaultMarshaller: Marshaller = assemble({
  ...walkerEngine(defaultStrategies.settings, undefined, defaultStrategies),
  marshal: marshalWithBuffer,
})
