import { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import { Cursors, engineOf, toPlainData } from '@pooled-json/core/for-adapters'
import { isLineType, strips } from '@pooled-json/http'
import { DEFAULT_STREAM_TYPE, isInObjectMode, isText } from './body.js'
import { pipeInto } from './stand-in.js'
import type { State, Taken } from './state.js'

export const EAGER_ADVICE = 'mount pooledJson({ eager: true }) inside it'
const NEWLINE = 0x0a

/**
 * What `ctx.body` reads as when the body is a stream of objects. Middleware that pipes it, as
 * koa-json does, gets stripped rows. One that takes it for bytes, as koa-compress does, gets its JSON.
 * The body is not touched until this stream is read.
 */
export class GuardedRows extends Readable {
  readonly #state: State
  readonly #taken: Taken
  #rows: AsyncIterator<unknown> | undefined = undefined
  /** Middleware inside the mount may still need what the schema strips, unless it makes text. */
  #isInside: boolean

  constructor(state: State, taken: Taken) {
    super({ objectMode: true })
    this.#state = state
    this.#taken = taken
    this.#isInside = !state.hasLeft
    // Closing the body at the end of the request fails a read that nobody waits for any more.
    this.on('error', () => {})
  }

  /** Its own marshaller strips the body from the top, as part of an envelope perhaps. */
  toJSON(): unknown {
    const { body, marshaller } = this.#taken
    return this.#rows === undefined && engineOf(marshaller)?.standing() === 'covered' ? body : this
  }

  override pipe<Target extends NodeJS.WritableStream>(
    target: Target,
    options?: { end?: boolean | undefined },
  ): Target {
    const fail = (error: unknown): void => this.#state.fail(error, target)
    if (!isInObjectMode(target, 'readable')) this.#isInside = false
    if (isInObjectMode(target, 'writable') || this.#rows !== undefined) {
      this.once('error', fail)
      return super.pipe(target, options)
    }
    this.#pipeAsBytes(target, options).catch(fail)
    return target
  }

  override _read(): void {
    const isStripped = strips(this.#taken.marshaller) && !this.#isInside
    this.#rows ??= (isStripped ? strippedRows : rowsAsTheyAre)(this.#state, this.#taken)
    this.#rows.next().then(
      ({ done, value }) => {
        if (done || value !== null) this.push(done ? null : value)
        else this.destroy(new TypeError('A stream of objects cannot hold a row that is null'))
      },
      (error: Error) => this.destroy(error),
    )
  }

  async #pipeAsBytes(
    target: NodeJS.WritableStream,
    options: { end?: boolean | undefined } | undefined,
  ): Promise<void> {
    const { context } = this.#state
    if (await startsWithText(this.#state, this.#taken.body)) {
      this.once('error', (error) => this.#state.fail(error, target))
      super.pipe(target, options)
      return
    }
    if (context.type === DEFAULT_STREAM_TYPE) context.type = 'json'
    const lines = isLineType(context.type)
    pipeInto(target, this.#state, this.#taken, lines, () => options?.end === false || target.end())
  }
}

/** Whether a stream's first item is text. That item stays for whoever reads the stream. */
export async function startsWithText(state: State, body: object): Promise<boolean> {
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
  if ('pipe' in body && (await startsWithText(state, body))) {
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
