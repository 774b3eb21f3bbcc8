import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { types } from 'node:util'
import { Cursors, engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import type { Taken } from '../state.js'
import type { Guarded } from './guarded.js'
import { LazyJson, type PipeOptions, type Sink } from './lazy-json.js'

export const EAGER_ADVICE = 'mount pooledJson({ eager: true }) inside it'
/** Koa gives a stream this type if it has none. */
export const DEFAULT_STREAM_TYPE = 'application/octet-stream'
const NEWLINE = 0x0a

export function isObjectStream(body: unknown): body is Readable {
  if (typeof body !== 'object' || body === null) return false
  return 'pipe' in body && isInObjectMode(body, 'readable')
}

/** Streams of the package readable-stream 2, such as that of koa-json, have no getter for this. */
function isInObjectMode(stream: object, side: 'readable' | 'writable'): boolean {
  return (
    Reflect.get(stream, `${side}ObjectMode`) ??
    Reflect.get(stream, `_${side}State`)?.objectMode === true
  )
}

/**
 * What `ctx.body` reads as when the body is a stream of objects. Middleware that pipes it, as
 * koa-json does, gets stripped rows. One that takes it for bytes, as koa-compress does, gets its JSON.
 */
export class GuardedRows extends LazyJson {
  readonly #taken: Taken
  /** Middleware inside the mount may still need what the schema strips, unless it makes text. */
  #isInside: boolean

  constructor(guarded: Guarded, taken: Taken) {
    super(guarded, () => guarded.begin(taken), true)
    this.#taken = taken
    this.#isInside = !guarded.state.hasLeft
  }

  /** Its own marshaller strips the body from the top, as part of an envelope perhaps. */
  toJSON(): unknown {
    const { body, marshaller } = this.#taken
    return !this.isBeingRead && engineOf(marshaller)?.standing() === 'covered' ? body : this
  }

  override pipe<Target extends Sink>(target: Target, options?: PipeOptions): Target {
    if (!isInObjectMode(target, 'readable')) this.#isInside = false
    const takesRows = isInObjectMode(target, 'writable')
    return takesRows ? this.pipeItems(target, options) : super.pipe(target, options)
  }

  protected override items(): AsyncIterator<unknown> {
    const isStripped = strips(this.#taken.marshaller) && !this.#isInside
    return (isStripped ? strippedRows : rowsAsTheyAre)(this.guarded, this.#taken)
  }

  protected override async pipeJson(target: Sink, options: PipeOptions): Promise<void> {
    const { context } = this.guarded
    if (await startsWithText(this.guarded, this.#taken.body)) this.pipeItems(target, options)
    else {
      if (context.type === DEFAULT_STREAM_TYPE) context.type = 'json'
      await super.pipeJson(target, options)
    }
  }
}

/** Tells `Readable.from(text)` from a cursor by its first item, which stays for whoever reads on. */
export async function startsWithText(guarded: Guarded, body: unknown): Promise<boolean> {
  const source = body as AsyncIterable<unknown>
  guarded.cursors.cursorOf(source)
  // An owner of its own, so that the failure of a body that was replaced does not count.
  const watcher = new Cursors(guarded.cursors)
  const { done, value } = await watcher.peek(watcher.cursorOf(source))
  return !done && (typeof value === 'string' || types.isUint8Array(value))
}

async function* rowsAsTheyAre(guarded: Guarded, taken: Taken): AsyncGenerator<unknown> {
  const cursor = guarded.cursors.cursorOf(taken.body as AsyncIterable<unknown>)
  const watcher = new Cursors(guarded.cursors)
  watcher.cursorOf(cursor.source)
  while (!(await watcher.peek(cursor)).done) yield cursor.poll()!.value
}

/** The items of a cursor as plain data that its marshaller has written. */
export async function* strippedRows(guarded: Guarded, taken: Taken): AsyncGenerator<unknown> {
  const { body, marshaller } = taken
  if ('pipe' in (body as object) && (await startsWithText(guarded, body))) {
    yield* rowsAsTheyAre(guarded, taken)
    return
  }
  let parts: Buffer[] = []
  for await (const chunk of engineOf(marshaller)!.stream(body, true, guarded.cursors)) {
    let from = 0
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      const line = Buffer.concat([...parts, chunk.subarray(from, end)])
      parts = []
      from = end + 1
      yield toPlainData(line, EAGER_ADVICE)
    }
    parts.push(chunk.subarray(from))
  }
}
