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

/** This is long enough to write one chunk even before V8 has optimized the walker. */
const FIRST_CHUNK_MS = 5

/** The implementation behind a `Marshaller`. Its methods assume that their arguments were validated. */
export interface Engine {
  readonly settings: Settings
  readonly hasSchema: boolean
  readonly marshal: (value: unknown) => Buffer
  /** Like `marshal`, but it may return the string from `JSON.stringify` without encoding it to a Buffer. */
  marshalForSocket(value: unknown): Result
  marshalInto(value: unknown, target: Uint8Array, offset: number): number
  /** `earlier` is a `Cursors` that already tracks the value's cursors (its async iterables and iterators). */
  stream(value: unknown, lines: boolean, earlier?: Cursors): Readable
  /** Writes the first chunk synchronously. Returns a Buffer if that is the whole result, and otherwise a stream. */
  begin(value: unknown, lines: boolean, earlier?: Cursors): Buffer | Readable
  /**
   * Tells a running `toJSON` method who called it. The answer is `'outside'` if this engine did not, `'uncovered'` if
   * it did but its schema says nothing about the method's result, and `'covered'` otherwise.
   */
  standing(): 'outside' | 'covered' | 'uncovered'
  /** Returns the same kind of engine with different settings. */
  remake(settings: Settings): Engine
}

/** Creates an engine that uses the walker. Without a guide (a compiled schema), it may use `JSON.stringify` too. */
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
