import { Buffer } from 'node:buffer'
import { Readable } from 'node:stream'
import type { Begun, BodyStreamer } from './body-streamer.js'

export type Sink = NodeJS.WritableStream
export type PipeOptions = { end?: boolean | undefined } | undefined

/** A stream of a body's JSON. It does not touch the body's cursors until it is read. */
export class LazyJson extends Readable {
  #items: AsyncIterator<unknown> | undefined = undefined

  constructor(
    protected readonly streamer: BodyStreamer,
    private readonly begin: () => Begun,
    objectMode = false,
  ) {
    super({ objectMode })
    // Closing the body at the end of the request fails any pending read, whose error nobody is waiting for any more.
    this.on('error', () => {})
  }

  /**
   * Pipes the marshaller's output directly to the target, so that it can flush a compressor, and so that a short body
   * gets a `Content-Length`.
   */
  override pipe<Target extends Sink>(target: Target, options?: PipeOptions): Target {
    if (this.isBeingRead) return this.pipeItems(target, options)
    this.pipeJson(target, options).catch((error: unknown) => this.fail(error, target))
    return target
  }

  override _read(): void {
    this.#items ??= this.items()
    this.#items.next().then(
      ({ done, value }) => {
        if (done || value !== null) this.push(done ? null : value)
        else this.destroy(new TypeError('A stream of objects cannot hold a row that is null'))
      },
      (error: Error) => this.destroy(error),
    )
  }

  protected get isBeingRead(): boolean {
    return this.#items !== undefined
  }

  protected async *items(): AsyncIterator<unknown> {
    yield* chunksOf(this.begin())
  }

  protected pipeItems<Target extends Sink>(target: Target, options: PipeOptions): Target {
    this.once('error', (error) => this.streamer.fail(error, target))
    return super.pipe(target, options)
  }

  protected async pipeJson(target: Sink, options: PipeOptions): Promise<void> {
    const { context } = this.streamer
    // `pipeline` waits for this stream to end, even though the data bypasses it.
    const end = (): void => {
      this.push(null)
      this.read()
    }
    if (target === context.res) {
      context.res.prependOnceListener('finish', end)
      return this.streamer.deliver(this.begin)
    }
    if (!context.res.headersSent) context.res.removeHeader('Content-Length')
    const begun = this.begin()
    const source = Buffer.isBuffer(begun) ? Readable.from([begun]) : begun
    source.once('error', (error) => this.fail(error, target)).once('end', end)
    source.pipe(target, options)
  }

  private fail(error: unknown, target: Sink): void {
    this.streamer.fail(error, target)
    // If the target is the response, destroying this stream would make `pipeline` abort it while the error is being
    // sent.
    if (target !== this.streamer.context.res) this.destroy(error as Error)
  }
}

export function chunksOf(begun: Begun): Iterable<Buffer> | AsyncIterable<Buffer> {
  return Buffer.isBuffer(begun) ? [begun] : begun
}
