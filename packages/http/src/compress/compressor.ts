import type { Gzip, ZlibOptions, ZlibReset } from 'node:zlib'

export type Encoding = 'zstd' | 'gzip' | 'br'

/** An encoding at one level. */
export interface Codec {
  readonly encoding: Encoding
  readonly level: number
  /** Whether our own encoder takes the bodies that fit it. */
  readonly isAtOnce: boolean
}

/** The part of a zlib stream that all encodings share. */
export type Compressor = Gzip & Partial<ZlibReset>

/** Node has zstd from 22.15 on. */
type Zlib = typeof import('node:zlib') & {
  readonly createZstdCompress?: (options: ZlibOptions & { params: object }) => Compressor
  readonly constants: { readonly ZSTD_c_compressionLevel: number; readonly ZSTD_e_end: number }
}

/** Each full chunk of output costs another trip to the thread pool. */
const CHUNK_SIZE = 64 * 1024

/** A whole body is read when all of it is there. */
const NO_BACKPRESSURE = Number.MAX_SAFE_INTEGER

let loaded: Zlib | undefined

export function zlib(): Zlib {
  loaded ??= process.getBuiltinModule('node:zlib') as Zlib
  return loaded
}

export function isAvailable({ encoding }: Codec): boolean {
  return encoding !== 'zstd' || zlib().createZstdCompress !== undefined
}

/** With `isWhole`, each write is finished as a body of its own, and the stream stays open. */
export function createCompressor({ encoding, level }: Codec, isWhole: boolean): Compressor {
  const { constants, createBrotliCompress, createGzip, createZstdCompress } = zlib()
  const finishingBy = (flush: number): ZlibOptions => ({
    chunkSize: CHUNK_SIZE,
    ...(isWhole && { flush, readableHighWaterMark: NO_BACKPRESSURE }),
  })
  if (encoding === 'gzip') return createGzip({ ...finishingBy(constants.Z_FINISH), level })
  if (encoding === 'zstd') {
    const params = { [constants.ZSTD_c_compressionLevel]: level }
    return createZstdCompress!({ ...finishingBy(constants.ZSTD_e_end), params })
  }
  const params = { [constants.BROTLI_PARAM_QUALITY]: level }
  return createBrotliCompress({ ...finishingBy(constants.BROTLI_OPERATION_FINISH), params })
}

/** Readies a compressor for the next whole body. Returns `false` if it cannot serve another. */
export function renew(compressor: Compressor, { encoding }: Codec): boolean {
  if (encoding === 'gzip') compressor.reset!()
  // Resetting brotli builds it anew, and on Node 20 and 22 forgets its quality.
  return encoding !== 'br'
}
