import type { Buffer } from 'node:buffer'
import { escapeWithin } from '../tape/html.js'
import { Output } from '../tape/output.js'
import type { Result } from '../tape/result.js'
import type { Settings } from '../value/settings.js'
import type { Field } from '../walk/fields.js'
import { start } from '../walk/resume.js'
import { Walk } from '../walk/walk.js'
import { Chooser } from './choice.js'
import { marshalNatively } from './native.js'
import { checkRoom, copyInto } from './target.js'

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
    // The walker finds a closed pool out, where the native route would never ask it.
    const reason = pool.isClosed ? undefined : this.#chooser?.choose(value)
    const isText = takesText && !escapeHtml
    let result =
      reason === undefined
        ? this.#walk(value)
        : marshalNatively(settings, value, isText, this.#walk)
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

  readonly #walk = (value: unknown): Buffer => {
    const output = new Output(this.settings.pool, false)
    try {
      start(new Walk(this.settings, this.root, output, undefined), value)
      return output.toBuffer()
    } finally {
      output.release()
    }
  }
}
