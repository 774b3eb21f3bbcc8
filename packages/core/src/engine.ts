import type { Buffer } from 'node:buffer'
import { performance } from 'node:perf_hooks'
import type { Readable } from 'node:stream'
import type { Chooser } from './learn/course.js'
import { chooserFor } from './route/choosers.js'
import { Router } from './route/router.js'
import { Chunker } from './stream/chunker.js'
import { JsonStream } from './stream/json-stream.js'
import type { Json } from './write/json-text.js'
import type { Settings } from './write/settings.js'

/** Time enough to write one chunk with writers that are not yet optimized. */
const FIRST_CHUNK_MS = 5

/** The work behind a marshaller, on arguments that were checked. */
export interface Engine {
  readonly marshal: (value: unknown) => Buffer
  /** Gives a string where that is cheaper, for a caller that can send either. */
  marshalOrText(value: unknown): Json
  marshalInto(value: unknown, target: Uint8Array, offset: number): number
  stream(value: unknown, lines: boolean): Readable
  /** Writes the first chunk now. Returns the whole result if that is all of it, else a stream. */
  begin(value: unknown): Buffer | Readable
}

/** The engine of a marshaller that has no schema. */
export function plainEngine(settings: Settings): Engine {
  return writerEngine(settings, chooserFor(settings))
}

/** The engine that runs on core's own writers. */
export function writerEngine(settings: Settings, choose: Chooser): Engine {
  const router = new Router(settings, choose)
  return {
    marshal: (value: unknown): Buffer => router.marshal(value, false),
    marshalOrText: (value: unknown): Json => router.marshal(value, !settings.escapeHtml),
    marshalInto: (value: unknown, target: Uint8Array, offset: number): number =>
      router.marshalInto(value, target, offset),
    stream(value: unknown, lines: boolean): Readable {
      // Indentation would break an item over several lines.
      const used = lines ? { ...settings, gap: '' } : settings
      return new JsonStream(new Chunker(used, choose, value, lines))
    },
    begin(value: unknown): Buffer | Readable {
      const chunker = new Chunker(settings, choose, value, false)
      try {
        chunker.step(performance.now() + FIRST_CHUNK_MS)
        return chunker.isDone ? chunker.take() : new JsonStream(chunker)
      } catch (error) {
        chunker.close()
        throw error
      }
    },
  }
}
