import type { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import type { Writable } from 'node:stream'
import { types } from 'node:util'
import { closeWithServer, isHttp2 } from '@pooled-json/http'
import type { Callback } from '../codecs/stream-compressor.js'
import { realFlag } from './flags.js'
import type { Method, Wrapper } from './registry.js'

/**
 * Passes compressed bytes to the underlying methods (`below`): the `write` and `end` that the response had before we
 * wrapped it. They are either Node's own, or those of earlier middleware.
 */
export class Downstream {
  /** Whether the app has called `end`, but the underlying `end` has not been called yet. */
  isEnding = false
  /** Whether the compressed body is finished, so that the response's flags and events behave normally again. */
  hasEnded = false
  /** Whether an underlying method is running. Such a method may call back into the wrapper's `write`. */
  private isRunning = false
  private lastBytes: Buffer | undefined = undefined

  constructor(
    readonly response: ServerResponse,
    private readonly below: Wrapper['below'],
  ) {}

  get showsRealFlags(): boolean {
    return this.isRunning || this.hasEnded
  }

  /** Whether earlier middleware has wrapped this method. */
  isWrapped(name: 'write' | 'end'): boolean {
    return this.below[name] !== Object.getPrototypeOf(this.response)[name]
  }

  hasRoom(): boolean {
    const { response } = this
    return realFlag(response, 'writableLength') < response.writableHighWaterMark
  }

  write(bytes: Buffer): unknown {
    // A disconnect ends the response at once, and may do so while blocks are still to come. Node would answer those
    // with an `error` event, which ends the process.
    if (this.hasEnded) return false
    if (this.isEnding) this.lastBytes = bytes
    return this.call(this.below.write, [bytes])
  }

  writeLast(bytes: Buffer): unknown {
    this.lastBytes = bytes
    return this.write(bytes)
  }

  /** Is called when the app's `end` is about to return before the last compressed bytes are ready. */
  beginToEnd(): void {
    this.isEnding = true
    closeWithServer(this.response)
  }

  /** Fully uncorks the response, as Node's `end` does. Otherwise the remaining blocks would never drain. */
  uncorkForGood(): void {
    const { socket } = this.response
    this.ignoreCorks()
    removeCorks(this.response)
    if (socket && !isHttp2(this.response)) removeCorks(socket)
  }

  end(bytes: Buffer | undefined, callback: Callback | undefined): void {
    // On a corked response, Node 22 writes the terminating chunk of a chunked body before the buffered chunks.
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
   * Whether a `write` after `end` comes from the underlying `end`, as it does on HTTP/2, rather than from the app. If
   * that `end` is asynchronous, for example because it first saves a session, only the chunk can tell: it is either a
   * slice of our last compressed bytes, or ends with them.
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
   * Stops the app's `cork` and `uncork` calls after `end` from stalling the rest of the body. Any cork count other
   * than 0 would stall it, even -1. Node's own `write` corks until the next tick, and that call still takes effect.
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
