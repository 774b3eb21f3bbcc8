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

/** Node cuts a shorter text's bytes from its own slab, which is faster than a loan from the pool. */
const SHORTEST_POOLED = 2048
/**
 * A text of up to this length goes to a socket as it is, which saves a Buffer. Before Node 25, the longer
 * texts of a process's first responses would grow its heap by 15 MiB.
 */
const TEXT_LIMIT = NATIVE_IS_FAST ? Number.POSITIVE_INFINITY : 2048

/** The steps of `marshal` for one set of options: the two strategies, the choice between them, and counting. */
export class Strategies {
  /** The top level of the schema, if there is one. */
  readonly root: Field | undefined
  /** Only the walker can follow a schema, so there is no choice under one. */
  readonly #chooser: Chooser | undefined

  constructor(
    readonly settings: Settings,
    guide: Guide | undefined,
  ) {
    this.root = guide && new Field('', guide, false)
    this.#chooser = guide === undefined ? new Chooser(settings) : undefined
  }

  choose(value: unknown): Choice {
    // A closed pool must always be an error, and only the walker is sure to ask it for a buffer.
    return this.settings.pool.isClosed ? undefined : this.#chooser?.choose(value)
  }

  /** Returns `undefined` if the value is too deep for `JSON.stringify`, so that the walker must try. */
  stringify(value: unknown): string | undefined {
    return stringifyNatively(this.settings, value, this.#rehearse)
  }

  walk(value: unknown, sink: Sink): void {
    start(new Walk(this.settings, this.root, sink, undefined), value)
  }

  /** The result for a text that does not suit the pool, or `undefined` if it does. */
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

  /** Walks a value only for the error that this throws, so its bytes are counted and not kept. */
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
