import { Buffer } from 'node:buffer'
import { backgroundTimer } from '@pooled-json/core/for-adapters'

/** DEFLATE's window. */
const LONGEST = 32 * 1024
/** Enough for the last few dozen events. */
const SHORTEST = 4 * 1024
/** The encoder looks back this far for each byte of a block, and the next block is likely of the same size. */
const PER_BYTE = 16
/** Longer than most gaps between the parts of a page. */
const IDLE_MS = 250
const NOTHING = Buffer.alloc(0)

/** The bytes that a body has sent last, which its next block may repeat. It is all that an idle stream holds. */
export class History {
  #bytes: Buffer = NOTHING
  #size = 0
  #idleTimer: NodeJS.Timeout | undefined = undefined

  /** Puts the history at the start of `input`, and returns its size. */
  copyTo(input: Buffer): number {
    return this.#bytes.copy(input, 0, 0, this.#size)
  }

  /** Goes on with the block from `start` to `end`, which follows the history in `input`. */
  add(input: Buffer, start: number, end: number): void {
    let room = SHORTEST
    while (room < LONGEST && room < PER_BYTE * (end - start)) room *= 2
    if (room > SHORTEST && room >= this.#bytes.length) {
      this.stop()
      this.#idleTimer = backgroundTimer(() => this.#shorten(), IDLE_MS)
    }
    if (room > this.#bytes.length) this.#bytes = Buffer.allocUnsafeSlow(room)
    this.#keep(input, end)
  }

  /** Lets go of the timer, which would keep the bytes. */
  stop(): void {
    clearTimeout(this.#idleTimer)
    this.#idleTimer = undefined
  }

  #shorten(): void {
    const long = this.#bytes
    this.stop()
    this.#bytes = Buffer.allocUnsafeSlow(SHORTEST)
    this.#keep(long, this.#size)
  }

  #keep(source: Buffer, end: number): void {
    this.#size = source.copy(this.#bytes, 0, Math.max(0, end - this.#bytes.length), end)
  }
}
