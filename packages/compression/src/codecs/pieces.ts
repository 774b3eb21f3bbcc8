import { Buffer } from 'node:buffer'

/** A string is UTF-8. */
export type Chunk = Uint8Array | string

/** What has been written of a body, and is still to be compressed. */
export class Pieces {
  /** In bytes. */
  size = 0
  private chunks: Chunk[] = []

  /** Keeps the piece itself, so its writer must leave it alone. */
  add(piece: Chunk): this {
    if (piece.length === 0) return this
    this.size += Buffer.byteLength(piece)
    this.chunks.push(piece)
    return this
  }

  /** Keeps a copy, so that its writer may use the bytes again, unless the whole would be over `limit`. */
  offer(piece: Chunk, limit: number): boolean {
    const size = this.size + Buffer.byteLength(piece)
    if (size > limit) return false
    if (size > this.size) this.chunks.push(typeof piece === 'string' ? piece : Buffer.from(piece))
    this.size = size
    return true
  }

  /** Takes the first `count` bytes, and puts them in `target` from `at` on. */
  moveTo(target: Buffer, at: number, count: number): void {
    const chunks = this.chunks
    const takesAll = count === this.size
    let taken = 0
    for (const end = at + count; at < end; ) {
      const chunk = chunks[taken]!
      if (takesAll && typeof chunk === 'string') {
        at += target.write(chunk, at)
        taken++
        continue
      }
      const bytes = bytesOf(chunk)
      const part = Math.min(bytes.length, end - at)
      target.set(part === bytes.length ? bytes : bytes.subarray(0, part), at)
      at += part
      if (part === bytes.length) taken++
      else chunks[taken] = bytes.subarray(part)
    }
    this.chunks = chunks.slice(taken)
    this.size -= count
  }

  takeAll(): Uint8Array {
    const all = this.chunks.map(bytesOf)
    this.clear()
    return all.length === 1 ? all[0]! : Buffer.concat(all)
  }

  clear(): void {
    this.chunks = []
    this.size = 0
  }
}

function bytesOf(chunk: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk) : chunk
}
