import { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { types } from 'node:util'
import type { Marshaller, MarshallerOptions, StreamOptions } from '@pooled-json/core'
import {
  defaultMarshaller,
  engineOf,
  toPlainData,
  withOptions,
} from '@pooled-json/core/for-adapters'
import type { App } from './response.js'

/** The settings `json replacer`, `json spaces` and `json escape`, as the app holds them. */
type JsonSettings = readonly [replacer: unknown, spaces: unknown, escapes: unknown]

interface Derived {
  readonly from: JsonSettings
  readonly marshaller: Marshaller
}

const derivedByApp = new WeakMap<App, WeakMap<Marshaller, Derived>>()

/** Returns a marshaller that applies the app's JSON settings on top of its own options. */
export function withAppSettings(marshaller: Marshaller, app: App | undefined): Marshaller {
  if (app === undefined) return marshaller
  const replacer = app.get('json replacer')
  const spaces = app.get('json spaces')
  const escapes = app.get('json escape')
  if (!replacer && !spaces && !escapes) return marshaller
  const from: JsonSettings = [replacer, spaces, escapes]
  const cache = derivedByApp.get(app) ?? new WeakMap<Marshaller, Derived>()
  const cached = cache.get(marshaller)
  if (cached?.from.every((setting, index) => setting === from[index])) return cached.marshaller
  const derived = derive(marshaller, from)
  derivedByApp.set(app, cache.set(marshaller, { from, marshaller: derived }))
  return derived
}

function derive(marshaller: Marshaller, json: JsonSettings): Marshaller {
  if (engineOf(marshaller) !== undefined) return withOptions(marshaller, read(json))
  // A marshaller that pooled-json did not create cannot be rebuilt with new options, so its output is reformatted.
  const formatter = derive(defaultMarshaller, json)
  const toData = (bytes: Buffer): unknown =>
    toPlainData(bytes, 'use a marshaller that pooled-json made')
  async function* formatted(
    value: unknown,
    options: StreamOptions | undefined,
  ): AsyncGenerator<Buffer> {
    const bytes = Buffer.concat(await marshaller.stream(value).toArray())
    yield* formatter.stream(toData(bytes), options)
  }
  return {
    ...formatter,
    marshal: (value: unknown): Buffer => formatter.marshal(toData(marshaller.marshal(value))),
    stream: (value: unknown, options?: StreamOptions): Readable =>
      Readable.from(formatted(value, options), { objectMode: false }),
  }
}

/** Interprets the settings as `JSON.stringify` does, which ignores values of the wrong type. */
function read([replacer, spaces, escapes]: JsonSettings): MarshallerOptions {
  const keys = Array.isArray(replacer) ? replacer.flatMap((key) => unbox(key) ?? []) : undefined
  return {
    replacer: typeof replacer === 'function' ? (replacer as MarshallerOptions['replacer']) : keys,
    space: unbox(spaces),
    escapeHtml: Boolean(escapes),
  }
}

function unbox(value: unknown): string | number | undefined {
  if (typeof value === 'string' || types.isStringObject(value)) return String(value)
  return typeof value === 'number' || types.isNumberObject(value) ? Number(value) : undefined
}
