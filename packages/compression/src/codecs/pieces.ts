import { Buffer } from 'node:buffer'
import { Queue } from './queue.js'

/** A chunk of a body. A string is encoded as UTF-8. */
export type Chunk = Uint8Array | string

/** A queue of the chunks that have been written to a response but not yet compressed. */
export class Pieces {
  /** The total size in bytes. */
  size = 0
  private readonly chunks = new Queue<Chunk>()

  /** Appends a chunk without copying it, so the writer must not modify it afterwards. */
  add(piece: Chunk): this {
    if (piece.length === 0) return this
    this.size += Buffer.byteLength(piece)
    this.chunks.push(piece)
    return this
  }

  /**
   * Appends a copy of a chunk, so that the writer may reuse its buffer. If the total size would exceed `limit`, it
   * appends nothing and returns `false`.
   */
  offer(piece: Chunk, limit: number): boolean {
    const size = this.size + Buffer.byteLength(piece)
    if (size > limit) return false
    if (size > this.size) this.chunks.push(typeof piece === 'string' ? piece : Buffer.from(piece))
    this.size = size
    return true
  }

  /** Removes the first `count` bytes from the queue, and copies them into `target` at offset `at`. */
  moveTo(target: Buffer, at: number, count: number): void {
    const { chunks } = this
    const takesAll = count === this.size
    for (const end = at + count; at < end; ) {
      const chunk = chunks.first!
      if (takesAll && typeof chunk === 'string') {
        at += target.write(chunk, at)
        chunks.removeFirst()
        continue
      }
      const bytes = bytesOf(chunk)
      const part = Math.min(bytes.length, end - at)
      target.set(part === bytes.length ? bytes : bytes.subarray(0, part), at)
      at += part
      if (part === bytes.length) chunks.removeFirst()
      else chunks.first = bytes.subarray(part)
    }
    this.size -= count
  }

  takeAll(): Uint8Array {
    const all = this.chunks.takeAll().map(bytesOf)
    this.size = 0
    return all.length === 1 ? all[0]! : Buffer.concat(all)
  }

  clear(): void {
    this.chunks.clear()
    this.size = 0
  }
}

function bytesOf(chunk: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk) : chunk
}
