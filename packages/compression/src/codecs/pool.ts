import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { BoundedPool } from '@pooled-json/core'
import { backgroundTimer, compressionCounts as counts } from '@pooled-json/core/for-adapters'
import { isClosed, whenClosed } from '@pooled-json/http'
import { type Codec, type Compressor, createCompressor, zlib } from './compressor.js'

// Compresses complete bodies on Node's thread pool, and reuses the zlib compressors.

/**
 * This allows two jobs for each of the thread pool's four default threads, so that the threads stay busy and a few
 * huge bodies do not hold up the others.
 */
const MOST_AT_ONCE = 8
/**
 * A compressor is not reused after a larger body than this. zstd keeps its tables sized for the largest body that it
 * has seen, and up to this size they take 1.3 MiB.
 */
const LARGEST_POOLED_BODY = 2 ** 20
const IDLE_TIMEOUT_MS = 10_000
/** The output is read only once it is complete, so the compressor must never pause for backpressure. */
const NO_BACKPRESSURE = Number.MAX_SAFE_INTEGER

const pools = new Map<string, BoundedPool<Compressor>>()
const waiting: (() => void)[] = []
let running = 0
let idleTimer: NodeJS.Timeout | undefined

/** Resolves to the compressed body, or to `undefined` if the client has disconnected. */
export async function compressOnThreadPool(
  body: Uint8Array,
  codec: Codec,
  response: ServerResponse,
): Promise<Buffer | undefined> {
  if (running < MOST_AT_ONCE) running++
  else {
    counts.waiting++
    await new Promise<void>((resolve) => waiting.push(resolve))
    counts.waiting--
  }
  try {
    return isClosed(response) ? undefined : await compressNow(body, codec, response)
  } finally {
    // The slot is handed directly to the next waiting job, so that a new job cannot take it first.
    const wakeNext = waiting.shift()
    if (wakeNext === undefined) running--
    else wakeNext()
  }
}

async function compressNow(
  body: Uint8Array,
  codec: Codec,
  response: ServerResponse,
): Promise<Buffer | undefined> {
  const pool = poolFor(codec)
  const isReused = pool.size > 0
  const compressor = pool.acquire()
  counts[isReused ? 'hits' : 'misses']++
  if (isReused) counts.idle--
  counts.inUse++
  const isHuge = body.length > LARGEST_POOLED_BODY
  if (isHuge) whenClosed(response, () => compressor.destroy())
  const isEmpty = body.length === 0
  let isKept = false
  try {
    // On Node 26, a used zstd compressor ignores an empty write. A reset cures that, but may lose its settings.
    if (isEmpty) compressor.reset!()
    const packed = await write(compressor, body)
    if (packed === undefined) return undefined
    counts.bytesIn += body.length
    counts.bytesOut += packed.length
    isKept = !isHuge && !isEmpty && renew(compressor, codec)
    return packed
  } finally {
    counts.inUse--
    if (isKept) keep(pool, compressor)
    else drop(pool, compressor)
  }
}

function write(compressor: Compressor, body: Uint8Array): Promise<Buffer | undefined> {
  return new Promise((resolve, reject) => {
    function settle(failure?: Error | null): void {
      compressor.off('close', settle)
      const error = failure ?? compressor.errored
      if (error) reject(error)
      else resolve(compressor.destroyed ? undefined : readAll(compressor))
    }
    compressor.on('close', settle).write(body, settle)
  })
}

function readAll(compressor: Compressor): Buffer {
  const chunks: Buffer[] = []
  while (compressor.readableLength > 0) chunks.push(compressor.read())
  return chunks.length === 1 ? chunks[0]! : Buffer.concat(chunks)
}

function poolFor(codec: Codec): BoundedPool<Compressor> {
  const key = `${codec.encoding} ${JSON.stringify(codec.options)}`
  let pool = pools.get(key)
  if (pool === undefined) {
    pool = new BoundedPool(MOST_AT_ONCE, () => createReusable(codec))
    pools.set(key, pool)
  }
  return pool
}

/** Creates a compressor that treats each `write` as a complete body, and stays open for the next one. */
function createReusable(codec: Codec): Compressor {
  const { BROTLI_OPERATION_FINISH: br, ZSTD_e_end: zstd, Z_FINISH } = zlib().constants
  const flush = { br, zstd, gzip: Z_FINISH, deflate: Z_FINISH }[codec.encoding]
  const options = { ...codec.options, flush, highWaterMark: NO_BACKPRESSURE }
  // The listener can be empty, since `write` above reads the error when the compressor closes.
  return createCompressor({ ...codec, options }).on('error', () => {})
}

/** Prepares a compressor for the next body. Returns `false` if it cannot be reused. */
function renew(compressor: Compressor, { encoding }: Codec): boolean {
  // Resetting a brotli compressor rebuilds it from scratch, and on Node 20 and 22 also loses its quality setting.
  if (encoding === 'br') return false
  if (encoding !== 'zstd') compressor.reset!()
  return true
}

function keep(pool: BoundedPool<Compressor>, compressor: Compressor): void {
  pool.release(compressor)
  counts.idle++
  clearTimeout(idleTimer)
  idleTimer = backgroundTimer(empty, IDLE_TIMEOUT_MS)
}

function drop(pool: BoundedPool<Compressor>, compressor: Compressor): void {
  pool.discard(compressor)
  compressor.destroy()
  counts.drops++
}

function empty(): void {
  for (const pool of pools.values()) {
    counts.idle -= pool.size
    while (pool.size > 0) drop(pool, pool.acquire())
  }
}
