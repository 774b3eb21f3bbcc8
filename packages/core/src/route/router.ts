import { Buffer } from 'node:buffer'
import { escapeWithin } from '../tape/html.js'
import { DEFAULT_MAX_BYTES, Output } from '../tape/output.js'
import { JsonText, type Result } from '../tape/result.js'
import { tooLargeFault } from '../value/fault.js'
import type { Settings } from '../value/settings.js'
import type { Field } from '../walk/fields.js'
import { start } from '../walk/resume.js'
import { Walk } from '../walk/walk.js'
import { Chooser, NATIVE_IS_FAST } from './choice.js'
import { stringifyNatively } from './native.js'
import { checkRoom, copyInto } from './target.js'

/** Node cuts a shorter text's bytes from its own slab. The pool would make that up to a fifth slower. */
const SHORTEST_POOLED = 2048
/**
 * A short string saves a Buffer, which is a tenth of a request with one row. Before Node 25, the longer
 * ones of a process's first responses would grow its heap by 15 MiB.
 */
const TEXT_LIMIT = NATIVE_IS_FAST ? Number.POSITIVE_INFINITY : 2048

/** Writes whole results by the chosen route, and counts them. */
export class Router {
  /** A schema has no native route. */
  readonly #chooser: Chooser | undefined

  constructor(
    private readonly settings: Settings,
    private readonly root: Field | undefined,
  ) {
    this.#chooser = root === undefined ? new Chooser(settings) : undefined
  }

  /** @param takesText Whether the caller would as soon have a string that the native route has made. */
  marshal(value: unknown, takesText: boolean): Result {
    const { settings } = this
    const { pool, escapeHtml } = settings
    // The walker finds a closed pool out, where the native route may never ask it.
    const reason = pool.isClosed ? undefined : this.#chooser?.choose(value)
    let result =
      reason === undefined ? this.#walk(value) : this.#stringify(value, takesText && !escapeHtml)
    if (escapeHtml) result = escapeWithin(result as Buffer, settings.maxBytes, 0)
    const { length } = result
    this.#chooser?.done(length)
    pool.tally.count(length, reason)
    return result
  }

  /** Stays off the native route, which would allocate the whole result as a string. */
  marshalInto(value: unknown, target: Uint8Array, offset: number): number {
    const { settings } = this
    if (settings.escapeHtml) return copyInto(this.marshal(value, false) as Buffer, target, offset)
    const output = new Output(settings.pool, false)
    try {
      start(new Walk(settings, this.root, output, undefined), value)
      checkRoom(output.size, target, offset)
      output.copyTo(target, offset)
      settings.pool.tally.count(output.size, undefined)
      return output.size
    } finally {
      output.release()
    }
  }

  readonly #walk = (value: unknown): Buffer => this.#throughPool(value, undefined)

  #stringify(value: unknown, takesText: boolean): Result {
    const text = stringifyNatively(this.settings, value, this.#walk)
    if (typeof text !== 'string') return text
    const isText = takesText && text.length < TEXT_LIMIT
    // For a text over the cap, a buffer would be grown only to be dropped.
    const suitsPool =
      text.length >= SHORTEST_POOLED && text.length <= this.settings.pool.maxBufferSize
    let result: Result
    if (isText) result = new JsonText(text, Buffer.byteLength(text))
    else result = suitsPool ? this.#throughPool(undefined, text) : Buffer.from(text)
    if (result.length > DEFAULT_MAX_BYTES) throw tooLargeFault(DEFAULT_MAX_BYTES).toError('')
    return result
  }

  /** Both routes borrow a buffer here, fill it with a value or its text, copy the result out, and release it. */
  #throughPool(value: unknown, text: string | undefined): Buffer {
    const output = new Output(this.settings.pool, false)
    try {
      if (text === undefined) start(new Walk(this.settings, this.root, output, undefined), value)
      else if (!output.writeText(text)) return Buffer.from(text)
      return output.toBuffer()
    } finally {
      output.release()
    }
  }
}
