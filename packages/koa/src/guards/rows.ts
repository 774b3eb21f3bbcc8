import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { types } from 'node:util'
import { Cursors, engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import type { BodyAndMarshaller } from '../state.js'
import type { BodyStreamer } from './body-streamer.js'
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
  readonly #original: BodyAndMarshaller
  /** Middleware inside the mount may still need what the schema strips, unless it makes text. */
  #isInside: boolean

  constructor(streamer: BodyStreamer, original: BodyAndMarshaller) {
    super(streamer, () => streamer.begin(original), true)
    this.#original = original
    this.#isInside = !streamer.state.hasLeft
  }

  /** Its own marshaller strips the body from the top, as part of an envelope perhaps. */
  toJSON(): unknown {
    const { body, marshaller } = this.#original
    return !this.isBeingRead && engineOf(marshaller)?.standing() === 'covered' ? body : this
  }

  override pipe<Target extends Sink>(target: Target, options?: PipeOptions): Target {
    if (!isInObjectMode(target, 'readable')) this.#isInside = false
    const takesRows = isInObjectMode(target, 'writable')
    return takesRows ? this.pipeItems(target, options) : super.pipe(target, options)
  }

  protected override items(): AsyncIterator<unknown> {
    const isStripped = strips(this.#original.marshaller) && !this.#isInside
    return (isStripped ? strippedRows : rowsAsTheyAre)(this.streamer, this.#original)
  }

  protected override async pipeJson(target: Sink, options: PipeOptions): Promise<void> {
    const { context } = this.streamer
    if (await startsWithText(this.streamer, this.#original.body)) this.pipeItems(target, options)
    else {
      if (context.type === DEFAULT_STREAM_TYPE) context.type = 'json'
      await super.pipeJson(target, options)
    }
  }
}

/** Tells `Readable.from(text)` from a cursor by its first item, which stays for whoever reads on. */
export async function startsWithText(streamer: BodyStreamer, body: unknown): Promise<boolean> {
  const source = body as AsyncIterable<unknown>
  streamer.cursors.cursorOf(source)
  // An owner of its own, so that the failure of a body that was replaced does not count.
  const watcher = new Cursors(streamer.cursors)
  const { done, value } = await watcher.peek(watcher.cursorOf(source))
  return !done && (typeof value === 'string' || types.isUint8Array(value))
}

async function* rowsAsTheyAre(
  streamer: BodyStreamer,
  original: BodyAndMarshaller,
): AsyncGenerator<unknown> {
  const cursor = streamer.cursors.cursorOf(original.body as AsyncIterable<unknown>)
  const watcher = new Cursors(streamer.cursors)
  watcher.cursorOf(cursor.source)
  while (!(await watcher.peek(cursor)).done) yield cursor.poll()!.value
}

/** The items of a cursor as plain data that its marshaller has written. */
export async function* strippedRows(
  streamer: BodyStreamer,
  original: BodyAndMarshaller,
): AsyncGenerator<unknown> {
  const { body, marshaller } = original
  if ('pipe' in (body as object) && (await startsWithText(streamer, body))) {
    yield* rowsAsTheyAre(streamer, original)
    return
  }
  let parts: Buffer[] = []
  for await (const chunk of engineOf(marshaller)!.stream(body, true, streamer.cursors)) {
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
