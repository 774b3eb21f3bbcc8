import type { Buffer } from 'node:buffer'
import { Fault, undefinedFault } from './fault.js'
import { writeValue } from './generic.js'
import type { Guide } from './guide.js'
import type { Json } from './json-text.js'
import { forgetKeys } from './keys.js'
import { Output } from './output.js'
import { settle } from './resolve.js'
import type { Settings } from './settings.js'

/** Takes the finished bytes, up to position `end`, before their buffers are released. */
export type Collector<Result> = (out: Output, end: number) => Result

export const copyOut: Collector<Buffer> = (out: Output, end: number): Buffer => out.take(end)
export const copyOutOrText: Collector<Json> = (out: Output, end: number): Json =>
  out.takeTextOrBytes(end)

/** Writes whole values into pooled buffers. */
export class Encoder {
  /** Missing during a call, so that a nested call makes its own. */
  #spare: Output | undefined = undefined

  constructor(private readonly settings: Settings) {}

  /** `converted` is `original` after its `toJSON`. */
  encode<Result>(
    original: unknown,
    converted: unknown,
    guide: Guide | undefined,
    collect: Collector<Result>,
  ): Result {
    const out = this.#spare ?? new Output(this.settings, false, false)
    this.#spare = undefined
    try {
      const value = settleRoot(this.settings, original, converted, guide)
      out.acquire()
      return collect(out, writeValue(out, value, guide, 0, 0))
    } catch (thrown) {
      throw toError(thrown, out)
    } finally {
      forgetKeys()
      out.nesting.clear()
      out.release()
      this.#spare = out
    }
  }
}

export function settleRoot(
  settings: Settings,
  original: unknown,
  converted: unknown,
  guide: Guide | undefined,
): unknown {
  // No schema can fill in a missing top level, or call it the wrong type.
  const used = converted === undefined && settings.replacer === undefined ? undefined : guide
  const value = settle(settings, undefined, '', original, converted, used)
  if (value === undefined) throw undefinedFault()
  return value
}

/** Gives a fault its path. The caller's own errors pass through as they are. */
export function toError(thrown: unknown, out: Output | undefined): unknown {
  return thrown instanceof Fault ? thrown.toError(out?.nesting.path() ?? '') : thrown
}
