import type { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { marshal } from './marshal.js'
import { Strategies } from './strategy/strategies.js'
import { copyInto } from './strategy/target.js'
import { Chunker } from './stream/chunker.js'
import { Cursors } from './stream/cursors.js'
import { JsonStream } from './stream/json-stream.js'
import type { Result } from './tape/result.js'
import type { Guide } from './value/guide.js'
import type { Settings } from './value/settings.js'
import { currentWalk } from './walk/resume.js'

/** Time enough to write one chunk before the walker is optimized. */
const FIRST_CHUNK_MS = 5

/** The work behind a marshaller, on arguments that were checked. */
export interface Engine {
  readonly settings: Settings
  readonly hasSchema: boolean
  readonly marshal: (value: unknown) => Buffer
  /** Like `marshal`, but a string that the native route has made may come as it is. */
  marshalForSocket(value: unknown): Result
  marshalInto(value: unknown, target: Uint8Array, offset: number): number
  /** `earlier` is an owner that has been watching the value's cursors. */
  stream(value: unknown, lines: boolean, earlier?: Cursors): Readable
  /** Writes the first chunk now. Returns the whole result if that is all of it, else a stream. */
  begin(value: unknown, lines: boolean, earlier?: Cursors): Buffer | Readable
  /**
   * For a `toJSON` to ask: whether this engine is what runs it, and if so, whether the engine's schema
   * says anything about what it returns.
   */
  standing(): 'outside' | 'covered' | 'uncovered'
  /** The same engine with other settings. */
  remake(settings: Settings): Engine
}

/** The engine that runs on the walker, and without a guide also on `JSON.stringify`. */
export function walkerEngine(
  settings: Settings,
  guide: Guide | undefined,
  strategies: Strategies = new Strategies(settings, guide),
): Engine {
  const { root } = strategies
  return {
    settings,
    hasSchema: guide !== undefined,
    marshal: (value: unknown): Buffer => marshal(strategies, value),
    marshalForSocket: (value: unknown): Result => marshal(strategies, value, true),
    marshalInto(value: unknown, target: Uint8Array, offset: number): number {
      if (!settings.escapeHtml) return strategies.marshalInto(value, target, offset)
      return copyInto(marshal(strategies, value), target, offset)
    },
    stream(value: unknown, lines: boolean, earlier?: Cursors): Readable {
      const cursors = new Cursors(earlier)
      cursors.adopt(value)
      return new JsonStream(new Chunker(settings, root, value, lines, cursors))
    },
    begin(value: unknown, lines: boolean, earlier?: Cursors): Buffer | Readable {
      const cursors = new Cursors(earlier)
      const chunker = new Chunker(settings, root, value, lines, cursors)
      cursors.adopt(value)
      let stream: Readable | undefined
      try {
        chunker.step(performance.now() + FIRST_CHUNK_MS)
        if (chunker.isDone) return chunker.take()
        stream = new JsonStream(chunker)
        return stream
      } finally {
        if (stream === undefined) chunker.close()
      }
    },
    standing(): ReturnType<Engine['standing']> {
      const walk = currentWalk()
      const { replacer, allowedKeys } = settings
      const stripsAlike =
        walk?.settings.replacer === replacer && walk?.settings.allowedKeys === allowedKeys
      if (walk === undefined || walk.root !== root || !stripsAlike) return 'outside'
      return guide !== undefined && walk.isAtUndeclared ? 'uncovered' : 'covered'
    },
    remake: (other: Settings): Engine => walkerEngine(other, guide),
  }
}
