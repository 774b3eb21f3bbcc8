import { Buffer } from 'node:buffer'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { cut, whenClosed } from '../connection.js'
import { type Codec, type Compressor, createCompressor } from './compressor.js'
import { gzipAtOnce } from './gzip.js'
import { markEncoded, negotiate } from './negotiate.js'
import type { Compression } from './options.js'
import { compressWhole } from './pool.js'

/** What an adapter tells of one response. */
export interface Adapter {
  /** The options in force, if the body that is about to go out is JSON of ours. */
  compression(): Compression | undefined
  /** Makes the headers act as sent while the thread pool has the body. Returns what undoes that. */
  hold?(): () => void
  fail(error: unknown): void
}

type Method = (...args: unknown[]) => unknown
type Methods = Record<'writeHead' | 'write' | 'end', Method> & { flush?: Method }
/** A string is UTF-8. */
type Chunk = Uint8Array | string

/**
 * Wraps the methods that send a response. Middleware that wraps them later sees the JSON, as it does
 * behind `compression()`. A body whose length is known is compressed whole, and any other as a stream.
 */
export class CompressedOutput {
  /** The wrappers that were put on the response. */
  readonly methods: Required<Methods>
  readonly #below: Methods
  #isDecided = false
  /** While there is none, each call passes through. */
  #codec: Codec | undefined = undefined
  /** What has come of a whole body that a later wrapper splits, as express-session does. */
  #pieces: Buffer[] | undefined = undefined
  #stream: Compressor | undefined = undefined
  #hasEnded = false

  constructor(
    private readonly request: IncomingMessage,
    private readonly response: ServerResponse,
    private readonly adapter: Adapter,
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
    const { request, response } = this
    this.#isDecided = true
    const compression = response.headersSent ? undefined : this.adapter.compression()
    this.#codec = compression && negotiate(request, response, compression, size)
  }

  #writeHead(args: unknown[]): unknown {
    const { response } = this
    // Headers among the arguments come from code that sends a body of its own.
    if (!this.#isDecided && args.length === 1 && args[0] === response.statusCode) {
      const size = Number(response.getHeader('content-length') ?? Number.POSITIVE_INFINITY)
      this.#decide(size)
      if (Number.isFinite(size)) this.#pieces = []
      if (this.#codec !== undefined) markEncoded(response, this.#codec, undefined)
    }
    return this.#below.writeHead.apply(response, args)
  }

  #write(args: unknown[]): unknown {
    const { response } = this
    const mayBeOurs = !this.#isDecided && !response.headersSent && this.adapter.compression()
    if (mayBeOurs) response.writeHead(response.statusCode)
    if (this.#codec === undefined) return this.#below.write.apply(response, args)
    if (this.#hasEnded) return false
    const bytes = bytesOf(chunkOf(args))
    const callback = callbackOf(args)
    if (this.#pieces === undefined) {
      this.#stream ??= this.#open(this.#codec)
      counts.bytesIn += bytes.length
      return this.#stream.write(bytes, callback)
    }
    // The writer may use its bytes again once it has been called back.
    this.#pieces.push(Buffer.from(bytes))
    if (callback !== undefined) process.nextTick(callback)
    return true
  }

  #end(args: unknown[]): unknown {
    const { response } = this
    if (this.#isDecided && this.#codec === undefined) return this.#below.end.apply(response, args)
    let body = chunkOf(args)
    if (this.#pieces !== undefined) body = Buffer.concat([...this.#pieces.splice(0), bytesOf(body)])
    const size = Buffer.byteLength(body)
    if (!this.#isDecided) this.#decide(size)
    if (this.#codec === undefined) return this.#below.end.apply(response, args)
    const callback = callbackOf(args)
    if (callback !== undefined) response.once('finish', callback)
    if (this.#hasEnded) return response
    this.#hasEnded = true
    if (this.#stream === undefined) this.#sendWhole(body, size, this.#codec)
    else {
      counts.bytesIn += size
      this.#stream.end(body)
    }
    return response
  }

  #sendWhole(body: Chunk, size: number, codec: Codec): void {
    const packed = codec.isAtOnce ? gzipAtOnce(body, size) : undefined
    if (packed === undefined) {
      this.#sendLater(bytesOf(body), codec)
      return
    }
    counts.hits++
    counts.bytesIn += size
    counts.bytesOut += packed.length
    this.#finish(codec, packed)
  }

  #sendLater(body: Uint8Array, codec: Codec): void {
    const { response } = this
    const release = (response.headersSent ? undefined : this.adapter.hold?.()) ?? ignore
    compressWhole(body, codec, response)
      .then((packed) => {
        if (packed === undefined) return
        release()
        this.#finish(codec, packed)
      })
      .catch((error: unknown) => {
        release()
        this.#fail(error)
      })
  }

  /** Hands the last bytes to the `end` below, and lets all later calls through. */
  #finish(codec: Codec, packed?: Buffer): void {
    const { response } = this
    if (!response.headersSent) markEncoded(response, codec, packed?.length)
    this.#codec = undefined
    // That `end` may call `this.write`, as HTTP/2's does. No wrapper of the JSON must get these bytes.
    ;(response as unknown as Methods).write = this.#below.write
    try {
      this.#below.end.call(response, packed)
    } catch (error) {
      if (!response.headersSent) response.removeHeader('Content-Encoding')
      throw error
    }
  }

  /** A stream would hold a pooled compressor for as long as its client likes, so it gets its own. */
  #open(codec: Codec): Compressor {
    const { response } = this
    const stream = createCompressor(codec, false)
    whenClosed(response, () => stream.destroy())
    // The writer above is woken by the response's `drain` too, and that must not resume the output.
    let isWakingWriter = false
    response.on('drain', () => isWakingWriter || stream.resume())
    return stream
      .on('data', (chunk: Buffer) => {
        counts.bytesOut += chunk.length
        if (this.#below.write.call(response, chunk) === false) stream.pause()
      })
      .on('drain', () => {
        isWakingWriter = true
        response.emit('drain')
        isWakingWriter = false
      })
      .on('end', () => this.#finish(codec))
      .on('error', (error) => this.#fail(error))
  }

  #fail(error: unknown): void {
    const { response } = this
    if (response.headersSent) cut(response, error)
    else {
      // The error page goes out as it is.
      this.#codec = undefined
      for (const name of ['Content-Length', 'Content-Type', 'ETag']) response.removeHeader(name)
    }
    this.adapter.fail(error)
  }
}

function chunkOf([chunk, encoding]: unknown[]): Chunk {
  if (typeof chunk !== 'string') return chunk instanceof Uint8Array ? chunk : ''
  const isUtf8 = typeof encoding !== 'string' || encoding === 'utf8'
  return isUtf8 ? chunk : Buffer.from(chunk, encoding as BufferEncoding)
}

function bytesOf(chunk: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk) : chunk
}

function callbackOf(args: unknown[]): (() => void) | undefined {
  return args.find((arg) => typeof arg === 'function') as (() => void) | undefined
}

function ignore(): void {}
