import { Buffer } from 'node:buffer'
import { type BufferPool, DEFAULT_MAX_BUFFER_SIZE } from './buffer-pool.js'
import type { GrowableBuffer } from './growable-buffer.js'

/**
 * Stores bytes in a series of pooled buffers, and joins them once at the end. That keeps each buffer small enough for
 * the pool, and avoids the repeated allocating and copying of a single buffer that keeps doubling.
 */
export class Chain {
  /** The total number of bytes in the chain. */
  length = 0
  private readonly links: GrowableBuffer[] = []

  /** @param linkSize The size to which each buffer grows before the chain acquires another. */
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

  /** Returns a copy of the bytes of `first`, followed by those of the chain. The caller owns the copy. */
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

  /** Releases all buffers. The first is released last, so that the pool (last in, first out) returns it first again. */
  release(): void {
    this.length = 0
    while (this.links.length > 0) this.pool.release(this.links.pop()!)
  }

  private addLink(): GrowableBuffer {
    const link = this.pool.acquire()
    // Once one buffer is full, the next is likely to fill too. Growing it now avoids a copy at each doubling.
    if (this.links.push(link) > 1) link.reserve(DEFAULT_MAX_BUFFER_SIZE)
    return link
  }
}
