import type { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { types } from 'node:util'
import type { Method, Wrapper } from './registry.js'

/** Gives compressed bytes to the methods that a wrapper has covered: those of earlier middleware, or Node's. */
export class Downstream {
  /** Whether one of those is running. It is shown the real flags, and may call the wrapper's `write`. */
  isRunning = false
  private isEnding = false
  private lastBytes: Buffer | undefined = undefined

  constructor(
    private readonly response: ServerResponse,
    private readonly below: Wrapper['below'],
  ) {}

  write(bytes: Buffer): unknown {
    if (this.isEnding) {
      this.lastBytes = bytes
      this.uncork()
    }
    return this.call(this.below.write, bytes)
  }

  /** The writer has called `end`, which in Node takes out every cork. Else the rest would never drain. */
  beginToEnd(): void {
    this.isEnding = true
    this.uncork()
  }

  end(bytes: Buffer | undefined): void {
    this.lastBytes = bytes ?? this.lastBytes
    this.call(this.below.end, bytes)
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

  private call(method: Method, bytes: Buffer | undefined): unknown {
    const { isRunning } = this
    try {
      this.isRunning = true
      return method.call(this.response, bytes)
    } finally {
      this.isRunning = isRunning
    }
  }

  private uncork(): void {
    for (let corks = this.response.writableCorked; corks > 0; corks--) this.response.uncork()
  }
}
