import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { type Engine, walkerEngine } from './engine.js'
import type { Cursors } from './stream/cursors.js'
import { isStringifyPatched } from './value/built-ins.js'
import type { Guide } from './value/guide.js'
import { reformats, type Settings } from './value/settings.js'
import { currentWalk } from './walk/resume.js'

/** Observes the serialization of one value without changing the output. */
export interface Watcher {
  readonly guide: Guide
  /** The engine calls this when the whole value has been written. */
  finish(): void
}

/**
 * Creates the engine for the schema option `dryRun`. It sets `hasSchema`, so that adapters give it the same responses
 * that they would give to an enforced schema.
 */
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
    // Without a schema, the framework would have called the app's patched `JSON.stringify`, so a dry run does too.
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
