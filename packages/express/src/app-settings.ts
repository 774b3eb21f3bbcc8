import type { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { types } from 'node:util'
import type { Marshaller } from '@pooled-json/core'
import {
  blueprintOf,
  defaultMarshaller,
  type Settings,
  toPlainData,
  toSettings,
} from '@pooled-json/core/internal'
import type { App } from './response.js'

/** The settings `json replacer`, `json spaces` and `json escape`, as the app holds them. */
type JsonSettings = readonly [replacer: unknown, spaces: unknown, escapes: unknown]

interface Derived {
  readonly from: JsonSettings
  readonly marshaller: Marshaller
}

const derivedByApp = new WeakMap<App, WeakMap<Marshaller, Derived>>()

/** The marshaller with the app's JSON settings on top of its own options. */
export function withAppSettings(marshaller: Marshaller, app: App): Marshaller {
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
  const blueprint = blueprintOf(marshaller)
  if (blueprint !== undefined) return blueprint.remake(combine(blueprint.settings, read(json)))
  // A marshaller from elsewhere cannot be remade, so its output is formatted afterwards.
  const formatter = derive(defaultMarshaller, json)
  const format = (bytes: Buffer): Buffer =>
    formatter.marshal(toPlainData(bytes, 'use a marshaller that pooled-json made'))
  async function* formatted(value: unknown): AsyncGenerator<Buffer> {
    yield format(await buffer(marshaller.stream(value)))
  }
  return {
    ...formatter,
    marshal: (value: unknown): Buffer => format(marshaller.marshal(value)),
    stream: (value: unknown): Readable => Readable.from(formatted(value), { objectMode: false }),
  }
}

/** Reads the settings as `JSON.stringify` does, which ignores what it cannot use. */
function read([replacer, spaces, escapes]: JsonSettings): Settings {
  const keys = Array.isArray(replacer) ? replacer.flatMap((key) => unbox(key) ?? []) : undefined
  return toSettings({
    replacer: typeof replacer === 'function' ? (replacer as Settings['replacer']) : keys,
    space: unbox(spaces),
    escapeHtml: Boolean(escapes),
  })
}

function unbox(value: unknown): string | number | undefined {
  if (typeof value === 'string' || types.isStringObject(value)) return String(value)
  return typeof value === 'number' || types.isNumberObject(value) ? Number(value) : undefined
}

function combine(own: Settings, app: Settings): Settings {
  const isAllowed = (key: string): boolean => app.allowedKeys?.includes(key) ?? true
  return {
    ...own,
    replacer: chain(own.replacer, app.replacer),
    allowedKeys: own.allowedKeys?.filter(isAllowed) ?? app.allowedKeys,
    gap: own.gap || app.gap,
    escapeHtml: own.escapeHtml || app.escapeHtml,
  }
}

function chain(first: Settings['replacer'], second: Settings['replacer']): Settings['replacer'] {
  if (first === undefined || second === undefined) return first ?? second
  return function both(this: unknown, key: string, value: unknown): unknown {
    const replaced = first.call(this, key, value)
    return replaced === undefined && value !== undefined
      ? undefined
      : second.call(this, key, replaced)
  }
}
