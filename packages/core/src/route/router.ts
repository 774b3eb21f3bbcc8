import type { Buffer } from 'node:buffer'
import { escapeWithin } from '../tape/html.js'
import { Output } from '../tape/output.js'
import type { Result } from '../tape/result.js'
import { NODE_MAJOR } from '../value/node-version.js'
import type { Settings } from '../value/settings.js'
import { start } from '../walk/resume.js'
import type { Field } from '../walk/shapes.js'
import { Walk } from '../walk/walk.js'
import { warmUp } from '../walk/warm-up.js'
import { Chooser } from './choice.js'
import { marshalNatively } from './native.js'
import { checkRoom, copyInto } from './target.js'

/** Before Node 25 the native route is a young process's, whose heap such strings would grow by 15 MiB. */
const TEXT_IS_CHEAPER = NODE_MAJOR >= 25

/** Writes whole results by the chosen route, and counts them. */
export class Router {
  /** A schema has no native route. */
  readonly #chooser: Chooser | undefined
  /** Missing during a call, so that a nested call makes its own. */
  #spare: Output | undefined = undefined

  constructor(
    private readonly settings: Settings,
    private readonly root: Field,
  ) {
    this.#chooser = root.guide === undefined ? new Chooser(settings) : undefined
    if (root.guide !== undefined) warmUp()
  }

  marshal(value: unknown, takesText: boolean): Result {
    const { settings } = this
    const native = this.#chooser?.choose(value)
    // The walker finds a closed pool out, where the native route would never ask it.
    if (native === undefined || settings.pool.isClosed) return this.#walk(value)
    const isText = takesText && TEXT_IS_CHEAPER && !settings.escapeHtml
    const result = this.#escaped(marshalNatively(settings, value, isText, this.#walkAgain))
    this.#chooser!.done(result.length)
    settings.pool.tally.count(result.length, native)
    return result
  }

  /** Stays off the native route, which would allocate the whole result as a string. */
  marshalInto(value: unknown, target: Uint8Array, offset: number): number {
    if (this.settings.escapeHtml) {
      return copyInto(this.marshal(value, false) as Buffer, target, offset)
    }
    const walk = this.#begin()
    try {
      start(walk, value)
      const { size } = walk.output
      checkRoom(size, target, offset)
      walk.output.copyTo(target, offset)
      this.settings.pool.tally.count(size, walk.outcome)
      return size
    } finally {
      this.#end(walk)
    }
  }

  #walk(value: unknown): Result {
    const walk = this.#begin()
    let result: Result
    try {
      start(walk, value)
      result = this.#escaped(walk.output.toBuffer())
    } finally {
      this.#end(walk)
    }
    this.#chooser?.done(result.length)
    this.settings.pool.tally.count(result.length, walk.outcome)
    return result
  }

  readonly #walkAgain = (value: unknown): Buffer => {
    const walk = this.#begin()
    try {
      start(walk, value)
      return walk.output.toBuffer()
    } finally {
      this.#end(walk)
    }
  }

  #begin(): Walk {
    const output = this.#spare ?? new Output(this.settings.pool, false)
    this.#spare = undefined
    return new Walk(this.settings, this.root, output, undefined)
  }

  #end({ output }: Walk): void {
    output.release()
    this.#spare = output
  }

  #escaped(result: Result): Result {
    const { escapeHtml, maxBytes } = this.settings
    return escapeHtml ? escapeWithin(result as Buffer, maxBytes, 0) : result
  }
}
