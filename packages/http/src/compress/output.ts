import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { whenClosed } from '../streamed-body.js'
import { type Compressor, createCompressor } from './compressor.js'
import { markEncoded, negotiate, type Parser } from './negotiate.js'
import type { Codec, Compression } from './options.js'
import { compressWhole } from './pool.js'

/** What an adapter tells of one response. */
export interface Host {
  /** The options in force, if the body that is about to go out is JSON of ours. */
  compression(): Compression | undefined
  readonly parser: Parser
  /** Makes the response act as sent while it is compressed. Returns what undoes that. */
  hold?(): () => void
  fail(error: unknown): void
}

type Method = (...args: unknown[]) => unknown
type Methods = Record<'writeHead' | 'write' | 'end', Method> & { flush?: Method }

/**
 * Wraps the methods that send a response. Middleware that wraps them later sees the JSON, as it does
 * behind `compression()`. A body that comes in one `end` goes to the pool, and any other is streamed.
 */
export class CompressedOutput {
  /** The wrappers that were put on the response. */
  readonly methods: Required<Methods>
  readonly #below: Methods
  #isDecided = false
  #codec: Codec | undefined = undefined
  #stream: Compressor | undefined = undefined
  #hasEnded = false

  constructor(
    private readonly response: ServerResponse,
    private readonly host: Host,
  ) {
    const { writeHead, write, end, flush } = response as unknown as Methods
    this.#below = { writeHead, write, end, flush: flush ?? ignore }
    this.methods = {
      writeHead: (...args: unknown[]): unknown => this.#writeHead(args),
      write: (...args: unknown[]): unknown => this.#write(args),
      end: (...args: unknown[]): unknown => this.#end(args),
      flush: (): unknown =>
        this.#stream ? this.#stream.flush() : this.#below.flush!.call(response),
    }
    const wrapped = response as unknown as Methods
    wrapped.writeHead = this.methods.writeHead
    wrapped.write = this.methods.write
    wrapped.end = this.methods.end
    wrapped.flush = this.methods.flush
  }

  #decide(size: number): void {
    const { response, host } = this
    this.#isDecided = true
    const compression = response.headersSent ? undefined : host.compression()
    this.#codec = compression && negotiate(response, compression, size, host.parser)
  }

  #writeHead(args: unknown[]): unknown {
    const { response } = this
    // Headers among the arguments come from code that sends a body of its own.
    if (!this.#isDecided && args.length === 1 && args[0] === response.statusCode) {
      this.#decide(Number(response.getHeader('content-length') ?? Number.POSITIVE_INFINITY))
      if (this.#codec !== undefined) markEncoded(response, this.#codec, undefined)
    }
    return this.#below.writeHead.apply(response, args)
  }

  #write(args: unknown[]): unknown {
    const { response } = this
    const mayBeOurs = !this.#isDecided && !response.headersSent && this.host.compression()
    if (mayBeOurs) response.writeHead(response.statusCode)
    if (this.#codec === undefined) return this.#below.write.apply(response, args)
    if (this.#hasEnded) return false
    this.#stream ??= this.#open(this.#codec)
    const bytes = bytesOf(args)
    counts.bytesIn += bytes.length
    return this.#stream.write(bytes, callbackOf(args))
  }

  #end(args: unknown[]): unknown {
    const { response } = this
    if (!this.#isDecided) this.#decide(sizeOf(args))
    if (this.#codec === undefined) return this.#below.end.apply(response, args)
    const callback = callbackOf(args)
    if (callback !== undefined) response.once('finish', callback)
    if (this.#hasEnded) return response
    if (this.#stream === undefined) this.#sendWhole(bytesOf(args), this.#codec)
    else {
      this.#write([bytesOf(args)])
      this.#stream.end()
    }
    this.#hasEnded = true
    return response
  }

  #sendWhole(body: Uint8Array, codec: Codec): void {
    const { response, host } = this
    const release = host.hold?.() ?? ignore
    const client = {
      hasLeft: (): boolean => response.destroyed || response.req.socket?.destroyed === true,
      whenGone: (callback: () => void): void => whenClosed(response, callback),
    }
    const send = (packed: Buffer | undefined): void => {
      if (packed === undefined) return
      release()
      if (!response.headersSent) markEncoded(response, codec, packed.length)
      this.#below.end.call(response, packed)
    }
    compressWhole(body, codec, client)
      .then(send)
      .catch((error: unknown) => {
        release()
        this.#fail(error)
      })
  }

  /** A stream would hold a pooled compressor for as long as its client likes, so it gets its own. */
  #open(codec: Codec): Compressor {
    const { response } = this
    const stream = createCompressor(codec, false)
    whenClosed(response, () => stream.destroy())
    response.on('drain', () => response.writableNeedDrain || stream.resume())
    return stream
      .on('data', (chunk: Buffer) => {
        counts.bytesOut += chunk.length
        if (this.#below.write.call(response, chunk) === false) stream.pause()
      })
      .on('drain', () => response.emit('drain'))
      .on('end', () => this.#below.end.call(response))
      .on('error', (error) => this.#fail(error))
  }

  #fail(error: unknown): void {
    const { response } = this
    if (response.headersSent) response.destroy()
    else {
      // The error page goes out as it is.
      this.#codec = undefined
      for (const name of ['Content-Length', 'Content-Type', 'ETag']) response.removeHeader(name)
    }
    this.host.fail(error)
  }
}

function bytesOf([chunk, encoding]: unknown[]): Uint8Array {
  if (chunk instanceof Uint8Array) return chunk
  const text = typeof chunk === 'string' ? chunk : ''
  return Buffer.from(text, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
}

function sizeOf([chunk]: unknown[]): number {
  return typeof chunk === 'string' || chunk instanceof Uint8Array ? Buffer.byteLength(chunk) : 0
}

function callbackOf(args: unknown[]): (() => void) | undefined {
  return args.find((arg) => typeof arg === 'function') as (() => void) | undefined
}

function ignore(): void {}
