import { Buffer } from 'node:buffer'
import type { Readable } from 'node:stream'
import { types } from 'node:util'
import { Cursors, engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import type { BodyAndMarshaller } from '../state.js'
import type { BodyStreamer } from './body-streamer.js'
import { LazyJson, type PipeOptions, type Sink } from './lazy-json.js'

export const EAGER_ADVICE = 'mount pooledJson({ eager: true }) inside it'
/** Koa sets this `Content-Type` for a stream body if the response has none. */
export const DEFAULT_STREAM_TYPE = 'application/octet-stream'
const NEWLINE = 0x0a

export function isObjectStream(body: unknown): body is Readable {
  if (typeof body !== 'object' || body === null) return false
  return 'pipe' in body && isInObjectMode(body, 'readable')
}

/**
 * Streams from readable-stream 2, such as koa-json's, lack the `readableObjectMode` and `writableObjectMode` getters.
 */
function isInObjectMode(stream: object, side: 'readable' | 'writable'): boolean {
  return (
    Reflect.get(stream, `${side}ObjectMode`) ??
    Reflect.get(stream, `_${side}State`)?.objectMode === true
  )
}

/**
 * The guard that `ctx.body` returns when the body is an object-mode stream. Middleware that pipes it as objects, as
 * koa-json does, gets stripped rows. Middleware that treats it as bytes, as koa-compress does, gets its JSON.
 */
export class GuardedRows extends LazyJson {
  readonly #original: BodyAndMarshaller
  /**
   * Whether the reader is middleware added after `pooledJson()`, which may still need the properties that the schema
   * strips. It gets unstripped rows, unless it pipes them into a stream whose output is not in object mode.
   */
  #isInside: boolean

  constructor(streamer: BodyStreamer, original: BodyAndMarshaller) {
    super(streamer, () => streamer.begin(original), true)
    this.#original = original
    this.#isInside = !streamer.state.hasLeft
  }

  /**
   * Only the body's own marshaller gets the original stream, since it strips the rows itself, even inside an
   * envelope.
   */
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

/** Distinguishes `Readable.from(text)` from a stream of rows by peeking at the first item, without consuming it. */
export async function startsWithText(streamer: BodyStreamer, body: unknown): Promise<boolean> {
  const source = body as AsyncIterable<unknown>
  streamer.cursors.cursorOf(source)
  // A separate `Cursors` object is used, so that an error in a body that has since been replaced is not thrown here.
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

/** Yields the items of a cursor as plain data, after the marshaller has serialized and so stripped them. */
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
