import type { Buffer } from 'node:buffer'
import type { Strategies } from './strategy/strategies.js'
import { Output } from './tape/output.js'
import type { Result } from './tape/result.js'

/**
 * Serializes a value into a pooled growable buffer, and copies the result out before releasing the buffer. There are
 * two strategies: either `JSON.stringify` makes a string that is written to the buffer, or the walker (our own
 * serializer, in `walk/`) writes the bytes.
 *
 * A string bypasses the pool if it has under 2,048 characters, because `Buffer.from` is faster there. It also does if
 * it has more characters than the pool's cap (`maxBufferSize`), because a buffer would be grown only to be dropped.
 *
 * `BufferPool.release` drops a buffer that has grown past the cap, which is 64 KiB by default. A string of multi-byte
 * characters can cause that. The walker avoids it by continuing in further pooled buffers, unless the cap is set
 * below 64 KiB.
 *
 * @param takesText Whether the caller only writes the result to a socket, and so accepts a string (`JsonText`).
 */
export function marshal(strategies: Strategies, value: unknown): Buffer
export function marshal(strategies: Strategies, value: unknown, takesText: boolean): Result
export function marshal(strategies: Strategies, value: unknown, takesText = false): Result {
  const { pool } = strategies.settings
  const choice = strategies.choose(value)
  const text = choice && strategies.stringify(value)
  const unpooled = text && strategies.bypassPool(text, takesText)
  if (unpooled) return strategies.finish(unpooled, choice)

  const buffer = pool.acquire()
  const output = new Output(pool, buffer)
  try {
    if (text) buffer.write(text)
    else strategies.walk(value, output)
    return strategies.finish(output.toBuffer(), choice)
  } finally {
    output.release()
    pool.release(buffer)
  }
}
