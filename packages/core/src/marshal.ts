import type { Buffer } from 'node:buffer'
import type { Strategies } from './strategy/strategies.js'
import { Output } from './tape/output.js'
import type { Result } from './tape/result.js'

/**
 * Serializes a value into a pooled growable buffer, and copies the result out before the release.
 * Either `JSON.stringify` makes the text that is written, or our own walker writes the bytes.
 *
 * The pool is bypassed by a text of under 2,048 characters, for which `Buffer.from` is faster, and by one
 * with more characters than the pool's cap, for which a buffer would be grown only to be dropped.
 *
 * A buffer is dropped in `BufferPool.release`, if it has grown past the cap: 64 KiB by default. The walker
 * avoids that, as it goes on in further pooled buffers. A text of multi-byte characters may cause it.
 *
 * @param takesText Whether a text may be returned as it is, to a caller that only hands it to a socket.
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
