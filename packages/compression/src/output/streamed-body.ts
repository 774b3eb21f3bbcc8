import type { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { compressionCounts } from '@pooled-json/core/for-adapters'
import { isClosed, whenClosed } from '@pooled-json/http'
import { callBack } from '../codecs/call-back.js'
import type { Codec } from '../codecs/compressor.js'
import { encoderFor, LARGEST_AT_ONCE } from '../codecs/encoder.js'
import { GzipStream } from '../codecs/gzip-stream.js'
import type { Chunk, Pieces } from '../codecs/pieces.js'
import type { Callback, Receiver, StreamCompressor } from '../codecs/stream-compressor.js'
import { ZlibStream } from '../codecs/zlib-stream.js'
import { rejectWrite } from './arguments.js'
import type { Downstream } from './downstream.js'
import { interceptDrain } from './drain.js'
import { reportBackpressure } from './flags.js'
import { FlushTimer } from './flush-timer.js'
import { isEventStream } from './head.js'
import { hasLaterWrite } from './registry.js'

/**
 * A body that is written in several chunks, or is too large to compress in one go. The first chunks are buffered,
 * since the body may end soon. A compressor starts once the buffered data grows too large, or must be flushed.
 */
export class StreamedBody {
  /** This is `true` from a `write` that returned `false` until the next `drain`, or until `end`. */
  needsDrain = false
  private isConnectionFull = false
  private compressor: StreamCompressor | undefined = undefined
  private readonly timer = new FlushTimer(() => this.started().flush())
  private readonly flushesEachTurn: boolean

  /** @param owner Is notified of the end or of a failure. Compressed bytes before the end go to `downstream`. */
  constructor(
    private readonly response: ServerResponse,
    private readonly codec: Codec,
    private readonly gathered: Pieces,
    private readonly downstream: Downstream,
    private readonly owner: Pick<Receiver, 'end' | 'fail'>,
  ) {
    this.flushesEachTurn = isEventStream(response) || Boolean(codec.options.flush)
  }

  get hasStarted(): boolean {
    return this.compressor !== undefined
  }

  get waitingLength(): number {
    return this.compressor!.waitingLength
  }

  write(piece: Chunk, callback: Callback | undefined): boolean {
    if (isClosed(this.response)) return rejectWrite(callback, 'closed')
    if (this.flushesEachTurn) this.timer.flushAfterTurn()
    else this.timer.flushSoon()
    if (!this.hasStarted && this.gathered.offer(piece, LARGEST_AT_ONCE)) {
      if (callback !== undefined) callBack(callback)
      return true
    }
    const hasRoom = this.started().write(piece, callback)
    this.needsDrain ||= !hasRoom
    return !this.needsDrain
  }

  flush(): void {
    this.timer.flushAfterTurn()
  }

  /** Is called when the app calls `end` or the response closes. No flush and no `drain` follow. */
  stopWriting(): void {
    this.timer.stop()
    this.needsDrain = false
  }

  /** Compresses the rest. The owner's `end` may be called before this returns. */
  end(last: Chunk): void {
    // In the stats, a body that arrived complete counts as a hit if our encoder compresses it, whatever its size.
    if (!this.hasStarted && encoderFor(this.codec)) compressionCounts.hits++
    this.started().end(last)
  }

  resume(): void {
    this.compressor?.resume()
  }

  /**
   * Resumes the compressor after a `drain` event, and returns whether the app gets the event too. An app that waits
   * for the compressor does not, as it would write another chunk for every few bytes sent, without bound. Nor does it
   * get the connection's event, which it has not asked for. But later middleware that wraps `write` may emit its own,
   * which looks the same, and the app would hang without it.
   */
  private takeDrain(): boolean {
    const { response, downstream } = this
    if (downstream.hasEnded) return true
    const mayBeForApp = !this.isConnectionFull || hasLaterWrite(response)
    const isForApp = mayBeForApp && !this.needsDrain && !downstream.isEnding
    this.isConnectionFull = false
    this.resume()
    return isForApp
  }

  private started(): StreamCompressor {
    if (this.compressor !== undefined) return this.compressor
    const { response, codec, gathered, downstream, owner } = this
    const emitDrain = interceptDrain(response, () => this.takeDrain())
    const receiver: Receiver = {
      write: (bytes: Buffer): unknown => {
        const hasRoom = downstream.write(bytes)
        if (hasRoom === false) this.isConnectionFull = true
        return hasRoom
      },
      end: owner.end,
      fail: owner.fail,
      drain: (): void => {
        if (!this.needsDrain) return
        this.needsDrain = false
        emitDrain()
      },
    }
    const encoder = encoderFor(codec)
    const compressor = encoder
      ? new GzipStream(encoder, gathered, receiver)
      : new ZlibStream(codec, gathered, receiver)
    this.compressor = compressor
    reportBackpressure(downstream, this)
    whenClosed(response, () => {
      this.stopWriting()
      this.isConnectionFull = false
      for (const callback of compressor.destroy()) rejectWrite(callback, 'closed')
    })
    return compressor
  }
}
