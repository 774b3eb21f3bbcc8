import type { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { types } from 'node:util'
import { closeWithServer, isHttp2 } from '@pooled-json/http'
import type { Callback } from '../codecs/stream-compressor.js'
import type { Method, Wrapper } from './registry.js'

/** Gives compressed bytes to the methods that a wrapper has covered: those of earlier middleware, or Node's. */
export class Downstream {
  /** Whether the app has called `end`, and the `end` below is still to come. */
  isEnding = false
  /** Whether the compressed body is over, so that the response is left to itself again. */
  hasEnded = false
  /** Whether one of the methods below is running. It may call the wrapper's `write`. */
  private isRunning = false
  private lastBytes: Buffer | undefined = undefined

  constructor(
    readonly response: ServerResponse,
    private readonly below: Wrapper['below'],
  ) {}

  get showsRealFlags(): boolean {
    return this.isRunning || this.hasEnded
  }

  write(bytes: Buffer): unknown {
    if (this.isEnding) this.lastBytes = bytes
    return this.call(this.below.write, [bytes])
  }

  /** The app's `end` returns before the last bytes are ready. */
  beginToEnd(): void {
    this.isEnding = true
    closeWithServer(this.response)
  }

  /** Node's `end` takes out every cork. Otherwise the blocks that are still to come would never drain. */
  uncorkForGood(): void {
    const { socket } = this.response
    this.ignoreCorks()
    removeCorks(this.response)
    if (socket && !isHttp2(this.response)) removeCorks(socket)
  }

  end(bytes: Buffer | undefined, callback: Callback | undefined): void {
    // Node 22 puts the end of a chunked body before the chunks that a cork has held back.
    removeCorks(this.response)
    this.letGo()
    this.lastBytes = bytes ?? this.lastBytes
    this.call(this.below.end, callback ? [bytes, undefined, callback] : [bytes])
  }

  letGo(): void {
    this.isEnding = false
    this.hasEnded = true
  }

  /**
   * Whether a `write` after `end` is that of the `end` below, as on HTTP/2, and not a late one of the app's.
   * If that `end` first saves a session, say, only the bytes tell: they are a part of ours, or end with them.
   */
  isOwnWrite(chunk: unknown): boolean {
    if (this.response.writableEnded) return false
    if (this.isRunning) return true
    const last = this.lastBytes
    if (last === undefined || !types.isUint8Array(chunk)) return false
    const at = chunk.byteOffset - last.byteOffset
    const isPart = chunk.buffer === last.buffer && at >= 0 && at + chunk.length <= last.length
    return isPart || last.equals(chunk.subarray(-last.length))
  }

  private call(method: Method, args: unknown[]): unknown {
    const { isRunning } = this
    try {
      this.isRunning = true
      return method.apply(this.response, args)
    } finally {
      this.isRunning = isRunning
    }
  }

  /**
   * After `end`, the app's `cork` and `uncork` must not hold the rest back, as any count of corks
   * but 0 would, even -1. Node's own `write` corks until the next tick, and that still counts.
   */
  private ignoreCorks(): void {
    const { response } = this
    const { cork, uncork } = response
    const corkForNode = (): void => {
      if (this.isRunning || this.hasEnded) cork.call(response)
    }
    const uncorkIfCorked = (): void => {
      if (response.writableCorked > 0) uncork.call(response)
    }
    response.cork = corkForNode
    response.uncork = uncorkIfCorked
  }
}

function removeCorks(stream: Pick<Writable, 'writableCorked' | 'uncork'>): void {
  for (let corks = stream.writableCorked; corks > 0; corks--) stream.uncork()
}
