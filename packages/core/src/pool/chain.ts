import { Buffer } from 'node:buffer'
import { type BufferPool, DEFAULT_MAX_BUFFER_SIZE } from './buffer-pool.js'
import type { GrowableBuffer } from './growable-buffer.js'

/**
 * Bytes in a series of pooled buffers. Chaining buffers and joining them once keeps them small enough
 * for the pool. Doubling a single buffer takes 1.35 to 1.5 times as long on a large result.
 */
export class Chain {
  /** In bytes. */
  length = 0
  private readonly links: GrowableBuffer[] = []

  /** @param linkSize A buffer is grown to this size, and then followed by another. */
  constructor(
    private readonly pool: BufferPool,
    private readonly linkSize: number,
  ) {}

  write(bytes: Uint8Array): void {
    let rest = bytes
    for (let link = this.links.at(-1) ?? this.addLink(); ; link = this.addLink()) {
      const room = link.roomWithin(this.linkSize)
      const isLast = rest.length <= room
      link.write(isLast ? rest : rest.subarray(0, room))
      if (isLast) break
      rest = rest.subarray(room)
    }
    this.length += bytes.length
  }

  /** A copy of the bytes of `first` and then of the chain, which the caller owns. */
  toBuffer(first?: GrowableBuffer): Buffer {
    const offset = first?.length ?? 0
    const copy = Buffer.allocUnsafe(offset + this.length)
    first?.copyTo(copy, 0)
    this.copyTo(copy, offset)
    return copy
  }

  copyTo(target: Uint8Array, offset: number): void {
    let at = offset
    for (const link of this.links) {
      link.copyTo(target, at)
      at += link.length
    }
  }

  /** Leaves the chain empty. The first buffer goes back last, so that it is again the first to be lent. */
  release(): void {
    this.length = 0
    while (this.links.length > 0) this.pool.release(this.links.pop()!)
  }

  private addLink(): GrowableBuffer {
    const link = this.pool.acquire()
    // After a full link, the next is likely to fill too, and would be copied at each doubling.
    if (this.links.push(link) > 1) link.reserve(DEFAULT_MAX_BUFFER_SIZE)
    return link
  }
}
