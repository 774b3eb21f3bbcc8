import { Buffer } from 'node:buffer'
import { Chain } from '../pool/chain.js'
import { escapeWithin } from '../tape/html.js'
import { bufferSizeIn, DEFAULT_MAX_BYTES, type Sink } from '../tape/output.js'
import { JsonText, type Result } from '../tape/result.js'
import { tooLargeFault } from '../value/fault.js'
import type { Guide } from '../value/guide.js'
import type { Settings } from '../value/settings.js'
import { Field } from '../walk/fields.js'
import { start } from '../walk/resume.js'
import { Walk } from '../walk/walk.js'
import { type Choice, Chooser, NATIVE_IS_FAST } from './choice.js'
import { stringifyNatively } from './native.js'
import { checkRoom } from './target.js'

/** For a shorter string, `Buffer.from` slices Node's own shared slab, which is faster than using a pooled buffer. */
const SHORTEST_POOLED = 2048
/**
 * A string shorter than this is written to a socket directly, which avoids a Buffer. Before Node 25, doing that with
 * the longer strings of a process's first responses would grow its heap by 15 MiB.
 */
const TEXT_LIMIT = NATIVE_IS_FAST ? Number.POSITIVE_INFINITY : 2048

/**
 * Implements the steps of `marshal` for one set of options: choosing a strategy, running it, and counting the result.
 */
export class Strategies {
  /** The top level of the schema, if there is one. */
  readonly root: Field | undefined
  /** This is `undefined` if there is a schema, because only the walker can follow one. */
  readonly #chooser: Chooser | undefined

  constructor(
    readonly settings: Settings,
    guide: Guide | undefined,
  ) {
    this.root = guide && new Field('', guide, false)
    this.#chooser = guide === undefined ? new Chooser(settings) : undefined
  }

  choose(value: unknown): Choice {
    // Using a closed pool must always throw, and only the walker is certain to acquire a buffer from it.
    return this.settings.pool.isClosed ? undefined : this.#chooser?.choose(value)
  }

  /** Returns `undefined` if the value is too deep for `JSON.stringify`, so that the walker must try. */
  stringify(value: unknown): string | undefined {
    return stringifyNatively(this.settings, value, this.#rehearse)
  }

  walk(value: unknown, sink: Sink): void {
    start(new Walk(this.settings, this.root, sink, undefined), value)
  }

  /**
   * Returns the result for a string that bypasses the pool, or `undefined` if the string should go through the pool.
   */
  bypassPool(text: string, takesText: boolean): Result | undefined {
    const { pool, escapeHtml } = this.settings
    const isText = takesText && !escapeHtml && text.length < TEXT_LIMIT
    if (!isText && text.length >= SHORTEST_POOLED && text.length <= pool.maxBufferSize)
      return undefined
    return isText ? new JsonText(text, Buffer.byteLength(text)) : Buffer.from(text)
  }

  /** Applies `escapeHtml`, and counts the result. */
  finish(written: Result, choice: Choice): Result {
    const { pool, escapeHtml, maxBytes } = this.settings
    if (choice !== undefined && written.length > DEFAULT_MAX_BYTES) {
      throw tooLargeFault(undefined).toError('')
    }
    const result = escapeHtml ? escapeWithin(written as Buffer, maxBytes, 0) : written
    const { length } = result
    this.#chooser?.done(length)
    pool.tally.count(length, choice)
    return result
  }

  /** Always uses the walker, since `JSON.stringify` would allocate the whole result as a string. */
  marshalInto(value: unknown, target: Uint8Array, offset: number): number {
    const { pool } = this.settings
    const chain = new Chain(pool, bufferSizeIn(pool))
    try {
      this.walk(value, chain)
      checkRoom(chain.length, target, offset)
      chain.copyTo(target, offset)
      pool.tally.count(chain.length, undefined)
      return chain.length
    } finally {
      chain.release()
    }
  }

  /** Walks a value only to reproduce an error, so the output is counted and then discarded. */
  readonly #rehearse = (value: unknown): void => {
    const sink = {
      length: 0,
      write(bytes: Uint8Array): void {
        sink.length += bytes.length
      },
    }
    this.walk(value, sink)
  }
}
