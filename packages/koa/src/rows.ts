import { Buffer } from 'node:buffer'
import { Cursors, engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { strips } from '@pooled-json/http'
import { DEFAULT_STREAM_TYPE, isInObjectMode, isText } from './body.js'
import { LazyJson, type PipeOptions } from './lazy-json.js'
import type { State, Taken } from './state.js'

export const EAGER_ADVICE = 'mount pooledJson({ eager: true }) inside it'
const NEWLINE = 0x0a

/**
 * What `ctx.body` reads as when the body is a stream of objects. Middleware that pipes it, as
 * koa-json does, gets stripped rows. One that takes it for bytes, as koa-compress does, gets its JSON.
 */
export class GuardedRows extends LazyJson {
  readonly #taken: Taken
  /** Middleware inside the mount may still need what the schema strips, unless it makes text. */
  #isInside: boolean

  constructor(state: State, taken: Taken) {
    super(state, () => state.begin(taken), true)
    this.#taken = taken
    this.#isInside = !state.hasLeft
  }

  /** Its own marshaller strips the body from the top, as part of an envelope perhaps. */
  toJSON(): unknown {
    const { body, marshaller } = this.#taken
    return !this.isBeingRead && engineOf(marshaller)?.standing() === 'covered' ? body : this
  }

  override pipe<Target extends NodeJS.WritableStream>(
    target: Target,
    options?: PipeOptions,
  ): Target {
    if (!isInObjectMode(target, 'readable')) this.#isInside = false
    const takesRows = isInObjectMode(target, 'writable')
    return takesRows ? this.pipeItems(target, options) : super.pipe(target, options)
  }

  protected override items(): AsyncIterator<unknown> {
    const isStripped = strips(this.#taken.marshaller) && !this.#isInside
    return (isStripped ? strippedRows : rowsAsTheyAre)(this.state, this.#taken)
  }

  protected override async pipeJson(
    target: NodeJS.WritableStream,
    options: PipeOptions,
  ): Promise<void> {
    const { context } = this.state
    if (await startsWithText(this.state, this.#taken.body)) this.pipeItems(target, options)
    else {
      if (context.type === DEFAULT_STREAM_TYPE) context.type = 'json'
      await super.pipeJson(target, options)
    }
  }
}

/** Whether a stream's first item is text. That item stays for whoever reads the stream. */
export async function startsWithText(state: State, body: unknown): Promise<boolean> {
  const source = body as AsyncIterable<unknown>
  state.cursors.cursorOf(source)
  // An owner of its own, so that the failure of a body that was replaced does not count.
  const watcher = new Cursors(state.cursors)
  return isText(await watcher.peek(watcher.cursorOf(source)))
}

async function* rowsAsTheyAre(state: State, taken: Taken): AsyncGenerator<unknown> {
  const cursor = state.cursors.cursorOf(taken.body as AsyncIterable<unknown>)
  const watcher = new Cursors(state.cursors)
  watcher.cursorOf(cursor.source)
  while (!(await watcher.peek(cursor)).done) yield cursor.poll()!.value
}

/** The items of a cursor as plain data that its marshaller has written. */
export async function* strippedRows(state: State, taken: Taken): AsyncGenerator<unknown> {
  const { body, marshaller } = taken
  if ('pipe' in (body as object) && (await startsWithText(state, body))) {
    yield* rowsAsTheyAre(state, taken)
    return
  }
  let parts: Buffer[] = []
  for await (const chunk of engineOf(marshaller)!.stream(body, true, state.cursors)) {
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
