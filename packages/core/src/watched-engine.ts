import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { type Engine, walkerEngine } from './engine.js'
import type { Cursors } from './stream/cursors.js'
import { isStringifyPatched } from './value/built-ins.js'
import type { Guide } from './value/guide.js'
import { reformats, type Settings } from './value/settings.js'
import { currentWalk } from './walk/resume.js'

/** Watches one value being written, and changes nothing. */
export interface Watcher {
  readonly guide: Guide
  /** Is called when all of the value has been written. */
  finish(): void
}

/** The engine of a dry run. Adapters take it for a schema's, so that it meets the same responses. */
export function watchedEngine(settings: Settings, watch: () => Watcher): Engine {
  const guides = new WeakSet<Guide>()

  function watching<Result extends Buffer | Readable | number>(
    write: (engine: Engine) => Result,
  ): Result {
    const { guide, finish } = watch()
    guides.add(guide)
    const result = write(walkerEngine(settings, guide))
    if (typeof result === 'number' || Buffer.isBuffer(result)) finish()
    else result.once('end', finish)
    return result
  }

  function marshal(value: unknown): Buffer {
    // With no schema, the framework would have called the app's own `JSON.stringify`.
    const isAppsOwn = isStringifyPatched() && !reformats(settings) && !settings.escapeHtml
    const text: string | undefined = isAppsOwn ? JSON.stringify(value) : undefined
    if (text === undefined) return watching((engine) => engine.marshal(value))
    watching((engine) => engine.remake({ ...settings, bigint: 'number' }).marshal(JSON.parse(text)))
    return Buffer.from(text)
  }

  return {
    settings,
    hasSchema: true,
    marshal,
    marshalForSocket: marshal,
    marshalInto: (value: unknown, target: Uint8Array, offset: number): number =>
      watching((engine) => engine.marshalInto(value, target, offset)),
    stream: (value: unknown, lines: boolean, earlier?: Cursors): Readable =>
      watching((engine) => engine.stream(value, lines, earlier)),
    begin: (value: unknown, lines: boolean, earlier?: Cursors): Buffer | Readable =>
      watching((engine) => engine.begin(value, lines, earlier)),
    standing: () => (guides.has(currentWalk()?.root?.guide as Guide) ? 'covered' : 'outside'),
    remake: (other: Settings): Engine => watchedEngine(other, watch),
  }
}
